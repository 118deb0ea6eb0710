// A puzzle on a canvas of its own, which glides from one moment of a run to the next.
import { Picture } from "../shared/canvas.js";
import { MODEL } from "../shared/colours.js";
import { prefersStillness } from "../shared/page/keys.js";
import { begin } from "../shared/pictures/sheet.js";
import { nearest, PuzzleFigure } from "./figure.js";

/**
 * @typedef {object} PuzzleMoment
 * @property {ArrayLike<number>} [p] by vertex
 * @property {number[]} [clique] vertices
 * @property {number[]} [chosen] choices made by hand, in place of a clique
 * @property {[number, number][]} [clashes]
 * @property {string} [shade] the channels of p's colour, if that is not the model's
 * @property {boolean} [isFinal]
 */

const HALF_WAY_MS = 55;
const FINALE_MS = 2200;
const REACH_PIXELS = 22;

/**
 * Returns whether any value is still on its way.
 * @type {(values: Float32Array, goals: Float32Array, share: number) => boolean}
 */
function approach(values, goals, share) {
  let isMoving = false;
  for (const [place, goal] of goals.entries()) {
    const gap = goal - values[place];
    const isThere = Math.abs(gap) * (1 - share) < 0.01;
    values[place] = isThere ? goal : values[place] + share * gap;
    isMoving ||= !isThere;
  }
  return isMoving;
}

export class PuzzlePicture {
  /**
   * @param {HTMLElement} element
   * @param {string} fileName of its PNG; empty for no button
   */
  constructor(element, fileName = "") {
    this.picture = new Picture(element, fileName, () => this.paint());
    /** @type {{ figure: PuzzleFigure, shown: import("./easel.js").PuzzleScene, goal: import("./easel.js").PuzzleScene } | null} */
    this.state = null;
    /** @type {import("./easel.js").Point | undefined} */
    this.mark = undefined;
    this.finaleProgress = 0;
    this.request = 0;
  }

  get figure() {
    return this.state?.figure;
  }

  /**
   * @param {import("../shared/payloads.js").PuzzleDrawing} drawing
   * @param {PuzzleMoment} moment
   */
  draw(drawing, { p, clique = [], chosen, clashes = [], shade = MODEL, isFinal }) {
    const isNew = drawing !== this.figure?.drawing;
    const figure = (!isNew && this.figure) || new PuzzleFigure(drawing);
    const goal = { ...figure.emptyScene(), clashes, shade, isByHand: Boolean(chosen) };
    goal.chosen = chosen ?? clique.map((vertex) => figure.choices[vertex]);
    goal.finale = isFinal ? 1 : 0;
    for (const [vertex, choice] of figure.choices.entries()) goal.p[choice] = p?.[vertex] ?? 0;
    for (const choice of goal.chosen) goal.presence[choice] = 1;
    const before = (!isNew && this.state?.shown) || figure.emptyScene();
    this.state = { figure, goal, shown: { ...goal, p: before.p, presence: before.presence } };
    if (isNew) this.mark = undefined;
    if (isNew || !isFinal) this.finaleProgress = 0;
    cancelAnimationFrame(this.request);
    this.move(performance.now(), prefersStillness() ? Infinity : 8);
  }

  /**
   * @param {number} now
   * @param {number} milliseconds since the last frame
   */
  move(now, milliseconds) {
    if (!this.state) return;
    const { shown, goal } = this.state;
    const share = 1 - 0.5 ** (milliseconds / HALF_WAY_MS);
    const moving = [
      approach(shown.p, goal.p, share),
      approach(shown.presence, goal.presence, share),
    ];
    const progress = Math.min(this.finaleProgress + milliseconds / FINALE_MS, goal.finale);
    this.finaleProgress = progress;
    shown.finale = progress * progress * (3 - 2 * progress);
    this.paint();
    if (!moving.includes(true) && progress === goal.finale) return;
    this.request = requestAnimationFrame((next) => this.move(next, Math.max(next - now, 0)));
  }

  /** @param {import("./easel.js").Point | undefined} mark a place to ring */
  setMark(mark) {
    if (mark === this.mark) return;
    this.mark = mark;
    this.paint();
  }

  paint() {
    if (!this.state) return;
    const { figure, shown } = this.state;
    const answer = `an answer with ${figure.counted(shown.chosen.length)}`;
    const surface = begin(this.picture, `The ${figure.drawing.kind} puzzle, and ${answer}.`);
    if (!surface) return;
    figure.paint(surface, [0, 0, surface.width, surface.height], shown, (easel) => {
      if (!this.mark) return;
      const radius = Math.max(
        Math.min(0.45 / Math.sqrt(figure.spots.length), 0.05),
        9 * easel.pixel,
      );
      easel.ring(this.mark, radius, easel.paper, 5);
      easel.ring(this.mark, radius, easel.ink, 2.5);
    });
  }

  /**
   * The vertex there, or −1. Where a spot has many choices, only those that can be seen count.
   * @param {import("./easel.js").Point} pixels
   */
  vertexAt(pixels) {
    if (!this.state) return -1;
    const { figure, shown } = this.state;
    const [point, reach] = [figure.pointAt(pixels), REACH_PIXELS / figure.frame.height];
    const places = figure.choices.map((_, vertex) => figure.placeOf(vertex));
    const isSeen = figure.choices.map((choice) => shown.p[choice] + shown.presence[choice] > 0.03);
    const isCrowded = figure.choices.length > figure.spots.length;
    /** @type {import("./easel.js").Point[]} */
    const inUse = places.map((place, vertex) => (isSeen[vertex] || !isCrowded ? place : [9, 9]));
    return nearest(inUse, point, reach);
  }
}
