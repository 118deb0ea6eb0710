// A whole run as a column for each phase: how far it climbed, how long it lasted, and how much of
// the best clique it had. Without phases, a column is the time for which a record stood.
import { count, Picture } from "../shared/canvas.js";
import { CLIQUE, NEUTRAL } from "../shared/colours.js";
import { begin } from "../shared/pictures/sheet.js";

/** @typedef {import("./payloads.js").PartPayload} Part */
/** @typedef {import("../shared/pictures/sheet.js").Surface} Surface */

/**
 * @typedef {object} Scene
 * @property {import("./payloads.js").WholeRunPayload | undefined} whole undefined while on its way
 * @property {Part[]} alongside those of another branch, whose sizes the axis must hold too
 * @property {boolean} hasPhases
 * @property {number} cursor
 * @property {number | undefined} fork
 * @property {boolean} dark
 */

const LEFT = 38;
const RIGHT = 8;
const TITLE = 27; // the height of a row's title
const AXIS = 22;
const LEAST_FOR_ALL_ROWS = 250; // a lower picture has only the sizes
const WIDEST_MARK = 14;
const ENDINGS = { record: "set a record", stalled: "stalled", unfinished: "ran out of repairs" };

/** @param {Part} part */
const colourOf = ({ ending }) => `rgb(${ending === "record" ? CLIQUE : NEUTRAL})`;

/** @param {Part} part */
const generationsOf = ({ first, last }) => last - first;

export class WholeRunPicture {
  /**
   * @param {HTMLElement} element
   * @param {(index: number) => void} goTo
   */
  constructor(element, goTo) {
    this.picture = new Picture(element, "whole-run", () => this.paint());
    this.tip = element.appendChild(document.createElement("div"));
    Object.assign(this.tip, { className: "model-tip", hidden: true });
    /** @type {Scene | null} */
    this.scene = null;
    /** @type {Part[]} */
    this.parts = [];
    this.current = -1;
    this.step = 1;
    const canvas = /** @type {HTMLCanvasElement} */ (this.picture.canvas);
    canvas.addEventListener("pointermove", (event) => this.point(event));
    canvas.addEventListener("pointerleave", () => {
      this.tip.hidden = true;
    });
    canvas.addEventListener("click", (event) => {
      const part = this.point(event);
      if (part) goTo(part.first);
    });
  }

  /** @param {MouseEvent} event */
  point({ offsetX, offsetY }) {
    const part = this.parts[Math.floor((offsetX - LEFT) / this.step)];
    this.tip.hidden = !part;
    if (!part) return undefined;
    this.tip.textContent = this.about(part);
    const room = this.picture.element.clientWidth - this.tip.offsetWidth;
    this.tip.style.left = `${Math.max(Math.min(offsetX - this.tip.offsetWidth / 2, room), 0)}px`;
    this.tip.style.top = `${offsetY + 24}px`;
    return part;
  }

  /** @param {Part} part */
  about(part) {
    const { number, began, reached, ending, held } = part;
    const length = `${count(generationsOf(part))} generation${generationsOf(part) === 1 ? "" : "s"}`;
    const climb = this.scene?.hasPhases
      ? `Phase ${count(number)} went from ${began} to ${reached} in ${length}, and ${ENDINGS[ending]}.`
      : `Record ${count(number)}, a clique of ${reached}, stood for ${length}.`;
    return `${climb} It shared ${count(held)} of its vertices with the run's best clique.`;
  }

  /** @param {Scene} scene */
  draw(scene) {
    const before = this.scene;
    this.scene = scene;
    this.parts = scene.whole?.parts ?? [];
    const current = this.parts.findLastIndex(({ first }) => first <= scene.cursor);
    const isSame =
      before?.whole === scene.whole &&
      before?.dark === scene.dark &&
      before.alongside.length === scene.alongside.length;
    if (isSame && current === this.current) return;
    this.current = current;
    this.paint();
  }

  paint() {
    const { scene, parts, picture } = this;
    if (!scene) return;
    const now = parts[this.current] ? ` Now: ${this.about(parts[this.current])}` : "";
    const waiting = "Replaying the whole run…";
    const surface = begin(picture, scene.whole ? scene.whole.story + now : waiting);
    if (!surface) return;
    const { width, height } = surface;
    if (!parts.length) return void picture.write(waiting, width / 2, height / 2, "center", 15);
    this.step = (width - LEFT - RIGHT) / parts.length;
    const floor = height - AXIS;
    const lower = height < LEAST_FOR_ALL_ROWS ? 0 : 0.25 * floor;
    if (this.current >= 0) {
      const [left, wide] = [this.xOf(this.current), Math.max(this.step, 5)];
      picture.box(left - wide / 2, TITLE - 6, wide, floor - TITLE + 10, `rgba(${NEUTRAL},0.3)`);
    }
    this.paintSizes(surface, scene, floor - 2 * lower);
    if (lower) {
      const longest = Math.max(...parts.map(generationsOf), 1);
      const best = parts[parts.length - 1].record;
      const [top, middle] = [floor - 2 * lower, floor - lower];
      const lasted = `Generations that it ${scene.hasPhases ? "lasted" : "stood"}`;
      this.paintBars(surface, lasted, [top, middle], longest, generationsOf);
      const shared = "Vertices that it shared with the run's best clique";
      this.paintBars(surface, shared, [middle, floor], best, ({ held }) => held);
    }
    this.paintAxis(surface, scene);
  }

