// What is on show in a class, for the projector and for a student: a vote, sentences, the races
// or a challenge.

import { Dial } from "../shared/controls/dial.js";
import { counted, create, part, say, setUsable } from "../shared/page/elements.js";
import { recall, remember } from "../shared/page/storage.js";
import { link } from "./link.js";
import { goTo } from "./places.js";
import { mayEndActivity } from "./slips.js";
import { standingsTable } from "./standings.js";

/** @typedef {import("./payloads.js").ClassState} ClassState */
/** @typedef {(deed: string, more?: object) => Promise<boolean>} Do resolves to whether it was taken */

const TWENTIETHS = Array.from({ length: 21 }, (_, at) => at / 20);
/** @type {[string, string, number[], number][]} a name, a label, the values, and the paper's */
const SLIDERS = [
  ["lambda", "λ: learning rate of the model", TWENTIETHS, 0.7],
  ["beta", "β: share drawn from the model", TWENTIETHS, 0.9],
  ["alpha", "α: chance to drop a vertex", [0, 0.001, 0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5], 0.001],
  ["delta", "Δ: width of the search area", [1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20], 3],
];

/**
 * What they all share. One is made for each activity, and then kept up to date.
 * Finish stands first in each, so that it never slides into the place of a button that has gone.
 */
class Activity {
  /**
   * @param {HTMLElement} element
   * @param {string} markup
   * @param {Do} act
   */
  constructor(element, markup, act) {
    element.innerHTML = markup;
    this.element = element;
    this.act = act;
    /** @type {Promise<import("../shared/plot.js").Plot> | null} */
    this.plot = null;
    for (const button of element.querySelectorAll("button[data-deed]")) {
      const deed = button.getAttribute("data-deed") ?? "";
      button.addEventListener("click", () => {
        if (deed !== "put-away" || mayEndActivity()) act(deed, { meant: link.state?.activity });
      });
    }
  }

  /** @param {string} selector */
  part(selector) {
    return part(this.element, selector);
  }

  /**
   * Only the projector has charts, so a phone never loads Plotly.
   * @param {unknown} figure
   */
  async chart(figure) {
    const place = this.part(".class-chart");
    place.hidden = !figure;
    if (!figure) return;
    this.plot ??= import("../shared/plot.js").then(({ Plot }) => new Plot(place, "class"));
    (await this.plot).draw(figure);
  }

  close() {
    this.plot?.then((plot) => plot.close());
  }
}

export class Vote extends Activity {
  /**
   * @param {HTMLElement} element
   * @param {Do} act
   */
  constructor(element, act) {
    const markup = `
      <h1 class="question" dir="auto"></h1>
      <div class="panels">
        <div class="class-main">
          <div class="answers" role="group" aria-label="The answers"></div>
          <p class="class-status" role="status"></p>
          <div class="bar teachers">
            <button data-deed="put-away">Finish</button>
            <button class="primary" data-deed="close"></button>
          </div>
        </div>
        <div class="class-main experiment"><div class="class-chart"></div><div class="explanation"></div></div>
      </div>`;
    super(element, markup, act);
  }

  /** @param {ClassState} state */
  draw({ vote, isTeacher, isOpen, members }) {
    if (!vote) return;
    const { answers, tally, answered, own, experiment, hasExperiment } = vote;
    // A lesson's text has Markdown, and what the teacher has typed stays as it is.
    /** @type {typeof say} */
    const write = hasExperiment ? say : (place, text) => place.replaceChildren(text);
    write(this.part(".question"), vote.question);
    const list = this.part(".answers");
    if (!list.children.length)
      list.append(...answers.map((text, at) => this.answer(text, at, isTeacher, write)));
    [...list.children].forEach((row, at) => {
      if (!(row instanceof HTMLElement)) return;
      if (!isTeacher) row.setAttribute("aria-pressed", `${at === own}`);
      row.style.setProperty("--share", `${(tally[at] ?? 0) / Math.max(answered, 1)}`);
      row.classList.toggle("measured", at === experiment?.measured);
      const mark = at === experiment?.measured ? "✓ The runs say so · " : "";
      part(row, "b").textContent = isOpen ? "" : `${mark}${counted(tally[at], "vote")}`;
    });
    let status =
      own < 0
        ? `Tap your ${hasExperiment ? "prediction" : "answer"}.`
        : "Your vote is in. You can change it until the teacher shows the result.";
    if (isTeacher) status = `**${answered}** of ${members.length} have answered.`;
    if (!isOpen)
      status =
        experiment || !hasExperiment
          ? `The class cast ${counted(answered, "vote")}.`
          : "The experiment is running…";
    say(this.part(".class-status"), status);
    const reveal = hasExperiment ? "Reveal, and run the experiment" : "Reveal";
    Object.assign(this.part("[data-deed=close]"), { hidden: !isOpen, textContent: reveal });
    this.part(".experiment").hidden = !experiment;
    const paragraphs = (experiment?.explanation ?? "").split("\n\n").map((text) => {
      const paragraph = create("p");
      say(paragraph, text);
      return paragraph;
    });
    this.part(".explanation").replaceChildren(...paragraphs);
    this.chart(experiment?.figure);
  }

