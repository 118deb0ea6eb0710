// A formula's editor. The chances that it gives follow each keystroke.
import { Board } from "../shared/board.js";
import { create, say, setUsable } from "../shared/elements.js";
import { prefersStillness } from "../shared/keys.js";
import { barRow } from "../shared/rows.js";
import { part } from "../shared/sheet.js";
import { Follower } from "../web/follower.js";

/** @typedef {import("./payloads.js").Chances} Chances */
/** @typedef {import("./payloads.js").Mistake} Mistake */
/** @typedef {{ formula: string, keep?: string } | { drop: string }} Action */

const SEND_AGAIN_MS = 2000;
const MARKUP = `
  <form class="bar writing">
    <label><b>chance =</b><span class="field"><input name="formula" aria-label="Formula" maxlength="400"
      autocomplete="off" autocapitalize="off" spellcheck="false"><span class="pointer" aria-hidden="true"></span></span></label>
    <button class="primary racing">Race it</button><small class="unraced" hidden>Not leading the race yet</small>
  </form>
  <div class="chips examples" role="group" aria-label="Examples"></div>
  <div class="panels">
    <div class="figure-main">
      <p class="sentence" aria-live="polite"></p><div class="figure-board"></div><p class="source"></p>
    </div>
    <div class="figure-side">
      <dl class="meanings"></dl>
      <p class="key">With + − * / ^, comparisons such as (p &gt; 0.5), and min, max, abs, sqrt, exp and log.</p>
    </div>
  </div>
  <form class="bar keeping racing">
    <input name="name" aria-label="A name for this formula" placeholder="A name for it" maxlength="20">
    <button title="It stays in the race while you try others">Keep it in the race</button>
    <span class="bar kept"></span><span class="refusal" role="alert"></span>
  </form>`;

/**
 * @param {string} name
 * @param {number[]} values
 * @returns {import("../shared/board.js").Row}
 */
function rowOf(name, values) {
  if (name === "p") return barRow(name, "p", values);
  if (name === "degree") return { ...barRow(name, name, values), look: "bars tally" };
  const look = { x: "clique", best: "member" }[name] ?? "parent";
  return {
    key: name,
    title: name,
    cells: values.map((it) => ({ look: it ? look : "", text: `${it}` })),
  };
}

export class View {
  /**
   * @param {HTMLElement} element
   * @param {(action: Action & { sent: number }) => void} act
   */
  constructor(element, act) {
    element.className = "figure formula";
    element.innerHTML = MARKUP;
    this.element = element;
    this.act = act;
    const [input, name] = element.querySelectorAll("input");
    this.input = input;
    this.board = new Board(part(element, ".figure-board"), "The formula's values and chances");
    /** @type {Follower<Chances | Mistake>} */
    this.follower = new Follower(element, (answer, { formula }) => this.show(answer, `${formula}`));
    /** @type {import("./payloads.js").Editor | null} */
    this.editor = null;
    this.wrong = "";
    this.sent = 0;
    this.timer = 0;
    input.oninput = () => this.ask();
    part(element, ".writing").onsubmit = (event) => {
      event.preventDefault();
      if (this.editor?.races) this.race({ formula: input.value });
    };
    part(element, ".keeping").onsubmit = (event) => {
      event.preventDefault();
      if (this.race({ formula: input.value, keep: name.value }, false)) name.value = "";
    };
  }

  /**
   * Until the page has heard it: another rerun, as when a race ends, can swallow an action.
   * @param {Action} action
   */
  send(action) {
    this.sent = Date.now();
    const message = { ...action, sent: this.sent };
    clearInterval(this.timer);
    this.timer = setInterval(() => this.act(message), SEND_AGAIN_MS);
    this.act(message);
  }

  /**
   * Returns whether it was sent.
   * @param {Action} action
   */
  race(action, isShown = true) {
    if (this.wrong === this.input.value) return false;
    this.send(action);
    const behavior = prefersStillness() ? "auto" : "smooth";
    if (isShown) document.querySelector(".st-key-race_heading")?.scrollIntoView({ behavior });
    return true;
  }

  /** @param {import("./payloads.js").Editor} editor */
  update(editor) {
    const { element } = this;
    if (!this.editor) this.introduce(editor);
    if (editor.formula !== this.editor?.formula) this.input.value = editor.formula;
    this.editor = editor;
    if (editor.heard === this.sent) clearInterval(this.timer);
    this.follower.use(editor.feed);
    this.ask();
    part(element, ".refusal").textContent = editor.refusal;
    const kept = editor.kept.flatMap(([name, formula]) => {
      const drop = Object.assign(create("button", "drop", "✕"), { type: "button" });
      Object.assign(drop, {
        ariaLabel: `Remove ${name}`,
        onclick: () => this.send({ drop: name }),
      });
      return [this.choice(name, formula), drop];
    });
    part(element, ".kept").replaceChildren(...kept);
  }

  /** @param {import("./payloads.js").Editor} editor */
  introduce({ examples, meanings, races }) {
    const { element } = this;
    for (const each of element.querySelectorAll(".racing")) each.toggleAttribute("hidden", !races);
    part(element, ".examples").append(...examples.map(([title, text]) => this.choice(title, text)));
    const lines = meanings.flatMap(([name, it]) => [create("dt", "", name), create("dd", "", it)]);
    part(element, ".meanings").append(...lines);
  }

  /**
   * @param {string} title
   * @param {string} formula
   */
  choice(title, formula) {
    const button = Object.assign(create("button", "", title), { type: "button", title: formula });
    button.onclick = () => {
      this.input.value = formula;
      this.ask();
    };
    return button;
  }

  ask() {
    const formula = this.input.value;
    for (const button of part(this.element, ".examples").querySelectorAll("button")) {
      button.setAttribute("aria-pressed", `${button.title === formula}`);
    }
    part(this.element, ".unraced").hidden = !this.editor?.races || formula === this.editor.formula;
    this.follower.follow({ formula });
  }

  /**
   * @param {Chances | Mistake} answer
   * @param {string} formula
   */
  show(answer, formula) {
    const { element } = this;
    const isWrong = "mistake" in answer;
    this.wrong = isWrong ? formula : "";
    element.classList.toggle("wrong", isWrong);
    this.input.setAttribute("aria-invalid", `${isWrong}`);
    setUsable(part(element, ".primary"), !isWrong);
    const pointer = part(element, ".pointer");
    pointer.textContent = isWrong ? `${" ".repeat(answer.place)}▲` : "";
    pointer.style.textIndent = `${-this.input.scrollLeft}px`;
    if (isWrong) {
      part(element, ".sentence").textContent = answer.mistake;
      return;
    }
    const rows = answer.names.map((name, at) => rowOf(name, answer.values[at]));
    const chances = { ...barRow("chance", "chance", answer.chances), look: "bars outcome" };
    this.board.draw(answer.labels, [...rows, chances]);
    say(part(element, ".sentence"), answer.sentence);
    part(element, ".source").textContent = answer.source;
  }

  close() {
    clearInterval(this.timer);
    this.follower.close();
  }
}
