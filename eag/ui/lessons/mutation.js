// One guided mutation, built a row at a time. Its luck is held, so that β changes a bit at a time.
import { Dial, HUNDREDTHS } from "../shared/controls/dial.js";
import { listed, say } from "../shared/page/elements.js";
import { numbersIn, showInLinks, upTo } from "../shared/teaching/figure_state.js";
import { barRow, offspringRow, setRow, sourceRows } from "../shared/teaching/rows.js";
import { bitsAt, Sandbox } from "../shared/teaching/sandbox.js";
import { STEPPER, Stepper } from "./stepper.js";

/** @typedef {import("../shared/payloads.js").Mutations} Mutations */
/** @typedef {ReturnType<typeof bitsAt>} Bits */

const MOMENTS_A_TURN = 1000; // the rest of a moment is β in hundredths, plus 1
const [MODEL, CHOICE, OFFSPRING, REPAIRED] = [1, 2, 3, 4]; // steps, after the parent alone
const BUTTONS = ["Add the model", "Copy or draw?", "Make the offspring", "Repair it", "Again"];
const MARKUP = `
  <div class="bar steering">${STEPPER}<div class="dials"></div></div>
  <div class="panels">
    <div class="figure-main">
      <p class="sentence" aria-live="polite"></p>
      <div class="figure-board"></div>
    </div>
    <div class="figure-side">
      <div class="figure-graph"></div>
      <p class="key"><i class="key-halo"></i>parent <span class="from-model"><i class="key-model"></i>high p</span>
        <span class="from-offspring"><i class="key-ring"></i>offspring</span></p>
    </div>
  </div>
  <p class="source">This is a teaching example: we chose parents and a first offspring that show the idea. Later offspring are random.</p>`;

/**
 * @param {Bits} bits
 * @param {number} vertex
 * @param {string} name
 */
function aboutBit({ coins, betas, p, draft, parent }, vertex, name) {
  const result = draft.includes(vertex) ? "**1**" : "**0**";
  if (coins[vertex] >= betas[vertex]) {
    const held = parent.includes(vertex) ? "has" : "lacks";
    return `Vertex ${name} is **copied**. The parent ${held} it, so it gets a ${result}.`;
  }
  const chance = `${Math.round(100 * p[vertex])}%`;
  return `Vertex ${name} is **drawn**, with a chance of ${chance} to be in. This time it gets a ${result}.`;
}

/**
 * @param {Bits} bits
 * @param {string[]} labels
 */
function aboutOutcome({ parent, draft, repaired }, labels) {
  /** @type {(set: number[], others: number[]) => string} */
  const only = (set, others) => {
    const names = set.filter((vertex) => !others.includes(vertex)).map((vertex) => labels[vertex]);
    return names.length ? `${names.length > 1 ? "vertices" : "vertex"} ${listed(names)}` : "";
  };
  const [lost, gained] = [only(draft, repaired), only(repaired, draft)];
  const deeds = [lost && `throws out ${lost}`, gained && `finds room for ${gained}`];
  const gain = repaired.length - parent.length;
  let verdict = only(repaired, parent) ? "ties with its parent" : "is its parent again";
  if (gain < 0) verdict = "is smaller than its parent";
  const ending = gain > 0 ? "**beats its parent!**" : `${verdict}. Try again, or drag β.`;
  return `**Repair** ${listed(deeds.filter(Boolean)) || "changes nothing"}. The new clique ${ending}`;
}

/**
 * @param {number[][]} clashes
 * @param {string[]} labels
 */
function aboutClashes([first], labels) {
  if (!first) return "This offspring is a clique already.";
  return `Purple marks a clash: ${labels[first[0]]} and ${labels[first[1]]} are both in, but have no edge.`;
}

/** @extends {Sandbox<Mutations>} */
export class View extends Sandbox {
  /** @param {HTMLElement} element */
  constructor(element) {
    super(element, "mutation", MARKUP, "One guided mutation, a column for each vertex");
    this.turn = 0;
    const afresh = () => {
      this.picked = -1;
      this.redraw();
    };
    this.beta = new Dial(this.part(".dials"), "β: share drawn from the model", HUNDREDTHS, afresh);
    this.stepper = new Stepper(element, BUTTONS, afresh, () => {
      this.turn += 1;
      this.picked = -1;
      this.ask();
    });
  }

  /**
   * A link with a moment and no state is from before the figure had steps, and shows all of it.
   * @param {number} moment
   * @param {string} state
   */
  open(moment, state) {
    this.turn = Math.floor(moment / MOMENTS_A_TURN);
    this.beta.set((moment % MOMENTS_A_TURN) - 1);
    this.stepper.set(upTo(numbersIn(state)[0], REPAIRED, REPAIRED));
  }

  ask() {
    this.follower.follow({ turn: this.turn });
  }

  /**
   * @param {Bits} bits
   * @param {string[]} labels
   * @param {number[][]} clashes
   */
  sentenceFor(bits, labels, clashes) {
    const { picked, stepper } = this;
    if (stepper.step >= OFFSPRING && picked >= 0) return aboutBit(bits, picked, labels[picked]);
    return [
      "Start with one good clique, the best **parent**. It has a **bit** for each vertex: 1 if that is in, and 0 if not.",
      "The **model** is the average of many good cliques, like the last lesson's grey picture. It has a chance p for each vertex.",
      `Luck decides for each vertex: **draw** its bit from the model with chance β, or else **copy** it. Drag β. Now ${bits.drawn} of the ${labels.length} are drawn.`,
      `A **copied** bit is the parent's. A **drawn** bit is 1 with chance p. ${aboutClashes(clashes, labels)}`,
      aboutOutcome(bits, labels),
    ][stepper.step];
  }

  /**
   * @param {Mutations} answer
   * @param {import("../shared/payloads.js").Drawing} drawing
   */
  draw({ lineage, mutations }, { labels, edges }) {
    const { step } = this.stepper;
    const bits = bitsAt(lineage, mutations[0], this.beta.position / 100);
    const { parent, p, draft, repaired } = bits;
    const sources = sourceRows(step >= CHOICE ? bits : { ...bits, coins: [] });
    const rows = [
      sources.parent,
      step >= CHOICE ? sources.model : barRow("p", "model p", p),
      sources.choice,
      offspringRow("offspring", "offspring", bits),
      setRow("repaired", "repaired", labels.length, repaired, "member"),
    ].map((row, place) => (place > step ? { ...row, look: `${row.look ?? ""} to-come` } : row));
    this.board.draw(labels, rows, this.picked);

    const moment = this.turn * MOMENTS_A_TURN + this.beta.position + 1;
    showInLinks(this.element, [step], { moment: `${moment}` });
    const out = step === REPAIRED ? draft.filter((vertex) => !repaired.includes(vertex)) : [];
    const clique = { [OFFSPRING]: draft, [REPAIRED]: repaired }[step] ?? [];
    const missing = clique
      .flatMap((one) => clique.filter((other) => one < other).map((other) => [one, other]))
      .filter((pair) => !edges?.some((edge) => pair.every((vertex) => edge.includes(vertex))));
    say(this.part(".sentence"), this.sentenceFor(bits, labels, missing));
    return { parent, p: step >= MODEL ? p : undefined, clique, out, missing, focus: this.picked };
  }

  close() {
    super.close();
    this.stepper.close();
  }
}
