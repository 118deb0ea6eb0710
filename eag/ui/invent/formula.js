// A formula's editor. The chances that it gives follow each keystroke.
import { Board } from "../shared/board.js";
import { create, say, setUsable } from "../shared/elements.js";
import { menu } from "../shared/menu.js";
import { barRow } from "../shared/rows.js";
import { part } from "../shared/sheet.js";
import { Follower } from "../web/follower.js";

/** @typedef {import("./payloads.js").Chances} Chances */
/** @typedef {import("./payloads.js").Mistake} Mistake */
/** @typedef {{ formula: string, keep?: string } | { drop: string }} Action */

const SEND_AGAIN_MS = 2000;
const NAMES = `
  <dl class="meanings"></dl>
  <p>You can also use + − * / ^, comparisons such as (p &gt; 0.5), and min, max, abs, sqrt, exp and log.</p>
  <p class="source"></p>`;
const KEEPING = `
  <p>A formula with a name stays in the race while you try others.</p>
  <form class="bar keeping">
    <input name="name" aria-label="A name for this formula" placeholder="Name" maxlength="20">
    <button>Keep it in the race</button>
  </form>
  <div class="bar kept"></div><p class="refusal" role="alert"></p>`;
const MARKUP = `
  <div class="bar tools">
    <form class="bar writing">
      <label><b>chance =</b><span class="field"><input name="formula" aria-label="Formula" maxlength="400"
        autocomplete="off" autocapitalize="off" spellcheck="false"><span class="pointer" aria-hidden="true"></span></span></label>
      <button class="primary racing">Race it</button>
    </form>
    ${menu("Examples", '<div class="examples" role="group" aria-label="Examples"></div>')}
    ${menu("Symbols", NAMES)}
    <div class="racing">${menu("Keep in race", KEEPING)}</div>
  </div>
  <div class="panels">
    <div class="figure-main"><div class="figure-board"></div></div>
    <div class="figure-side"><p class="sentence" aria-live="polite"></p><p class="advice racing"></p></div>
  </div>`;
/** @type {Record<string, string>} */
const ROW_TITLES = { p: "model p", x: "parent x", a: "parent a", b: "parent b" };

/**
 * @param {string} name
 * @param {number[]} values
 * @returns {import("../shared/board.js").Row}
 */
function rowOf(name, values) {
  const title = ROW_TITLES[name] ?? name;
  if (name === "p") return barRow(name, title, values);
  if (name === "degree") return { ...barRow(name, title, values), look: "bars tally" };
  const look = { x: "clique", best: "member" }[name] ?? "parent";
  return {
    key: name,
    title,
    cells: values.map((bit) => ({ look: bit ? look : "", text: `${bit}` })),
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
      if (this.race({ formula: input.value, keep: name.value })) name.value = "";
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
  race(action) {
    if (this.wrong === this.input.value) return false;
    this.send(action);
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
    for (const [title, formula] of examples) {
      const button = part(element, ".examples").appendChild(this.choice(title, formula));
      button.append(create("samp", "", formula));
    }
    const lines = meanings.flatMap(([name, meaning]) => [
      create("dt", "", name),
      create("dd", "", meaning),
    ]);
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
      // The menu would hide the chances that have just changed.
      const opened = button.closest("details");
      opened?.removeAttribute("open");
      opened?.querySelector("summary")?.focus();
    };
    return button;
  }

  ask() {
    const formula = this.input.value;
    for (const button of part(this.element, ".examples").querySelectorAll("button")) {
      button.setAttribute("aria-pressed", `${button.title === formula}`);
    }
    let advice = "Press *Race it* to try this formula.";
    if (formula.trim() === this.editor?.formula) advice = "This formula is in the race below.";
    if (formula.trim() === this.editor?.ofEaG) advice = "This is EA/G's own rule. Change it!";
    say(part(this.element, ".advice"), advice);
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
    // By these counts, invent.css shares one fixed height among the rows.
    const { style } = this.board.element;
    style.setProperty("--rows", `${rows.length}`);
    style.setProperty("--gauges", `${rows.filter((row) => row.look?.includes("bars")).length}`);
    this.board.draw(answer.labels, [...rows, chances]);
    say(part(element, ".sentence"), answer.sentence);
    part(element, ".source").textContent = answer.source;
  }

  close() {
    clearInterval(this.timer);
    this.follower.close();
  }
}
