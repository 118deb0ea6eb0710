// Paints a layout on a canvas: the edges, the vertices, and why the marked vertex is in or out.
import { CLIQUE, MISSING, MODEL, NEUTRAL } from "../../colours.js";
import { paintNames } from "../labels.js";
import { EdgeImage } from "./edges.js";
import { rimWidth } from "./layout.js";

/** @typedef {import("./layout.js").Layout} Layout */
/** @typedef {import("../sheet.js").Point} Point */
/** @typedef {import("../sheet.js").Surface} Surface */

const MARGIN = 9; // pixels around the disc
const LARGEST_IMAGE = 800; // pixels a side: a larger one is too slow, so this one is stretched
const SHADES = 24;
const SMALLEST_ROUND = 1.3; // pixels of the screen: a smaller dot may be a square, which is quicker
const SMALLEST_RINGED = 4.2; // pixels: a smaller member has no room for its blue, and is all orange
const BEHIND_A_MARK = 0.25; // the opacity of the clique's edges
const DASH = [7, 5];
const TURN = 2 * Math.PI;

/** @param {string} colour as "red,green,blue" */
const channels = (colour) => colour.split(",").map(Number);

const EDGE_ON_LIGHT = channels(CLIQUE);
// A thin orange line turns brown on a dark page, unless it is brightened.
const EDGE_ON_DARK = EDGE_ON_LIGHT.map((channel) => 1.2 * channel + 20);

/**
 * From a weight of 0 to one of 1. Blue is kept for the model.
 * @param {import("../../payloads.js").Bars} bars
 * @param {boolean} dark
 */
function shadesFor(bars, dark) {
  const faintest = dark ? [96, 103, 117] : [176, 182, 193];
  const fullest = channels({ model: MODEL, shares: NEUTRAL, none: CLIQUE }[bars]);
  return Array.from({ length: SHADES + 1 }, (_, shade) => {
    const share = Math.min(1.3 * (shade / SHADES), 1);
    return `rgb(${faintest.map((low, at) => Math.round(low + (fullest[at] - low) * share))})`;
  });
}

/** The layout's disc, as large as the canvas allows. */
export class Disc {
  /**
   * @param {Layout} layout
   * @param {{ width: number, height: number }} canvas
   */
  constructor(layout, { width, height }) {
    this.layout = layout;
    this.centre = [width / 2, height / 2];
    this.radius = Math.max(Math.min(width, height) / 2 - MARGIN, 1);
    const count = layout.x.length;
    const pitchAtRim = this.radius * Math.sqrt((TURN * rimWidth(count)) / count);
    this.fullDot = this.radius * layout.fullDot;
    this.emptyDot = Math.min(0.21 * pitchAtRim + 0.2, 0.55 * this.fullDot, this.radius / 80);
  }

  /**
   * @param {number} vertex
   * @returns {Point}
   */
  placeOf(vertex) {
    const { layout, centre, radius } = this;
    return [centre[0] + radius * layout.x[vertex], centre[1] + radius * layout.y[vertex]];
  }

  /**
   * @param {Point} point on the canvas
   * @returns {Point}
   */
  inLayout([x, y]) {
    return [(x - this.centre[0]) / this.radius, (y - this.centre[1]) / this.radius];
  }

  /**
   * A member is large enough to be seen, however small its weight.
   * @param {number} vertex
   */
  dotOf(vertex) {
    const { weight, membership } = this.layout;
    const growth = (0.72 + 0.28 * membership[vertex]) * weight[vertex] ** 0.75;
    const least = 0.5 * membership[vertex];
    return this.emptyDot + (this.fullDot - this.emptyDot) * (least + (1 - least) * growth);
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Point} centre
 * @param {number} radius
 */
function circle(pen, [x, y], radius) {
  pen.beginPath();
  pen.arc(x, y, radius, 0, TURN);
}

/** Keeps the edges' image and a canvas for it, from one frame to the next. */
export class EdgePainter {
  constructor() {
    /** @type {EdgeImage | null} */
    this.image = null;
    this.canvas = document.createElement("canvas");
  }

