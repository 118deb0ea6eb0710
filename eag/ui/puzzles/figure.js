// A puzzle of any kind with its script: where it stands on a canvas, and what lies at a point.
import { MODEL } from "../shared/colours.js";
import { distance, Easel } from "./easel.js";
import { masts } from "./masts.js";
import { queens } from "./queens.js";
import { stars } from "./stars.js";
import { sudoku } from "./sudoku.js";

/** @typedef {import("./easel.js").Point} Point */

/** @type {Record<string, import("./easel.js").PuzzleScript<any>>} by the kind's name in Python */
export const SCRIPTS = { queens, sudoku, masts, stars };

/**
 * The place in `points` of the one that is nearest, or −1 if none is within reach.
 * @param {Point[]} points
 * @param {Point} point
 * @param {number} reach
 */
export function nearest(points, point, reach) {
  const gaps = points.map((other) => distance(other, point));
  const least = gaps.reduce((one, other) => Math.min(one, other), reach);
  return gaps.indexOf(least);
}

export class PuzzleFigure {
  /** @param {import("../shared/payloads.js").PuzzleDrawing} drawing */
  constructor(drawing) {
    this.drawing = drawing;
    this.script = SCRIPTS[drawing.kind];
    /** @type {any} */
    this.data = drawing.data;
    this.choiceCount = this.script.choiceCount(this.data);
    /** @type {number[]} by vertex */
    this.choices =
      this.data.choices ?? Array.from({ length: this.choiceCount }, (_, choice) => choice);
    /** @type {number[]} choices that the puzzle has made already */
    this.given = this.data.given ?? [];
    this.spots = this.script.spots(this.data);
    this.frame = { left: 0, top: 0, height: 1 }; // in pixels
  }

  /** @param {number} count */
  counted(count) {
    return `${count} ${this.drawing.units[count === 1 ? 0 : 1]}`;
  }

  /** @param {number} vertex */
  placeOf(vertex) {
    return this.script.placeOf(this.data, this.choices[vertex]);
  }

  /** @type {(pixels: Point) => Point} */
  pointAt([x, y]) {
    const { left, top, height } = this.frame;
    return [(x - left) / height, (y - top) / height];
  }

  /** @type {(point: Point) => Point} */
  pixelsOf([x, y]) {
    const { left, top, height } = this.frame;
    return [left + x * height, top + y * height];
  }

  /** @returns {import("./easel.js").PuzzleScene} */
  emptyScene() {
    const [p, presence] = [0, 0].map(() => new Float32Array(this.choiceCount));
    return { p, presence, chosen: [], clashes: [], shade: MODEL, finale: 0, isByHand: false };
  }

  /**
   * Paints it as large as it fits, in the middle of a box.
   * @param {import("../shared/pictures/sheet.js").Surface} surface
   * @param {number[]} box its left, top, width and height
   * @param {import("./easel.js").PuzzleScene} scene
   * @param {(easel: Easel) => void} [paintMarks] over it, in its units
   */
  paint(surface, [x, y, wide, high], scene, paintMarks) {
    const height = Math.min(high, wide / this.script.aspect);
    const [left, top] = [x + (wide - height * this.script.aspect) / 2, y + (high - height) / 2];
    this.frame = { left, top, height };
    const easel = new Easel(surface, 1 / height);
    easel.at([left, top], height, () => {
      this.script.paint(easel, this.data, scene);
      paintMarks?.(easel);
    });
  }
}
