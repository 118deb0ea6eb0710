// The box in which a formula is typed, with its examples and symbols. What it gives follows each key.
import { create, part } from "../shared/page/elements.js";
import { menu } from "../shared/page/menu.js";
import { notebook } from "../shared/teaching/notebook.js";
import { Follower } from "../web/follower.js";

/** @typedef {import("./payloads.js").Mistake} Mistake */

const EXAMPLES = `
  <div class="examples" role="group" aria-label="Examples"></div>
  <div class="examples own-formulas" role="group" aria-label="Formulas from your notes"></div>`;
const NAMES = `
  <dl class="meanings"></dl>
  <p>You can also use + − * / ^, comparisons such as (p &gt; 0.5), and min, max, abs, sqrt, exp and log.</p>
  <p class="source"></p>`;

/** @template {object} Answer */
export class FormulaEditor {
  /**
   * @param {HTMLElement} element
   * @param {string} name
   * @param {{ body: string, button?: string, afterMenus?: string }} markup the body has a .sentence
   */
  constructor(element, name, { body, button = "", afterMenus = "" }) {
    element.className = `figure formula ${name}`;
    element.innerHTML = `
      <div class="bar tools">
        <form class="bar writing">
          <label><b>chance =</b><span class="field"><input name="formula" aria-label="Formula" maxlength="400"
            autocomplete="off" autocapitalize="off" spellcheck="false"><span class="pointer" aria-hidden="true"></span></span></label>
          ${button}
        </form>
        ${menu("Examples", EXAMPLES)}${menu("Symbols", NAMES)}${afterMenus}
      </div>${body}`;
    this.element = element;
    this.input = /** @type {HTMLInputElement} */ (part(element, "[name=formula]"));
    /** @type {Follower<Answer | Mistake>} */
    this.follower = new Follower(element, (answer, { formula }) => this.show(answer, `${formula}`));
    this.wrong = "";
    this.ofEaG = "";
    this.isTouched = false; // so that a link's formula does not count as the learner's
    this.input.oninput = () => {
      this.isTouched = true;
      this.ask();
    };
    part(element, ".writing").onsubmit = (event) => event.preventDefault();
  }

  /** @param {{ examples: string[][], meanings: string[][], ofEaG: string }} texts */
  introduce({ examples, meanings, ofEaG }) {
    this.ofEaG = ofEaG;
    this.list(".examples", examples);
    this.listOwn();
    const lines = meanings.flatMap(([name, meaning]) => [
      create("dt", "", name),
      create("dd", "", meaning),
    ]);
    part(this.element, ".meanings").append(...lines);
  }

  listOwn() {
    const { formulas, formula } = notebook.notes;
    const isKept = formulas.some(([, text]) => text === formula);
    const latest = formula && !isKept ? [["Your latest", formula]] : [];
    this.list(".own-formulas", [...formulas, ...latest]);
  }

  /**
   * @param {string} selector
   * @param {string[][]} formulas a title and a formula each
   */
  list(selector, formulas) {
    const buttons = formulas.map(([title, formula]) => {
      const button = this.choice(title, formula);
      button.append(create("samp", "", formula));
      return button;
    });
    part(this.element, selector).replaceChildren(...buttons);
  }

  /**
   * @param {string} title
   * @param {string} formula
   */
  choice(title, formula) {
    const button = Object.assign(create("button", "", title), { type: "button", title: formula });
    button.onclick = () => {
      this.input.value = formula;
      this.isTouched = true;
      this.ask();
      // The menu would hide what has just changed.
      const opened = button.closest("details");
      opened?.removeAttribute("open");
      opened?.querySelector("summary")?.focus();
    };
    return button;
  }

  /** @param {Record<string, number>} more of the query */
  ask(more = {}) {
    const formula = this.input.value;
    for (const button of this.element.querySelectorAll(".examples button")) {
      button.setAttribute("aria-pressed", `${button.getAttribute("title") === formula}`);
    }
    this.follower.follow({ formula, ...more });
  }

  /**
   * @param {Answer | Mistake} answer
   * @param {string} formula
   */
  show(answer, formula) {
    const { element } = this;
    const isWrong = "mistake" in answer;
    this.wrong = isWrong ? formula : "";
    element.classList.toggle("wrong", isWrong);
    this.input.setAttribute("aria-invalid", `${isWrong}`);
    const pointer = part(element, ".pointer");
    pointer.textContent = isWrong ? `${" ".repeat(answer.place)}▲` : "";
    pointer.style.textIndent = `${-this.input.scrollLeft}px`;
    if (isWrong) {
      part(element, ".sentence").textContent = answer.mistake;
      return;
    }
    if (this.isTouched && formula.trim() !== this.ofEaG)
      notebook.change({ formula: formula.trim() });
    this.draw(answer);
  }

  /** @param {Answer} _answer */
  draw(_answer) {}

  close() {
    this.follower.close();
  }
}
