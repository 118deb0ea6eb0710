// The whole of EA/G, a generation a click, until it stalls and restarts.
import { Dial } from "../shared/controls/dial.js";
import { create, say, setUsable } from "../shared/page/elements.js";
import { stepOf } from "../shared/page/keys.js";
import { numbersIn, showInLinks, upTo } from "../shared/teaching/figure_state.js";
import { barRow, populationRows } from "../shared/teaching/rows.js";
import { Sandbox } from "../shared/teaching/sandbox.js";

/** @typedef {import("./payloads.js").Loop} Loop */
/** @typedef {import("./payloads.js").Turn} Turn */

const MOMENTS_A_SEED = 1000;
const DELTAS = ["1", "2", "3", "4", "5", "6", "7", "8"];
const PAPERS_DELTA = 3;
const LEARNING_MS = 350; // offspring wait for the bars
/** @type {Record<string, string>} */
const ENDINGS = { improved: " ★ record", converged: " ▼ stalled" };
const MARKUP = `
  <div class="bar">
    <button class="back quiet" aria-label="Back">◀</button>
    <button class="primary">Next generation</button>
    <button class="new-run quiet">New run</button>
    <div class="dials"></div>
  </div>
  <div class="bar"><ol class="trail" aria-label="The largest clique of each generation so far"></ol></div>
  <div class="panels">
    <div class="figure-main"><div class="figure-board"></div></div>
    <div class="figure-side">
      <div class="told" aria-live="polite"></div>
      <div class="figure-graph"></div>
    </div>
  </div>
  <p class="source"></p>`;

/** @param {Turn} turn */
function fittestOf({ parents, newcomers }) {
  return [...parents, ...newcomers].toSorted((one, other) => other.length - one.length)[0];
}

/** @param {Turn} turn */
function trailMark(turn) {
  const lead = turn.number ? "" : `Phase ${turn.phase}: `;
  const text = `${lead}${fittestOf(turn).length}${ENDINGS[turn.ending] ?? ""}`;
  return create("li", turn.number ? "" : "fresh", text);
}

/**
 * A fresh population shows each random set, and what repair has made of it.
 * @param {Turn} turn
 * @param {number} count of vertices
 */
function sampleRows({ samples, newcomers }, count) {
  return samples.map((sample, place) => {
    const clique = newcomers[place];
    const cells = Array.from({ length: count }, (_, vertex) => {
      const [wasIn, isIn] = [sample.includes(vertex), clique.includes(vertex)];
      if (isIn) return { look: wasIn ? "member" : "added", text: "1" };
      return wasIn ? { look: "thrown-out", text: "×" } : {};
    });
    const title = `set of ${sample.length} → ${clique.length}`;
    return { key: `member${place}`, title, look: "slim", cells };
  });
}

/** @extends {Sandbox<Loop>} */
export class View extends Sandbox {
  /** @param {HTMLElement} element */
  constructor(element) {
    super(element, "loop", MARKUP, "The population and the model");
    this.seed = 0;
    this.at = 0;
    const label = "Δ: how much larger the random sets are";
    this.delta = new Dial(this.part(".dials"), label, DELTAS, () => {
      this.at = 0;
      this.ask();
    });
    this.part(".back").onclick = () => this.step(-1);
    this.part(".primary").onclick = () => this.step(1);
    this.part(".new-run").onclick = () => {
      Object.assign(this, { seed: this.seed + 1, at: 0 });
      this.ask();
    };
    /** @param {KeyboardEvent} event */
    this.onKey = (event) => {
      if (element.isConnected && this.step(stepOf(event))) event.preventDefault();
    };
    document.addEventListener("keydown", this.onKey);
  }

  /**
   * @param {number} moment
   * @param {string} state
   */
  open(moment, state) {
    this.delta.set(upTo(numbersIn(state)[0], DELTAS.length, PAPERS_DELTA) - 1);
    this.seed = Math.floor(moment / MOMENTS_A_SEED);
    this.at = moment % MOMENTS_A_SEED;
  }

  ask() {
    this.follower.follow({ seed: this.seed, delta: this.delta.position + 1 });
  }

  /**
   * Returns whether there was such a step.
   * @param {number} by
   */
  step(by) {
    const turn = by ? this.answer?.turns[this.at + by] : null;
    if (!turn) return false;
    this.at += by;
    this.redraw();
    const keys = turn.newcomers.map((_, at) => `member${turn.parents.length + at}`);
    if (by > 0) this.board.bringIn(keys, turn.number ? LEARNING_MS : 0);
    return true;
  }

  /**
   * @param {Loop} answer
   * @param {import("../shared/payloads.js").Drawing} drawing
   */
  draw({ turns, source }, { labels }) {
    this.at = Math.min(this.at, turns.length - 1);
    const turn = turns[this.at];
    const { parents, newcomers, p, oldP, ending } = turn;
    const rows = parents.length
      ? populationRows(labels.length, [...parents, ...newcomers], parents.length)
      : sampleRows(turn, labels.length);
    // In the order in which they come about: parents, p, offspring.
    rows.splice(parents.length || rows.length, 0, barRow("p", "model p", p, oldP));
    this.board.draw(labels, rows, this.picked);

    const told = turn.told.map((sentence) => {
      const line = create("p");
      say(line, sentence);
      return line;
    });
    this.part(".told").replaceChildren(...told);
    this.part(".trail").replaceChildren(...turns.slice(0, this.at + 1).map(trailMark));
    const isLast = this.at === turns.length - 1;
    const next = ending in ENDINGS ? "Restart" : "Next generation";
    this.part(".primary").textContent = isLast ? "And so on…" : next;
    setUsable(this.part(".primary"), !isLast);
    setUsable(this.part(".back"), this.at > 0);
    this.part(".source").textContent =
      `On the graph, blue shows p, and the largest clique is orange. ${source}`;
    const moment = `${this.seed * MOMENTS_A_SEED + this.at}`;
    showInLinks(this.element, [this.delta.position + 1], { moment });
    return { p, clique: fittestOf(turn), focus: this.picked };
  }

  close() {
    super.close();
    document.removeEventListener("keydown", this.onKey);
  }
}
