// A tiny puzzle turns into its graph, and pointing at either lights the other.
import { Picture } from "../shared/canvas.js";
import { MODEL } from "../shared/colours.js";
import { prefersStillness } from "../shared/page/keys.js";
import { begin } from "../shared/pictures/sheet.js";
import { Easel, grey, orange, partWay } from "./easel.js";
import { nearest, PuzzleFigure } from "./figure.js";

/** @typedef {import("./easel.js").Point} Point */

const PAUSE_MS = 700;
const FLIGHT_MS = 1600;
const EDGES_MS = 900;
const DOT = 9; // pixels, as are the next two
const ROOM_FOR_NAMES = 58;
const REACH = 34;

/** @param {number} share */
function eased(share) {
  const clamped = Math.min(Math.max(share, 0), 1);
  return clamped * clamped * (3 - 2 * clamped);
}

export class WhyPicture {
  /**
   * @param {HTMLElement} element which takes the focus
   * @param {(sentence: string) => void} say
   */
  constructor(element, say) {
    this.element = element;
    this.say = say;
    this.picture = new Picture(element, "", () => this.paint());
    /** @type {{ tiny: import("./payloads.js").TinyPuzzle, figure: PuzzleFigure } | null} */
    this.state = null;
    /** @type {Point[]} each vertex on the puzzle, and then each in the graph, in pixels */
    this.places = [];
    this.pointed = -1;
    this.startedAt = 0;
    this.request = 0;
    /** @param {PointerEvent} event */
    const point = ({ offsetX, offsetY }) => {
      const place = nearest(this.places, [offsetX, offsetY], REACH);
      this.pointAt(place < 0 ? -1 : place % (this.places.length / 2));
    };
    element.addEventListener("pointermove", point);
    element.addEventListener("pointerdown", point);
    element.addEventListener("keydown", (event) => {
      const by = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
      const count = this.places.length / 2;
      if (!by || !count) return;
      event.preventDefault();
      this.pointAt((Math.max(this.pointed + by, -1) + count) % count);
    });
  }

  /** @param {import("./payloads.js").TinyPuzzle} tiny */
  open(tiny) {
    this.state = { tiny, figure: new PuzzleFigure(tiny.drawing) };
    this.startedAt = prefersStillness() ? -Infinity : performance.now() + PAUSE_MS;
    this.pointed = Number.NaN;
    this.pointAt(-1);
  }

  get partners() {
    const edges = this.state?.tiny.edges.filter((edge) => edge.includes(this.pointed)) ?? [];
    return edges.map(([one, other]) => one + other - this.pointed);
  }

  get inOrange() {
    return this.pointed < 0 ? (this.state?.tiny.clique ?? []) : [this.pointed];
  }

  /** Whether the orange choices are the visitor's own, which may then clash. */
  get isByHand() {
    return false;
  }

  /** @returns {[number, number][]} */
  get clashes() {
    return [];
  }

  /** @param {number} vertex */
  pointAt(vertex) {
    if (!this.state || vertex === this.pointed) return;
    this.pointed = vertex;
    const { labels } = this.state.tiny;
    const { length } = this.partners;
    this.element.dataset.pointed = labels[vertex] ?? "";
    this.say(
      vertex < 0
        ? "Point at the puzzle or at a dot, to find it in the other."
        : `${labels[vertex]} fits with ${length} of the other ${labels.length - 1} choices, in blue.`,
    );
    this.paint();
  }

  paint() {
    cancelAnimationFrame(this.request);
    if (!this.state) return;
    const { tiny, figure } = this.state;
    const sizes = `${tiny.labels.length} dots and ${tiny.edges.length} lines`;
    const surface = begin(this.picture, `A tiny puzzle beside its graph, which has ${sizes}.`);
    if (!surface) return;
    const { width, height } = surface;
    const isWide = width > height;
    const [wide, high] = isWide ? [width / 2, height] : [width, height / 2];
    const scene = figure.emptyScene();
    const shown = this.inOrange;
    scene.chosen = shown.map((vertex) => figure.choices[vertex]);
    scene.clashes = this.clashes.map(([one, other]) => [
      figure.choices[one],
      figure.choices[other],
    ]);
    for (const choice of scene.chosen) scene.presence[choice] = 1;
    // A faint mark for every choice shows what there is to point at.
    for (const choice of figure.script.keys ? figure.choices : []) scene.p[choice] = 0.03;
    for (const vertex of this.partners) scene.p[figure.choices[vertex]] = 0.55;
    figure.paint(surface, [0, 0, wide - 8, high - 8], scene);

    const centre = isWide ? [1.5 * wide, high / 2] : [wide / 2, 1.5 * high];
    const radius = Math.min(wide / 2 - ROOM_FOR_NAMES, high / 2 - ROOM_FOR_NAMES / 1.5);
    /** @type {(vertex: number, beyond?: number) => Point} */
    const onCircle = (vertex, beyond = 0) => {
      const angle = (2 * Math.PI * vertex) / tiny.labels.length;
      const [right, up] = [Math.sin(angle), Math.cos(angle)];
      return [centre[0] + right * (radius + 1.4 * beyond), centre[1] - up * (radius + beyond)];
    };
    const starts = tiny.labels.map((_, vertex) => figure.pixelsOf(figure.placeOf(vertex)));
    const elapsed = performance.now() - this.startedAt;
    const dots = starts.map((start, vertex) =>
      partWay(start, onCircle(vertex), eased(elapsed / FLIGHT_MS)),
    );
    this.places = [...starts, ...dots];
    this.paintGraph(
      new Easel(surface, 1),
      dots,
      shown,
      eased((elapsed - FLIGHT_MS) / EDGES_MS),
      onCircle,
    );
    if (elapsed < FLIGHT_MS + EDGES_MS) this.request = requestAnimationFrame(() => this.paint());
  }

  /**
   * @param {Easel} easel
   * @param {Point[]} dots
   * @param {number[]} inOrange
   * @param {number} strength of the lines and names, which come last
   * @param {(vertex: number, beyond: number) => Point} onCircle
   */
  paintGraph(easel, dots, inOrange, strength, onCircle) {
    const { edges = [], labels = [] } = this.state?.tiny ?? {};
    const { partners } = this;
    easel.pen.globalAlpha = strength;
    for (const [one, other] of edges) easel.line(dots[one], dots[other], grey(0.45));
    for (const other of partners) easel.line(dots[this.pointed], dots[other], `rgb(${MODEL})`, 2.5);
    for (const [one, other] of edges) {
      const isInClique = inOrange.includes(one) && inOrange.includes(other);
      if (isInClique) easel.line(dots[one], dots[other], orange(), 3);
    }
    for (const [one, other] of this.clashes) easel.clash(dots[one], dots[other]);
    for (const [vertex, label] of labels.entries()) {
      easel.write(label.split(" (")[0], onCircle(vertex, 23), 14, easel.ink);
    }
    easel.pen.globalAlpha = 1;
    for (const [vertex, dot] of dots.entries()) {
      const plain = partners.includes(vertex) ? `rgb(${MODEL})` : grey();
      easel.disc(dot, DOT, inOrange.includes(vertex) ? orange() : plain);
    }
    if (!this.isByHand || this.pointed < 0) return;
    for (const place of [this.pointed, this.pointed + dots.length])
      easel.ring(this.places[place], place < dots.length ? 3 * DOT : DOT + 5, grey());
  }
}