  /**
   * @param {string} text
   * @param {number} answer
   * @param {boolean} isTeacher
   * @param {typeof say} write
   */
  answer(text, answer, isTeacher, write) {
    const row = create(isTeacher ? "div" : "button", "answer");
    write(row.appendChild(Object.assign(create("span"), { dir: "auto" })), text);
    row.append(create("b"));
    if (!isTeacher) row.onclick = () => this.act("vote", { answer });
    return row;
  }
}

export class Sentences extends Activity {
  /**
   * @param {HTMLElement} element
   * @param {Do} act
   */
  constructor(element, act) {
    const markup = `
      <h1 class="question" dir="auto"></h1>
      <form class="students writing-sentence">
        <textarea aria-label="Your sentence" maxlength="280" rows="3" dir="auto" required></textarea>
        <div class="bar"><button class="primary">Send</button></div>
      </form>
      <p class="class-status" role="status"></p>
      <div class="bar teachers">
        <button data-deed="put-away">Finish</button><button data-deed="close">Take no more</button>
      </div>
      <details class="fold teachers choosing">
        <summary>Choose sentences to show. This lists them all: to read them unseen, use your private link on a phone.</summary>
        <div class="written"></div>
      </details>
      <div class="shown-sentences"></div>`;
    super(element, markup, act);
    this.box = /** @type {HTMLTextAreaElement} */ (this.part("textarea"));
    this.box.value = link.state?.sentences?.own ?? "";
    /** @type {Map<string, HTMLLabelElement>} */
    this.rows = new Map();
    this.part("form").onsubmit = (event) => {
      event.preventDefault();
      act("write", { text: this.box.value });
    };
  }

  /** @param {ClassState} state */
  draw({ sentences, isTeacher, isOpen, members }) {
    if (!sentences) return;
    const { question, answered, written, shown, own } = sentences;
    this.part(".question").textContent = question;
    let status = own
      ? "Your sentence is in, and you can still change it."
      : "The teacher may show your sentence to all, without your nickname.";
    if (!isOpen) status = "The question is closed.";
    if (isTeacher) status = `**${answered}** of ${members.length} have answered.`;
    say(this.part(".class-status"), status);
    this.part("form").hidden = !isOpen;
    this.part("[data-deed=close]").hidden = !isOpen;
    const quotes = shown.map((text) =>
      Object.assign(create("blockquote", "", text), { dir: "auto" }),
    );
    this.part(".shown-sentences").replaceChildren(...quotes);
    for (const text of written) if (!this.rows.has(text)) this.list(text);
    for (const [text, row] of this.rows) {
      const box = /** @type {HTMLInputElement} */ (part(row, "input"));
      box.disabled = !written.includes(text); // its student has changed it
      if (!row.ariaBusy) box.checked = shown.includes(text);
    }
  }

  /**
   * A row keeps its place, as new ones come at the end.
   * @param {string} text
   */
  list(text) {
    const row = this.part(".written").appendChild(create("label"));
    const box = Object.assign(create("input"), { type: "checkbox" });
    row.append(box, create("bdi", "", text));
    box.onchange = async () => {
      row.ariaBusy = "true";
      await this.act("choose-sentence", { text, shown: box.checked });
      row.ariaBusy = null;
    };
    this.rows.set(text, row);
  }
}

