// Many offspring of one parent, with their luck held while β moves.
import { Dial, HUNDREDTHS } from "../shared/controls/dial.js";
import { counted, say } from "../shared/page/elements.js";
import { numbersIn, showInLinks, upTo } from "../shared/teaching/figure_state.js";
import { barRow, offspringRow, setRow } from "../shared/teaching/rows.js";
import { bitsAt, Sandbox } from "../shared/teaching/sandbox.js";

/** @typedef {import("../shared/payloads.js").Mutations} Mutations */

const FIRST_BETA = 20; // hundredths
const MARKUP = `
  <div class="panels">
    <div class="figure-main"><div class="dials bar"></div><div class="figure-board"></div>
      <p class="key">Orange bits were copied from the parent, and blue ones were drawn from the model.</p></div>
    <div class="figure-side">
      <div class="figure-graph"></div>
      <p class="key"><i class="key-halo"></i>parent <i class="key-ring"></i>largest offspring after repair</p>
      <p class="sentence" aria-live="polite"></p>
    </div>
  </div>
  <p class="source"></p>`;

/** @extends {Sandbox<Mutations>} */
export class View extends Sandbox {
  /** @param {HTMLElement} element */
  constructor(element) {
    super(element, "brood", MARKUP, "A parent, the model, and the offspring before repair");
    this.turn = 0;
    const dials = this.part(".dials");
    this.beta = new Dial(dials, "β: share drawn from the model", HUNDREDTHS, () => this.redraw());
    dials.insertAdjacentHTML("beforeend", `<button class="primary">Again</button>`);
    this.part(".primary").onclick = () => {
      this.turn += 1;
      this.ask();
    };
  }

  /**
   * @param {number} _moment
   * @param {string} state
   */
  open(_moment, state) {
    const [beta, turn] = numbersIn(state);
    this.beta.set(upTo(beta, 100, FIRST_BETA));
    this.turn = upTo(turn, Infinity, 0);
  }

  ask() {
    this.follower.follow({ turn: this.turn });
  }

  /**
   * @param {Mutations} answer
   * @param {import("../shared/payloads.js").Drawing} drawing
   */
  draw({ lineage, mutations }, { labels }) {
    const brood = mutations.map((each) => bitsAt(lineage, each, this.beta.position / 100));
    const [parent] = lineage.parents;
    const changes = brood.map(({ draft }) => {
      const shared = draft.filter((vertex) => parent.includes(vertex)).length;
      return draft.length + parent.length - 2 * shared;
    });
    const rows = brood.map((bits, at) => {
      const row = offspringRow(`offspring${at}`, `${changes[at]} changed`, bits);
      return { ...row, look: "slim" };
    });
    const top = setRow("parent", "parent", labels.length, parent, "clique");
    this.board.draw(labels, [top, barRow("p", "chance p", lineage.p), ...rows], this.picked);

    const repaired = brood.map((bits) => bits.repaired);
    const mean = changes.reduce((sum, each) => sum + each) / brood.length;
    const others = new Set(repaired.map(String));
    others.delete(String(parent));
    const better = repaired.filter((clique) => clique.length > parent.length).length;
    say(
      this.part(".sentence"),
      `An offspring differs from its parent in **${mean.toFixed(1)}** bits on average. ` +
        `Repair makes **${counted(others.size, "new clique")}** of them, and **${better}** of the ${brood.length} beat the parent.`,
    );
    this.part(".source").textContent = lineage.source;
    showInLinks(this.element, [this.beta.position, this.turn]);
    const [largest] = repaired.toSorted((one, other) => other.length - one.length);
    return { parent, clique: largest, focus: this.picked };
  }
}
