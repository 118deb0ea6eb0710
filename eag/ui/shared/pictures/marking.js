// Why the marked vertex is in the clique or out of it, as soon as its neighbours have come.

/** @typedef {import("./model.js").Scene} Scene */

/**
 * @typedef {object} Mark
 * @property {number} vertex
 * @property {boolean} isMember
 * @property {Set<number> | null | undefined} neighbours null if unknown, undefined on their way
 * @property {number[] | null} strangers the members that it is not joined to, if that is known
 */

/**
 * @param {number} vertex
 * @param {number[]} clique
 * @param {Mark["neighbours"]} neighbours
 * @returns {Mark}
 */
export function markOf(vertex, clique, neighbours) {
  const isMember = clique.includes(vertex);
  if (isMember) return { vertex, isMember, neighbours, strangers: [] };
  const strangers = neighbours ? clique.filter((member) => !neighbours.has(member)) : null;
  return { vertex, isMember, neighbours, strangers };
}

/** It asks about one vertex at a time, so that a pointer's sweep does not queue up requests. */
export class Marking {
  /** @param {() => void} onArrival */
  constructor(onArrival) {
    this.onArrival = onArrival;
    /** @type {{ graph: string, vertex: number, source: unknown, neighbours: Set<number> | null } | null} */
    this.answer = null;
    this.isAsking = false;
  }

  /**
   * @param {number} vertex or −1 for none
   * @param {Pick<Scene, "drawing" | "clique" | "neighboursOf">} scene
   */
  markOf(vertex, { drawing, clique, neighboursOf }) {
    if (vertex < 0) return null;
    const { answer } = this;
    const isAnswered = answer?.graph === drawing.id && answer.vertex === vertex;
    // What a closed feed could not say, the next one may.
    const isSettled = isAnswered && (answer.neighbours || answer.source === neighboursOf);
    if (!isSettled) this.ask(drawing.id, vertex, neighboursOf);
    return markOf(vertex, clique, isAnswered ? answer.neighbours : undefined);
  }

  /**
   * @param {string} graph
   * @param {number} vertex
   * @param {Scene["neighboursOf"]} source
   */
  async ask(graph, vertex, source) {
    if (this.isAsking) return;
    this.isAsking = true;
    this.answer = { graph, vertex, source, neighbours: await source(vertex) };
    this.isAsking = false;
    this.onArrival();
  }
}
