// What the figures of the first lessons share: a feed, a board, and a graph beside it.

import { Follower } from "../../web/follower.js";
import { GraphView } from "../graph.js";
import { part } from "../page/elements.js";
import { Board } from "./board.js";

/**
 * @typedef {object} GraphScene
 * @property {number[]} [p]
 * @property {number[]} [clique]
 * @property {number[]} [parent]
 * @property {number[]} [out]
 * @property {number[][]} [missing]
 * @property {number} [focus]
 */

/**
 * @param {HTMLElement} element
 * @param {(vertex: number) => void} [onPick]
 * @returns {{ draw(scene: GraphScene & { drawing: import("../payloads.js").Drawing, dark: boolean }): void }}
 */
export const graphIn = (element, onPick) => new GraphView(element, onPick);

/**
 * A mutation as it falls out at one β.
 * @param {import("../payloads.js").Lineage} lineage
 * @param {import("../payloads.js").Mutation} mutation
 * @param {number} beta
 */
export function bitsAt({ parents, p }, { coins, draws, drafts, repaired }, beta) {
  const drawn = coins.filter((coin) => coin < beta).length;
  const bits = { parent: parents[0], p, coins, draws, betas: coins.map(() => beta) };
  return { ...bits, drawn, draft: drafts[drawn], repaired: repaired[drawn] };
}

/** @template Answer */
export class Sandbox {
  /**
   * @param {HTMLElement} element
   * @param {string} name
   * @param {string} markup with a .figure-board and a .figure-graph
   * @param {string} description of the board
   */
  constructor(element, name, markup, description) {
    element.className = `figure ${name}`;
    element.innerHTML = markup;
    this.element = element;
    this.picked = -1;
    /** @param {number} vertex */
    const pick = (vertex) => {
      this.picked = vertex;
      this.redraw();
    };
    this.board = new Board(this.part(".figure-board"), description, pick);
    this.graph = graphIn(this.part(".figure-graph"), pick);
    /** @type {Answer | null} */
    this.answer = null;
    /** @type {import("../payloads.js").Drawing | null} */
    this.drawing = null;
    this.dark = false;
    /** @type {Follower<Answer>} */
    this.follower = new Follower(element, (answer) => {
      this.answer = answer;
      this.redraw();
    });
  }

  /** @param {string} selector */
  part(selector) {
    return part(this.element, selector);
  }

  /**
   * @param {{ feed: string, drawing: import("../payloads.js").Drawing, moment: number, state: string }} payload
   * @param {{ dark: boolean }} theme
   */
  update({ feed, drawing, moment, state }, { dark }) {
    const isOtherGraph = drawing.id !== this.drawing?.id;
    Object.assign(this, { drawing, dark });
    if (isOtherGraph) {
      Object.assign(this, { answer: null, picked: -1 });
      this.open(moment, state);
    }
    if (this.follower.use(feed)) this.ask();
    this.redraw();
  }

  redraw() {
    const { answer, drawing, dark } = this;
    if (answer && drawing) this.graph.draw({ drawing, dark, ...this.draw(answer, drawing) });
  }

  /**
   * @param {number} _moment from a link; 0 if it has none
   * @param {string} _state likewise: see figure_state.js
   */
  open(_moment, _state) {}

  ask() {
    this.follower.follow({});
  }

  /**
   * Draws all but the graph, and returns what that shows.
   * @param {Answer} _answer
   * @param {import("../payloads.js").Drawing} _drawing
   * @returns {GraphScene}
   */
  draw(_answer, _drawing) {
    return {};
  }

  close() {
    this.follower.close();
  }
}