  /** @param {number} place */
  xOf(place) {
    return LEFT + (place + 0.5) * this.step;
  }

  /**
   * Returns the function from a value to its height.
   * @param {Surface} surface
   * @param {number[]} rows the top, where the title is, and the bottom
   * @param {number[]} limits
   */
  paintScale({ width }, [top, bottom], [low, high]) {
    /** @param {number} value */
    const yOf = (value) => bottom - ((value - low) / (high - low)) * (bottom - top - TITLE);
    for (const value of [low, high]) {
      this.picture.box(LEFT, yOf(value), width - LEFT - RIGHT, 1, `rgba(${NEUTRAL},0.3)`);
      this.picture.write(count(value), LEFT - 6, yOf(value), "right", 12);
    }
    return yOf;
  }

  /**
   * @param {Surface} surface
   * @param {Scene} scene
   * @param {number} bottom
   */
  paintSizes(surface, { alongside, hasPhases }, bottom) {
    const { parts, picture, step } = this;
    const all = [...parts, ...alongside];
    const high = Math.max(...all.map(({ record }) => record));
    const low = Math.min(...all.map(({ began }) => began)) - 1;
    const yOf = this.paintScale(surface, [0, bottom], [low, high]);
    const records = parts.flatMap(({ record }, place) =>
      [-0.5, 0.5].map((side) => [this.xOf(place + side), yOf(record)]),
    );
    picture.line(records, surface.ink, 1.5);
    const radius = Math.min(Math.max(0.45 * step, 1.5), 5);
    for (const [place, part] of parts.entries()) {
      const [x, top] = [this.xOf(place), yOf(part.reached)];
      const stem = Math.min(Math.max(0.3 * step, 1), 3);
      picture.box(x - stem / 2, top, stem, yOf(part.began) - top, colourOf(part));
      this.paintDot(surface, [x, top], radius + (part.ending === "record" ? 1 : 0), colourOf(part));
    }

    let x = LEFT + picture.write("Clique size", LEFT, 10) + 16;
    const key = hasPhases ? { "set a record": CLIQUE, "did not": NEUTRAL } : {};
    for (const [text, colour] of Object.entries(key)) {
      this.paintDot(surface, [x, 10], 4, `rgb(${colour})`);
      x += picture.write(text, x + 8, 10) + 22;
    }
    picture.box(x - 4, 9, 12, 2, surface.ink);
    picture.write("record", x + 12, 10);
  }

  /**
   * @param {Surface} surface
   * @param {import("../shared/pictures/sheet.js").Point} centre
   * @param {number} radius
   * @param {string} colour
   */
  paintDot({ pen }, centre, radius, colour) {
    pen.fillStyle = colour;
    pen.beginPath();
    pen.arc(...centre, radius, 0, 2 * Math.PI);
    pen.fill();
  }

  /**
   * @param {Surface} surface
   * @param {string} title
   * @param {number[]} rows
   * @param {number} high
   * @param {(part: Part) => number} heightOf
   */
  paintBars(surface, title, [top, bottom], high, heightOf) {
    const yOf = this.paintScale(surface, [top + 4, bottom], [0, high]);
    this.picture.write(title, LEFT, top + 19);
    const wide = Math.min(0.7 * this.step, WIDEST_MARK);
    for (const [place, part] of this.parts.entries()) {
      const y = yOf(heightOf(part));
      this.picture.box(this.xOf(place) - wide / 2, y, wide, bottom - y, colourOf(part));
    }
  }

  /**
   * @param {Surface} surface
   * @param {Scene} scene
   */
  paintAxis({ width, height, ink }, { hasPhases, fork }) {
    const { parts, picture } = this;
    const [name, y] = [hasPhases ? "phase" : "record", height - 8];
    picture.write(`${name} 1`, LEFT, y);
    const last = parts[parts.length - 1].number;
    if (last > 1) picture.write(`${name} ${count(last)}`, width - RIGHT, y, "right");
    const place = parts.findLastIndex(({ first }) => first <= (fork ?? -1));
    if (place < 0) return;
    const x = this.xOf(place);
    const ends = [TITLE - 6, height - AXIS].map((each) => [x, each]);
    picture.line(ends, ink, 1.5, [4, 3]);
    picture.write("fork", x + 4, height - AXIS - 8);
  }
}
