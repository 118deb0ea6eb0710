// A learner's formula on three problems that are not about cliques.
import { FormulaEditor } from "../invent/editor.js";
import { Dial } from "../shared/controls/dial.js";
import { create, part, say } from "../shared/page/elements.js";
import { showInLinks } from "../shared/teaching/figure_state.js";
import { notebook } from "../shared/teaching/notebook.js";
import { paintPixels } from "./pixels.js";

/** @typedef {import("./payloads.js").ProblemResult} ProblemResult */

/** @type {Record<string, { title: string, columns: number, task: string, change: string }>} */
const PROBLEMS = {
  picture: {
    title: "The hidden picture",
    columns: 12,
    task: "A bit is a pixel.",
    change:
      "**It needs chances kept off 0 and 1**, or a pixel that goes wrong stays wrong. Try it without.",
  },
  knapsack: {
    title: "A knapsack",
    columns: 8,
    task: "A bit packs an item. Pack the most value.",
    change: "**It needs its own repair**, which unpacks items at random until the load fits.",
  },
  traps: {
    title: "Ten traps",
    columns: 4,
    task: "A row earns 3, less 1 for each 1. But 1111 earns 4.",
    change: "**Each bit points the wrong way.** Can any formula fill all ten rows?",
  },
};
const CARD = `
  <h2></h2><p class="task"></p>
  <div class="outcome">
    <canvas role="img" aria-label="The best answer"></canvas>
    <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
      <line x1="0" x2="100" y1="4" y2="4"/><polyline class="guided"/><polyline class="own"/>
    </svg>
  </div>
  <p class="scores"><b class="own"></b><span class="guided"></span><span class="optimum"></span></p>
  <p class="change"></p>`;
const BODY = `<p class="sentence" aria-live="polite"></p><div class="problem-cards"></div>`;

/**
 * The scale starts below guided mutation's first score, whatever the formula does.
 * @param {number[]} curve
 * @param {ProblemResult} result
 */
function pointsOf(curve, { guided, optimum }) {
  const low = guided[0] - 0.1 * (optimum - guided[0]);
  return curve
    .map((score, place) => {
      const height = Math.max((score - low) / (optimum - low), 0);
      return `${(100 * place) / (curve.length - 1)},${98 - 94 * height}`;
    })
    .join(" ");
}

/** @extends {FormulaEditor<import("./payloads.js").ProblemResults>} */
export class View extends FormulaEditor {
  /** @param {HTMLElement} element */
  constructor(element) {
    super(element, "problems", { body: BODY, afterMenus: `<div class="dials"></div>` });
    this.margin = new Dial(part(element, ".dials"), "Keep chances off 0 and 1", ["no", "yes"], () =>
      this.ask(),
    );
    for (const [name, { title, task, change }] of Object.entries(PROBLEMS)) {
      const card = part(element, ".problem-cards").appendChild(create("section"));
      card.dataset.problem = name;
      card.innerHTML = CARD;
      part(card, "h2").textContent = title;
      part(card, ".task").textContent = task;
      say(part(card, ".change"), change);
    }
    this.isOpened = false;
  }

  /** @param {import("./payloads.js").ProblemsFigure} figure */
  update({ feed, state, ofEaG, examples, meanings }) {
    if (!this.isOpened) {
      this.introduce({ examples, meanings, ofEaG });
      this.margin.set(state.startsWith("0,") ? 0 : 1);
      this.input.value = state.slice(2) || notebook.notes.formula || ofEaG;
      this.isOpened = true;
    }
    if (this.follower.use(feed)) this.ask();
  }

  ask() {
    const { position } = this.margin;
    showInLinks(this.element, [position, this.input.value]);
    super.ask({ margin: position });
  }

  /** @param {import("./payloads.js").ProblemResults} answer */
  draw({ results, source }) {
    for (const result of results) {
      const { name, pixels, sizes, optimum } = result;
      const card = part(this.element, `[data-problem=${name}]`);
      const canvas = /** @type {HTMLCanvasElement} */ (part(card, "canvas"));
      const look = { columns: PROBLEMS[name].columns, sources: "x" };
      paintPixels(canvas, pixels, name === "picture" ? look : { ...look, sizes });
      /** @type {["own" | "guided", string][]} */
      const curves = [
        ["own", "your formula"],
        ["guided", "guided mutation"],
      ];
      for (const [curve, title] of curves) {
        const line = card.querySelector(`polyline.${curve}`);
        line?.setAttribute("points", pointsOf(result[curve], result));
        part(card, `.scores .${curve}`).textContent =
          `${title} ${result[curve].at(-1)?.toFixed(1)}`;
      }
      part(card, ".optimum").textContent = `proved best ${optimum}`;
    }
    part(this.element, ".sentence").textContent = source;
  }
}
