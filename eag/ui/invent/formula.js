// A formula with the chances that it gives, and the way into the race.

import { create, part, say, setUsable } from "../shared/page/elements.js";
import { menu } from "../shared/page/menu.js";
import { Board } from "../shared/teaching/board.js";
import { showInLinks } from "../shared/teaching/figure_state.js";
import { notebook } from "../shared/teaching/notebook.js";
import { barRow } from "../shared/teaching/rows.js";
import { FormulaEditor } from "./editor.js";

/** @typedef {import("./payloads.js").Chances} Chances */
/** @typedef {import("./payloads.js").Mistake} Mistake */
/** @typedef {{ formula: string, keep?: string } | { drop: string }} Action */

const KEEPING = `
  <p>A formula with a name stays in the race while you try others.</p>
  <form class="bar keeping">
    <input name="name" aria-label="A name for this formula" placeholder="Name" maxlength="20">
    <button>Keep it in the race</button>
  </form>
  <div class="bar kept"></div><p class="refusal" role="alert"></p>`;
const MARKUP = {
  button: `<button class="primary racing">Race it</button>`,
  afterMenus: `<div class="racing">${menu("Keep in race", KEEPING)}</div>`,
  body: `
    <div class="panels">
      <div class="figure-main"><div class="figure-board"></div></div>
      <div class="figure-side"><p class="sentence" aria-live="polite"></p><p class="advice racing"></p></div>
    </div>`,
};
/** @type {Record<string, string>} */
const ROW_TITLES = { p: "model p", x: "parent x", a: "parent a", b: "parent b" };

/**
 * @param {string} name
 * @param {number[]} values
 * @returns {import("../shared/teaching/board.js").Row}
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

/** @extends {FormulaEditor<Chances>} */
export class View extends FormulaEditor {
  /**
   * @param {HTMLElement} element
   * @param {(action: object) => void} act
   */
  constructor(element, act) {
    super(element, "chances", MARKUP);
    this.act = act;
    const { input } = this;
    const name = /** @type {HTMLInputElement} */ (part(element, "[name=name]"));
    this.board = new Board(part(element, ".figure-board"), "The formula's values and chances");
    /** @type {import("./payloads.js").Editor | null} */
    this.editor = null;
    this.toKeep = ""; // a name that goes into the notes once the page has taken it
    part(element, ".writing").onsubmit = (event) => {
      event.preventDefault();
      if (this.editor?.races) this.race({ formula: input.value });
    };
    part(element, ".keeping").onsubmit = (event) => {
      event.preventDefault();
      if (!this.race({ formula: input.value, keep: name.value })) return;
      this.toKeep = name.value.trim();
      name.value = "";
    };
  }

  /**
   * Returns whether it was sent.
   * @param {Action} action
   */
  race(action) {
    if (this.wrong === this.input.value) return false;
    this.act(action);
    return true;
  }

  /**
   * @param {import("./payloads.js").Editor} editor
   * @param {import("../web/views.js").Surroundings} surroundings
   */
  update(editor, { isBehind }) {
    const { element } = this;
    if (!this.editor) this.introduce(editor);
    for (const each of element.querySelectorAll(".racing"))
      each.toggleAttribute("hidden", !editor.races);
    if (editor.formula !== this.editor?.formula) this.input.value = editor.formula;
    this.editor = editor;
    if (!isBehind) this.onHeard(editor);
    this.follower.use(editor.feed);
    this.ask();
    part(element, ".refusal").textContent = editor.refusal;
    const kept = editor.kept.flatMap(([name, formula]) => {
      const drop = Object.assign(create("button", "drop", "✕"), { type: "button" });
      Object.assign(drop, {
        ariaLabel: `Remove ${name}`,
        onclick: () => {
          this.act({ drop: name });
          notebook.keepFormula(name, "");
          this.listOwn();
        },
      });
      return [this.choice(name, formula), drop];
    });
    part(element, ".kept").replaceChildren(...kept);
  }

  /** @param {import("./payloads.js").Editor} editor */
  onHeard({ kept, refusal }) {
    const taken = kept.find(([name]) => name === this.toKeep);
    this.toKeep = "";
    if (!taken || refusal) return;
    notebook.keepFormula(taken[0], taken[1]);
    this.listOwn();
  }

  ask() {
    const formula = this.input.value;
    let advice = "Press *Race it* to try this formula.";
    if (formula.trim() === this.editor?.formula) advice = "This formula is in the race below.";
    if (formula.trim() === this.ofEaG) advice = "This is EA/G's own rule. Change it!";
    say(part(this.element, ".advice"), advice);
    if (!this.editor?.races) showInLinks(this.element, [formula]);
    super.ask();
  }

  /**
   * @param {Chances | Mistake} answer
   * @param {string} formula
   */
  show(answer, formula) {
    setUsable(part(this.element, ".primary"), !("mistake" in answer));
    super.show(answer, formula);
  }

  /** @param {Chances} answer */
  draw(answer) {
    const { element } = this;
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
}