  /**
   * @param {Surface} surface
   * @param {Disc} disc
   * @param {{ dark: boolean, isBehindAMark: boolean }} look
   */
  paint({ pen }, { layout, centre, radius }, { dark, isBehindAMark }) {
    const { canvas } = this;
    const extent = 2 * (radius + MARGIN);
    const side = Math.min(Math.round(extent * Math.min(devicePixelRatio, 2)), LARGEST_IMAGE);
    const colour = dark ? EDGE_ON_DARK : EDGE_ON_LIGHT;
    if (side !== this.image?.side || colour !== this.image.colour) {
      this.image = new EdgeImage(side, colour);
      Object.assign(canvas, { width: side, height: side });
    }
    this.image.draw(layout, (radius * side) / extent);
    canvas.getContext("2d")?.putImageData(new ImageData(this.image.pixels, side), 0, 0);
    // On whole pixels, the image is not blurred.
    const [left, top] = centre.map((middle) => Math.round(middle - extent / 2));
    pen.globalAlpha = isBehindAMark ? BEHIND_A_MARK : 1;
    pen.drawImage(canvas, left, top, extent, extent);
    pen.globalAlpha = 1;
  }
}

/**
 * The likelier vertices lie on top, and the clique's above all.
 * @param {Surface} surface
 * @param {Disc} disc
 * @param {import("../model.js").Scene} scene
 */
export function paintVertices({ pen }, disc, { bars, dark }) {
  const { weight, membership } = disc.layout;
  const shades = shadesFor(bars, dark);
  /** @param {number} vertex */
  const shadeOf = (vertex) => Math.round(SHADES * Math.sqrt(weight[vertex]));
  /** @type {number[][]} */
  const outsidersByShade = shades.map(() => []);
  const members = [];
  for (let vertex = 0; vertex < weight.length; vertex++) {
    if (membership[vertex]) members.push(vertex);
    else outsidersByShade[shadeOf(vertex)].push(vertex);
  }
  for (const [shade, outsiders] of outsidersByShade.entries()) {
    pen.fillStyle = shades[shade];
    for (const vertex of outsiders) paintDot(pen, disc.placeOf(vertex), disc.dotOf(vertex));
  }
  for (const vertex of members.sort((u, v) => membership[u] - membership[v])) {
    pen.fillStyle = shades[shadeOf(vertex)];
    paintMember(pen, disc, vertex);
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Point} centre
 * @param {number} radius
 */
function paintDot(pen, centre, radius) {
  if (radius * devicePixelRatio < SMALLEST_ROUND) {
    const side = radius * Math.sqrt(Math.PI); // for the same area
    pen.fillRect(centre[0] - side / 2, centre[1] - side / 2, side, side);
    return;
  }
  circle(pen, centre, radius);
  pen.fill();
}

/**
 * An orange ring around the vertex's own shade, which the pen holds. It grows as the vertex enters.
 * @param {CanvasRenderingContext2D} pen
 * @param {Disc} disc
 * @param {number} vertex
 */
function paintMember(pen, disc, vertex) {
  const shade = pen.fillStyle;
  const place = disc.placeOf(vertex);
  const radius = disc.dotOf(vertex);
  const fullRing = disc.fullDot < SMALLEST_RINGED ? radius : Math.max(0.34 * radius, 1.3);
  const core = radius - fullRing * disc.layout.membership[vertex];
  pen.fillStyle = `rgb(${CLIQUE})`;
  paintDot(pen, place, radius);
  pen.fillStyle = shade;
  if (core > 0) paintDot(pen, place, core);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Disc} disc
 * @param {number} vertex
 * @param {number[]} others
 */
function strokeFan(pen, disc, vertex, others) {
  // One by one, as a canvas without a graphics card is slow on a path that overlaps itself.
  for (const other of others) {
    pen.beginPath();
    pen.moveTo(...disc.placeOf(other));
    pen.lineTo(...disc.placeOf(vertex));
    pen.stroke();
  }
}

/**
 * A member's edges to all the others.
 * @param {Surface} surface
 * @param {Disc} disc
 * @param {number} member
 * @param {number[]} clique
 */
export function paintOwnEdges({ pen }, disc, member, clique) {
  pen.strokeStyle = `rgb(${CLIQUE})`;
  pen.lineWidth = Math.min((0.4 * disc.radius) / clique.length, 3);
  const others = clique.filter((other) => other !== member);
  strokeFan(pen, disc, member, others);
}

/**
 * The edges that an outsider lacks, and a ring around each member that keeps it out.
 * @param {Surface} surface
 * @param {Disc} disc
 * @param {number} outsider
 * @param {number[]} strangers
 */
export function paintMissingEdges({ pen }, disc, outsider, strangers) {
  pen.strokeStyle = `rgb(${MISSING})`;
  pen.lineWidth = Math.min(8 / Math.sqrt(strangers.length), 2.6);
  pen.setLineDash(DASH);
  strokeFan(pen, disc, outsider, strangers);
  pen.setLineDash([]);
  for (const stranger of strangers) {
    circle(pen, disc.placeOf(stranger), disc.dotOf(stranger) + 2);
    pen.stroke();
  }
}

/**
 * @param {Surface} surface
 * @param {Disc} disc
 * @param {number} vertex
 */
export function paintMark({ pen, ink, paper }, disc, vertex) {
  circle(pen, disc.placeOf(vertex), Math.max(disc.dotOf(vertex) + 3, 6));
  Object.assign(pen, { strokeStyle: paper, lineWidth: 5 }).stroke();
  Object.assign(pen, { strokeStyle: ink, lineWidth: 2.5 }).stroke();
}

/**
 * @param {Surface} surface
 * @param {Disc} disc
 * @param {import("../model.js").Scene} scene
 */
export function paintMembersNames(surface, disc, { clique, drawing }) {
  const { x, y } = disc.layout;
  const labels = clique.map((vertex) => ({
    text: drawing.labels[vertex],
    at: disc.placeOf(vertex),
    radius: disc.dotOf(vertex) + 1,
    essential: true,
    facing: Math.atan2(y[vertex], x[vertex]),
  }));
  paintNames(surface, labels);
}

/**
 * On a plate in the middle, so that a saved picture has it too.
 * @param {Surface} surface
 * @param {Disc} disc
 * @param {string[]} lines
 */
export function paintNote({ pen, ink, paper, font, scale }, { centre: [x, y] }, lines) {
  const size = 13 * Math.min(scale, 1.15);
  const leading = 1.25 * size;
  Object.assign(pen, { font: `${size}px ${font}`, textAlign: "center", textBaseline: "middle" });
  const width = Math.max(...lines.map((line) => pen.measureText(line).width)) + size;
  const height = lines.length * leading + size / 2;
  pen.beginPath();
  pen.roundRect(x - width / 2, y - height / 2, width, height, size / 2);
  Object.assign(pen, { fillStyle: paper }).fill();
  pen.fillStyle = ink;
  for (const [at, line] of lines.entries()) {
    pen.fillText(line, x, y + (at - (lines.length - 1) / 2) * leading);
  }
}
