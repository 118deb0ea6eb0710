// The clique's edges, as an image. A canvas without a graphics card takes too long to stroke
// thousands of lines, and they would merge. So their ink is added up here, and then given contrast.
import { INNER_RADIUS } from "./layout.js";

/** @typedef {import("./layout.js").Layout} Layout */

const FAINTEST_EDGE = 0.55; // between vertices with p = 0, as a share of the ink at p = 1
const MEAN_CHORD = 4 / Math.PI; // in a circle of radius 1
const LONE_EDGE = 0.13; // the opacity below which contrast may not push an edge that runs alone
const TONES = 512;
const TONES_TO_HALF = 64; // the tone at which a pixel is half covered

/**
 * Calls `visit` once for each pair that shares a clique, with the opacity of those that it shares.
 * @param {Layout["cliques"]} cliques
 * @param {(u: number, v: number, opacity: number) => void} visit
 */
export function forEachEdge(cliques, visit) {
  const vertices = [...new Set(cliques.flatMap(({ members }) => members))];
  const opacities = cliques.map(({ members, opacity }) => {
    const inside = new Set(members);
    return Float32Array.from(vertices, (vertex) => (inside.has(vertex) ? opacity : 0));
  });
  for (let first = 0; first < vertices.length; first++) {
    for (let second = 0; second < first; second++) {
      let opacity = 0;
      for (const each of opacities) opacity += Math.min(each[first], each[second]);
      if (opacity) visit(vertices[first], vertices[second], opacity);
    }
  }
}

/** @param {Layout} layout */
function edgeCount({ cliques }) {
  const counts = cliques.map(({ members: { length }, opacity }) => (opacity * length ** 2) / 2);
  return counts.reduce((sum, count) => sum + count, 0);
}

/** A square of pixels, whose centre is the layout's. */
export class EdgeImage {
  /**
   * @param {number} side
   * @param {number[]} colour as red, green and blue
   */
  constructor(side, colour) {
    this.side = side;
    this.colour = colour;
    this.ink = new Float32Array(side * side);
    /** Red, green, blue and opacity for each pixel. */
    this.pixels = new Uint8ClampedArray(4 * side * side);
    const [clearPixel] = new Uint32Array(Uint8ClampedArray.of(...colour, 0).buffer);
    new Uint32Array(this.pixels.buffer).fill(clearPixel);
  }

  /**
   * @param {Layout} layout
   * @param {number} radius of the layout's disc in pixels, which must leave a margin for the lines
   */
  draw(layout, radius) {
    const { x, y, weight } = layout;
    const centre = this.side / 2;
    const innerRadius = INNER_RADIUS * radius;
    const linesOnAPixel = (edgeCount(layout) * MEAN_CHORD) / (Math.PI * innerRadius);
    const width = Math.max(Math.min(0.4 / linesOnAPixel, radius / 90), 1);
    forEachEdge(layout.cliques, (u, v, opacity) => {
      const strength = FAINTEST_EDGE + (1 - FAINTEST_EDGE) * Math.sqrt(weight[u] * weight[v]);
      const from = [centre + radius * x[u], centre + radius * y[u]];
      const to = [centre + radius * x[v], centre + radius * y[v]];
      this.addLine(from, to, width, opacity * strength);
    });
    this.develop(linesOnAPixel * width);
  }

  /**
   * @param {number[]} from
   * @param {number[]} to
   * @param {number} width
   * @param {number} amount of ink on a pixel that it covers
   */
  addLine(from, to, width, amount) {
    const { ink, side } = this;
    const isSteep = Math.abs(to[1] - from[1]) > Math.abs(to[0] - from[0]);
    const [along, across] = isSteep ? [1, 0] : [0, 1];
    const [strideAlong, strideAcross] = isSteep ? [side, 1] : [1, side];
    const [start, end] = from[along] < to[along] ? [from, to] : [to, from];
    const slope = (end[across] - start[across]) / (end[along] - start[along]);
    const first = Math.round(start[along]);
    const last = Math.round(end[along]);
    const middle = start[across] + slope * (first + 0.5 - start[along]);
    // A slanted line is thicker across the pixels. It is made of strands that are one pixel thick.
    const thickness = width * Math.hypot(1, slope);
    const strands = Math.round(thickness);
    const strandInk = (amount * thickness) / strands;
    for (let strand = 0; strand < strands; strand++) {
      let border = middle - strands / 2 + strand;
      for (let step = first; step < last; step++, border += slope) {
        const pixel = border | 0;
        const spilled = strandInk * (border - pixel);
        const at = step * strideAlong + pixel * strideAcross;
        ink[at] += strandInk - spilled;
        ink[at + strideAcross] += spilled;
      }
    }
  }

  /**
   * Turns the ink into opacity, and wipes it. The more the lines overlap, the steeper the contrast.
   * @param {number} usualInk on a pixel inside the clique
   */
  develop(usualInk) {
    const { ink, pixels } = this;
    const halfCovered = 0.3 + 0.92 * usualInk;
    const contrast = 1.3 + 0.5 * usualInk;
    const tonesPerInk = TONES_TO_HALF / halfCovered;
    const opacities = Uint8Array.from({ length: TONES }, (_, tone) => {
      const odds = (tone / TONES_TO_HALF) ** contrast;
      const least = LONE_EDGE * Math.tanh((2.5 * tone) / tonesPerInk);
      return 255 * (least + ((1 - least) * odds) / (1 + odds));
    });
    for (let at = 0; at < ink.length; at++) {
      pixels[4 * at + 3] = opacities[Math.min(ink[at] * tonesPerInk, TONES - 1) | 0];
    }
    ink.fill(0);
  }
}