export class Races extends Activity {
  /**
   * @param {HTMLElement} element
   * @param {Do} act
   */
  constructor(element, act) {
    const markup = `
      <h1>One run each</h1><p class="about"></p>
      <div class="class-chart"></div>
      <p class="class-status" role="status"></p>
      <div class="bar students">
        <button class="primary" data-deed="race">Run my race</button><button class="watch">Watch it</button>
      </div>
      <div class="bar teachers">
        <button data-deed="put-away">Finish</button><button class="primary" data-deed="close">Close, and run many more</button>
      </div>`;
    super(element, markup, act);
  }

  /** @param {ClassState} state */
  draw({ race, isOpen }) {
    if (!race) return;
    this.part(".about").textContent = race.about;
    say(this.part(".class-status"), `${race.own} ${race.summary}`.trim());
    this.part("[data-deed=close]").hidden = !isOpen;
    this.part("[data-deed=race]").hidden = Boolean(race.own) || !isOpen;
    Object.assign(this.part(".watch"), { hidden: !race.link, onclick: () => goTo(race.link) });
    this.chart(race.figure);
  }
}

export class Challenge extends Activity {
  /**
   * @param {HTMLElement} element
   * @param {Do} act
   * @param {string[][]} examples of formulas
   */
  constructor(element, act, examples) {
    const markup = `
      <h1>Challenge: beat the paper's settings</h1><p class="about"></p>
      <div class="panels">
        <form class="class-side students">
          <div class="dials"></div>
          <label>A formula for each vertex's chance (optional)
            <input name="formula" maxlength="200" list="class-formulas" placeholder="beta*p + (1-beta)*x"
              autocomplete="off" autocapitalize="off" spellcheck="false"></label>
          <p class="hint">Here p is the model's chance for the vertex, and x is 1 if the best parent has it.
            <button type="button" class="invent">Try formulas on Invent</button></p>
          <datalist id="class-formulas"></datalist>
          <div class="bar"><button class="primary">Submit</button><span class="left"></span></div>
          <ol class="own" reversed aria-label="Your entries" aria-live="polite"></ol>
        </form>
        <div class="class-main">
          <div class="bar teachers">
            <button data-deed="put-away">Finish</button>
            <button class="primary" data-deed="close">Close, and test in new runs</button>
          </div>
          <p class="class-status" role="status"></p>
          <div class="standings"></div>
        </div>
      </div>`;
    super(element, markup, act);
    this.part("datalist").append(...examples.map(([title, text]) => new Option(title, text)));
    // The draft outlasts a reload, and a visit to another page.
    const draftName = `eag-class-draft ${link.code}`;
    const draft = JSON.parse(recall(draftName) || "{}");
    const dials = SLIDERS.map(([name, label, values, papers]) => {
      const dial = new Dial(this.part(".dials"), label, values.map(String), () => {});
      dial.set(values.indexOf(draft[name] ?? papers));
      return dial;
    });
    const formula = /** @type {HTMLInputElement} */ (this.part("[name=formula]"));
    formula.value = draft.formula ?? "";
    const settings = () => {
      const numbers = SLIDERS.map(([name, , values], at) => [name, values[dials[at].position]]);
      return { ...Object.fromEntries(numbers), formula: formula.value };
    };
    this.part("form").oninput = () => remember(draftName, JSON.stringify(settings()));
    this.part("form").onsubmit = (event) => {
      event.preventDefault();
      act("submit", { settings: settings() });
    };
    this.part(".invent").onclick = () => goTo("invent?");
  }

  /** @param {ClassState} state */
  draw({ challenge, isOpen, isTeacher }) {
    if (!challenge) return;
    const { standings, waiting, left, own, summary } = challenge;
    this.part(".about").textContent = challenge.about;
    const ranked = counted(challenge.ranked, "student");
    const running =
      isTeacher && waiting ? ` The server is running ${counted(waiting, "entry", "entries")}.` : "";
    say(this.part(".class-status"), summary || `The table ranks **${ranked}**.${running}`);
    this.part("form").hidden = !isOpen;
    this.part("[data-deed=close]").hidden = !isOpen;
    setUsable(this.part("form .primary"), !waiting && left > 0);
    this.part(".left").textContent = `${counted(left, "entry", "entries")} left`;
    this.part(".own").replaceChildren(...own.map((text) => create("li", "", text)));
    this.part(".standings").replaceChildren(standingsTable(standings, isOpen));
  }
}
