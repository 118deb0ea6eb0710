// The way from the layout that is on the screen to that of a new moment.

/** @typedef {import("./layout.js").Layout} Layout */

const LONGEST_SECONDS = 0.7; // a moment that is shown for longer stands still for the rest
const MOST_FADING = 3; // cliques
const FAINTEST = 0.03;

/**
 * @param {Layout} from
 * @param {Layout} to
 * @param {number} share of the way, from 0 to 1
 * @returns {Layout}
 */
export function between(from, to, share) {
  /** @type {(start: number, end: number) => number} */
  const mix = (start, end) => start + (end - start) * share;
  /** @param {"x" | "y" | "weight" | "membership"} name */
  const mixed = (name) => {
    const ends = to[name];
    return from[name].map((start, vertex) => mix(start, ends[vertex]));
  };
  // Cliques fade as wholes, because a vertex that leaves need not be joined to one that enters.
  const fading = from.cliques
    .map(({ members, opacity }) => ({ members, opacity: mix(opacity, 0) }))
    .filter(({ opacity }) => opacity > FAINTEST)
    .sort((one, other) => other.opacity - one.opacity)
    .slice(0, MOST_FADING);
  const arriving = to.cliques.map(({ members, opacity }) => ({
    members,
    opacity: mix(0, opacity),
  }));
  return {
    x: mixed("x"),
    y: mixed("y"),
    weight: mixed("weight"),
    membership: mixed("membership"),
    fullDot: mix(from.fullDot, to.fullDot),
    cliques: [...arriving, ...fading],
  };
}

export class Glide {
  /**
   * @param {Layout} from
   * @param {Layout} to
   * @param {number} start in seconds, on any clock
   * @param {number} seconds that it may take
   */
  constructor(from, to, start, seconds) {
    this.from = from;
    this.to = to;
    this.start = start;
    this.end = start + Math.min(seconds, LONGEST_SECONDS);
  }

  /**
   * It sets off at full speed, so that it also gets on when new moments keep cutting it short.
   * @param {number} time
   */
  at(time) {
    if (time >= this.end) return this.to;
    const left = (this.end - time) / (this.end - this.start);
    return between(this.from, this.to, 1 - left ** 2);
  }
}
