// Guided mutation, bit by bit. The coins are held, so that dragging β flips one bit at a time.
import { Dial, HUNDREDTHS } from "../shared/dial.js";
import { counted, listed, say } from "../shared/elements.js";
import { mutationRows, setRow } from "../shared/rows.js";
import { bitsAt, Sandbox } from "../shared/sandbox.js";

/** @typedef {import("../shared/payloads.js").Mutations} Mutations */
/** @typedef {ReturnType<typeof bitsAt>} Bits */

const FIRST_BETA = 50; // hundredths, so that both kinds of bit are there to be seen
const MOMENTS_A_TURN = 1000;
const MARKUP = `
  <div class="panels">
    <div class="figure-main">
      <div class="dials bar"></div>
      <div class="figure-board"></div>
      <p class="key">Each dot is a coin. A drawn bit is 1 if a second coin lands on its blue bar.</p>
      <p class="sentence bit" aria-live="polite"></p>
    </div>
    <div class="figure-side">
      <div class="figure-graph"></div>
      <p class="key"><i class="key-halo"></i>parent <i class="key-ring"></i>offspring after repair
        <i class="key-cross"></i>thrown out</p>
      <p class="sentence outcome"></p>
    </div>
  </div>
  <p class="source"></p>`;

/**
 * @param {Bits} bits
 * @param {number} vertex
 * @param {string} name
 */
function aboutBit({ coins, betas, draws, p, draft, parent }, vertex, name) {
  const lead = `The coin of vertex ${name}, ${coins[vertex].toFixed(3)},`;
  const result = draft.includes(vertex) ? "the bit is **1**" : "the bit is **0**";
  if (coins[vertex] >= betas[vertex]) {
    const held = parent.includes(vertex) ? "has" : "lacks";
    return `${lead} is not below β, so its bit is **copied**. The parent ${held} this vertex, so ${result}.`;
  }
  const side = draft.includes(vertex) ? "within" : "above";
  return (
    `${lead} is below β, so its bit is **drawn**. A second coin, ${draws[vertex].toFixed(3)}, ` +
    `falls ${side} its bar of ${p[vertex].toFixed(2)}, so ${result}.`
  );
}

/**
 * @param {Bits} bits
 * @param {string[]} labels
 */
function aboutOutcome({ parent, draft, repaired, drawn }, labels) {
  /** @type {(set: number[], others: number[]) => string} */
  const only = (set, others) =>
    listed(set.filter((it) => !others.includes(it)).map((it) => labels[it]));
  const [lost, gained] = [only(draft, repaired), only(repaired, draft)];
  const deeds = [lost && `throws out ${lost}`, gained && `adds ${gained}`].filter(Boolean);
  const gain = repaired.length - parent.length;
  let verdict = gain > 0 ? "**It beats its parent!**" : "It is smaller than its parent.";
  if (!gain)
    verdict = only(repaired, parent) ? "It ties with its parent." : "It is its parent again.";
  return (
    `The offspring has ${counted(drawn, "bit")} drawn and ${labels.length - drawn} copied. ` +
    `Repair ${listed(deeds) || "changes nothing"}, which gives a clique of ${repaired.length}. ${verdict}`
  );
}

/** @extends {Sandbox<Mutations>} */
export class View extends Sandbox {
  /** @param {HTMLElement} element */
  constructor(element) {
    super(element, "mutation", MARKUP, "One guided mutation, a column for each vertex");
    this.turn = 0;
    this.beta = new Dial(this.part(".dials"), "β: share drawn from the model", HUNDREDTHS, () => {
      this.picked = -1;
      this.redraw();
    });
    this.part(".dials").insertAdjacentHTML(
      "beforeend",
      `<button class="primary" title="Flip all the coins anew">Again</button>`,
    );
    this.part(".primary").onclick = () => {
      this.turn += 1;
      this.ask();
    };
  }

  /** @param {number} moment */
  open(moment) {
    this.turn = Math.floor(moment / MOMENTS_A_TURN);
    this.beta.set(moment ? (moment % MOMENTS_A_TURN) - 1 : FIRST_BETA);
  }

  ask() {
    this.follower.follow({ turn: this.turn });
  }

  /**
   * @param {Mutations} answer
   * @param {import("../shared/payloads.js").Drawing} drawing
   */
  draw({ lineage, mutations }, { labels }) {
    const beta = this.beta.position / 100;
    const bits = bitsAt(lineage, mutations[0], beta);
    const { parent, draft, repaired, coins } = bits;
    // The bit that β has just passed, or is about to.
    const gaps = coins.map((coin) => Math.abs(coin - beta));
    const focus = this.picked < 0 ? gaps.indexOf(Math.min(...gaps)) : this.picked;
    const rows = [
      ...mutationRows(bits),
      setRow("repaired", "repaired", labels.length, repaired, "member"),
    ];
    this.board.draw(labels, rows, focus);
    say(this.part(".bit"), aboutBit(bits, focus, labels[focus]));
    say(this.part(".outcome"), aboutOutcome(bits, labels));
    this.part(".source").textContent = `The paper uses β = 0.9. ${lineage.source}`;
    this.element.dataset.link = `moment=${this.turn * MOMENTS_A_TURN + this.beta.position + 1}`;
    return { parent, clique: repaired, out: draft.filter((it) => !repaired.includes(it)) };
  }
}
