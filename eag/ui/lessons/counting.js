// The model: parents as rows, counted into bars, which λ blends with the old p.
import { Dial, HUNDREDTHS } from "../shared/controls/dial.js";
import { create, say } from "../shared/page/elements.js";
import { numbersIn, showInLinks, upTo } from "../shared/teaching/figure_state.js";
import { barRow, setRow } from "../shared/teaching/rows.js";
import { Sandbox } from "../shared/teaching/sandbox.js";

/** @typedef {import("../shared/payloads.js").Mutations} Mutations */

const MARKUP = `
  <div class="panels">
    <div class="figure-main"><div class="figure-board"></div></div>
    <div class="figure-side">
      <div class="dials"></div>
      <p class="sentence" aria-live="polite"></p>
      <div class="figure-graph"></div>
      <p class="key">The bluer a vertex, the higher its p.</p>
    </div>
  </div>
  <p class="source"></p>`;

/** @param {number} number */
const plainly = (number) => Number(number.toFixed(2));

/** @extends {Sandbox<Mutations>} */
export class View extends Sandbox {
  /** @param {HTMLElement} element */
  constructor(element) {
    super(element, "counting", MARKUP, "The parents, their count, and the model");
    const label = "λ: how far p moves to the count";
    this.rate = new Dial(this.part(".dials"), label, HUNDREDTHS, () => this.redraw());
    /** @type {HTMLInputElement[]} */
    this.boxes = [];
    /** @type {number[]} from a link: λ, the picked vertex, and the parents that are unticked */
    this.linked = [];
  }

  /**
   * @param {number} _moment
   * @param {string} state
   */
  open(_moment, state) {
    Object.assign(this, { boxes: [], linked: numbersIn(state) });
  }

  /** @param {import("../shared/payloads.js").Lineage} lineage */
  begin({ parents, rate, p, oldP }) {
    const [linkedRate, linkedVertex, ...unticked] = this.linked;
    this.boxes = parents.map((_, place) => {
      const checked = !unticked.includes(place);
      const box = Object.assign(create("input"), { type: "checkbox", checked });
      box.onchange = () => this.redraw();
      return box;
    });
    this.rate.set(upTo(linkedRate, 100, Math.round(100 * rate)));
    const gains = p.map((level, vertex) => (level < 0.8 ? level - oldP[vertex] : 0));
    this.picked = upTo(linkedVertex, p.length - 1, gains.indexOf(Math.max(...gains)));
  }

  /**
   * @param {Mutations} answer
   * @param {import("../shared/payloads.js").Drawing} drawing
   */
  draw({ lineage }, { labels }) {
    if (!this.boxes.length) this.begin(lineage);
    const { parents, oldP } = lineage;
    const rate = this.rate.position / 100;
    const ticked = parents.filter((_, at) => this.boxes[at].checked);
    const counts = oldP.map((_, vertex) => ticked.filter((it) => it.includes(vertex)).length);
    const shares = counts.map((count) => count / (ticked.length || 1));
    const p = oldP.map((old, at) => (ticked.length ? (1 - rate) * old + rate * shares[at] : old));

    const rows = parents.map((parent, at) => {
      const control = this.boxes[at];
      const look = control.checked ? "parent" : "unused in";
      return {
        ...setRow(`parent${at}`, `parent ${at + 1}`, p.length, parent, look),
        size: undefined,
        control,
      };
    });
    const tally = counts.map((count, vertex) => {
      const text = `${count}/${ticked.length}`;
      return { level: shares[vertex], text, brief: `${count}` };
    });
    const count = { key: "count", title: "count", look: "bars tally", cells: tally };
    const [before, after] = [barRow("old", "old p", oldP), barRow("p", "new p", p, oldP)];
    const focus = this.picked;
    this.board.draw(labels, [...rows, count, { ...before, look: "bars old" }, after], focus);

    let sentence = "Click a vertex to see how its p comes about.";
    if (!ticked.length)
      sentence = "With no parent there is nothing to count, so p stays as it was.";
    else if (focus >= 0) {
      const [old, share] = [plainly(oldP[focus]), `${counts[focus]}/${ticked.length}`];
      sentence =
        `Vertex ${labels[focus]} is in **${share}** of the parents, and its old p was ${old}. ` +
        `Its new p is ${plainly(1 - rate)} × ${old} + ${rate} × ${share} = **${plainly(p[focus])}**.`;
    }
    say(this.part(".sentence"), sentence);
    this.part(".source").textContent = `The black ticks mark the old p. ${lineage.source}`;
    const unticked = [...this.boxes.keys()].filter((place) => !this.boxes[place].checked);
    showInLinks(this.element, [this.rate.position, focus, ...unticked]);
    return { p, focus };
  }
}
