// A visitor's own answer to a puzzle, judged by its rules as they play.

export class Hand {
  /**
   * @param {import("./figure.js").PuzzleFigure} figure
   * @param {{ goal: number | null, rule: string }} sheet
   */
  constructor(figure, { goal, rule }) {
    this.figure = figure;
    this.goal = goal;
    this.rule = rule;
    /** @type {number[]} */
    this.chosen = [];
    /** @type {[number, number][]} */
    this.clashes = [];
    this.picked = -1; // a spot that waits for a digit or a partner
  }

  /**
   * @param {number} spot
   * @param {string} key
   */
  press(spot, key = "") {
    const { script, data, given } = this.figure;
    const chosen = script.press(data, this.chosen, { spot, earlier: this.picked, key });
    this.picked = chosen && !key ? -1 : spot;
    if (!chosen) return;
    this.chosen = chosen;
    this.clashes = chosen.flatMap((choice, place) =>
      [...given, ...chosen.slice(0, place)]
        .filter((other) => script.clash(data, choice, other))
        .map((other) => /** @type {[number, number]} */ ([choice, other])),
    );
  }

  /** Only choices that clash with nothing count. */
  get score() {
    const clashing = new Set(this.clashes.flat());
    return this.chosen.filter((choice) => !clashing.has(choice)).length;
  }

  /** Whether the answer is worth the checker's verdict. */
  get isComplete() {
    return !this.clashes.length && this.score >= (this.goal ?? Infinity);
  }

  get sentence() {
    const { length } = this.clashes;
    if (length)
      return `Purple shows ${length === 1 ? "a clash" : `${length} clashes`}. ${this.rule}`;
    return this.score ? "Nothing clashes so far." : "";
  }
}

/**
 * The spot that an arrow key leads to, or the same one if there is none that way.
 * @param {import("./easel.js").Point[]} spots
 * @param {number} from
 * @param {number[]} direction
 */
export function spotBeyond(spots, from, [right, down]) {
  const costs = spots.map(([x, y]) => {
    const [across, along] = [x - spots[from][0], y - spots[from][1]];
    const [ahead, aside] = [across * right + along * down, Math.abs(across * down - along * right)];
    return ahead > 1e-6 ? ahead + 2.5 * aside : Infinity;
  });
  const least = costs.reduce((one, other) => Math.min(one, other));
  return least < Infinity ? costs.indexOf(least) : from;
}
