// What a puzzle's script is, and what it paints with. docs/puzzles.md says how to add one.
import { CLIQUE, MISSING, NEUTRAL } from "../shared/colours.js";

/** @typedef {import("../shared/pictures/sheet.js").Point} Point in a picture that is 1 high */

/**
 * A choice is a vertex, unless the puzzle's data has `choices`, which then gives each vertex's. So a
 * hand may also make choices that the graph leaves out.
 * @typedef {object} PuzzleScene
 * @property {Float32Array} p by choice, from 0 to 1; all 0 if there is no model
 * @property {Float32Array} presence by choice: 1 if it is chosen, and less while it comes or goes
 * @property {number[]} chosen
 * @property {[number, number][]} clashes
 * @property {string} shade the channels of p's colour
 * @property {number} finale rises to 1 once a run has ended
 * @property {boolean} isByHand
 */

/**
 * @template Data
 * @typedef {object} PuzzleScript
 * @property {number} aspect the picture's width
 * @property {(data: Data) => number} choiceCount
 * @property {(data: Data) => Point[]} spots what can be pressed
 * @property {(data: Data, spot: number) => string} nameOf
 * @property {(data: Data, choice: number) => Point} placeOf
 * @property {(data: Data, one: number, other: number) => boolean} clash
 * @property {(data: Data, chosen: number[], press: Press) => number[] | null} press gives the new
 *   choices, or null if the spot is only picked out so far
 * @property {(easel: Easel, data: Data, scene: PuzzleScene) => void} paint
 * @property {string} [keys] that a spot takes; 0 empties it
 */

/** @typedef {{ spot: number, earlier: number, key: string }} Press `earlier` is picked out, or −1 */

/** @param {number} opacity */
export const orange = (opacity = 1) => `rgba(${CLIQUE},${opacity})`;
/** @param {number} opacity */
export const purple = (opacity = 1) => `rgba(${MISSING},${opacity})`;
/** @param {number} opacity */
export const grey = (opacity = 1) => `rgba(${NEUTRAL},${opacity})`;

/** @type {(from: number, to: number, share: number) => number} */
export const between = (from, to, share) => from + (to - from) * share;

/** @type {(from: Point, to: Point, share: number) => Point} */
export const partWay = (from, to, share) => [
  between(from[0], to[0], share),
  between(from[1], to[1], share),
];

/** @type {(one: Point, other: Point) => number} */
export const distance = (one, other) => Math.hypot(one[0] - other[0], one[1] - other[1]);

/** @type {(chosen: number[], choice: number) => number[]} */
export const toggled = (chosen, choice) =>
  chosen.includes(choice) ? chosen.filter((other) => other !== choice) : [...chosen, choice];

const TYPE_PIXELS = 40; // one size of font, scaled, is far quicker than many

export class Easel {
  /**
   * @param {import("../shared/pictures/sheet.js").Surface} surface whose pen is in the picture's units
   * @param {number} pixel the length of one, in those units
   */
  constructor({ pen, ink, paper, font }, pixel) {
    this.pen = pen;
    this.ink = ink;
    this.paper = paper;
    this.pixel = pixel;
    const type = `600 ${TYPE_PIXELS}px ${font}`;
    Object.assign(pen, { font: type, textAlign: "center", textBaseline: "middle" });
  }

  /** @type {(corner: Point, side: number, colour: string) => void} */
  square([x, y], side, colour) {
    this.pen.fillStyle = colour;
    this.pen.fillRect(x, y, side, side);
  }

  /** @type {(centre: Point, radius: number, colour: string) => void} */
  disc(centre, radius, colour) {
    this.pen.beginPath();
    this.pen.arc(...centre, radius, 0, 2 * Math.PI);
    this.pen.fillStyle = colour;
    this.pen.fill();
  }

  /** @type {(centre: Point, radius: number, colour: string, pixels?: number) => void} */
  ring(centre, radius, colour, pixels = 2) {
    this.pen.beginPath();
    this.pen.arc(...centre, radius, 0, 2 * Math.PI);
    Object.assign(this.pen, { strokeStyle: colour, lineWidth: pixels * this.pixel }).stroke();
  }

  /** @type {(from: Point, to: Point, colour: string, pixels?: number) => void} */
  line(from, to, colour, pixels = 1) {
    this.pen.beginPath();
    this.pen.moveTo(...from);
    this.pen.lineTo(...to);
    Object.assign(this.pen, { strokeStyle: colour, lineWidth: pixels * this.pixel }).stroke();
  }

  /**
   * Two choices that clash lack an edge, which is dashed and purple in every picture.
   * @type {(from: Point, to: Point) => void}
   */
  clash(from, to) {
    this.pen.setLineDash([7 * this.pixel, 5 * this.pixel]);
    this.line(from, to, purple(), 3);
    this.pen.setLineDash([]);
  }

  /** @type {(centre: Point, size: number, paint: () => void) => void} */
  at([x, y], size, paint) {
    this.pen.save();
    this.pen.transform(size, 0, 0, size, x, y);
    paint();
    this.pen.restore();
  }

  /** @type {(text: string, centre: Point, size: number, colour: string) => void} */
  write(text, centre, size, colour) {
    this.pen.fillStyle = colour;
    this.at(centre, size / TYPE_PIXELS, () => this.pen.fillText(text, 0, 0.04 * TYPE_PIXELS));
  }
}
