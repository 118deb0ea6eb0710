// A graph with too many edges to draw: the vertices that matter, on a ring, with p as their bars.
import { Picture } from "../canvas.js";
import { CLIQUE, MISSING, NEUTRAL } from "../colours.js";
import { describeRing } from "./descriptions.js";
import { paintNames } from "./labels.js";
import { barColour, begin } from "./sheet.js";

/** @typedef {import("./model.js").Scene & { ring: import("../payloads.js").Ring }} RingScene */
/** @typedef {import("./sheet.js").Point} Point */

const BAR_SHARE = 0.27; // of the picture's radius, at p = 1
const CHORD_SHADES = 12;
const MOST_INK = 110; // in chords at full strength: more would fill the ring
const MOST_JOINED = 16; // the edges of a larger clique would hide the chords
const MOST_NAMED = 24;
const DASH = [5, 5]; // a missing edge is dashed, as in every picture
const FADED = 0.3; // the other chords, beside those of a selected vertex
const TURN = 2 * Math.PI;

export class RingPicture {
  /** @param {HTMLElement} element */
  constructor(element) {
    this.picture = new Picture(element, "graph", () => this.paint());
    /** @type {RingScene | null} */
    this.scene = null;
    this.marked = -1;
    /** @type {Point} */
    this.centre = [0, 0];
    this.radius = 0;
    this.barLength = 0;
    this.count = 1;
  }

  /**
   * @param {RingScene} scene
   * @param {number} marked a vertex to pick out, or −1
   */
  draw(scene, marked) {
    Object.assign(this, { scene, marked });
    this.paint();
  }

  /**
   * @param {number} place
   * @param {number} beyond the ring, in pixels
   * @returns {Point}
   */
  point(place, beyond = 0) {
    const angle = (TURN * place) / this.count;
    const distance = this.radius + beyond;
    const [x, y] = this.centre;
    return [x + distance * Math.sin(angle), y - distance * Math.cos(angle)];
  }

  /**
   * The vertex whose dot or bar is there, or −1.
   * @param {Point} point
   */
  vertexAt([x, y]) {
    const [right, up] = [x - this.centre[0], this.centre[1] - y];
    const beyond = Math.hypot(right, up) - this.radius;
    if (!this.scene || beyond < -16 || beyond > this.barLength + 8) return -1;
    const place = Math.round((Math.atan2(right, up) / TURN + 1) * this.count) % this.count;
    return this.scene.ring.vertices[place];
  }

  paint() {
    const { scene } = this;
    if (!scene) return;
    const { vertices } = scene.ring;
    const surface = begin(this.picture, describeRing(scene));
    if (!surface) return;
    const { pen, width, height } = surface;
    const room = Math.min(width, height) / 2 - 7;
    this.centre = [width / 2, height / 2];
    this.count = vertices.length;
    this.barLength = BAR_SHARE * room;
    this.radius = room - this.barLength;
    const spacing = (TURN * this.radius) / this.count;
    const dot = Math.min(Math.max(0.5 * spacing, 1.5), 5);
    const inside = new Set(scene.clique);
    const members = [...vertices.keys()].filter((place) => inside.has(vertices[place]));

    this.paintClique(pen, members);
    const isFocused = scene.neighbours && vertices.includes(this.marked);
    pen.globalAlpha = isFocused ? FADED : 1;
    this.paintChords(pen, scene);
    pen.globalAlpha = 1;
    if (scene.bars !== "none") this.paintBars(surface, scene, spacing, dot + 2);
    this.paintDots(pen, [...vertices.keys()], 0.65 * dot, `rgba(${NEUTRAL},0.7)`);
    this.paintDots(pen, members, dot + 0.6, `rgb(${CLIQUE})`);
    if (scene.ring.chordsAre === "edges" && members.length <= MOST_NAMED) {
      const labels = members.map((place) => {
        const text = scene.drawing.labels[vertices[place]];
        return { text, at: this.point(place), radius: dot, essential: true };
      });
      paintNames(surface, labels);
    }
    this.paintMark(surface, scene, dot);
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {[Point, Point][]} lines
   * @param {string} strokeStyle
   * @param {number} lineWidth
   */
  stroke(pen, lines, strokeStyle, lineWidth) {
    Object.assign(pen, { strokeStyle, lineWidth });
    // One by one: a canvas without a graphics card is slow on a path that crosses itself so often.
    for (const [from, to] of lines) {
      pen.beginPath();
      pen.moveTo(...from);
      pen.lineTo(...to);
      pen.stroke();
    }
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {number[]} members places
   */
  paintClique(pen, members) {
    const points = members.map((place) => this.point(place));
    if (points.length > MOST_JOINED) return;
    for (const [at, from] of points.entries()) {
      this.stroke(
        pen,
        points.slice(at + 1).map((to) => [from, to]),
        `rgba(${CLIQUE},0.5)`,
        1,
      );
    }
  }

  /**
   * A chord is as strong as the chance that a set drawn from p has both its ends.
   * @param {CanvasRenderingContext2D} pen
   * @param {RingScene} scene
   */
  paintChords(pen, { ring: { vertices, chords, chordsAre }, p, clashes }) {
    /** @type {[Point, Point][][]} */
    const byShade = Array.from({ length: CHORD_SHADES + 1 }, () => []);
    for (let at = 0; at < chords.length; at += 2) {
      const both = p[vertices[chords[at]]] * p[vertices[chords[at + 1]]];
      const shade = Math.round(CHORD_SHADES * Math.sqrt(both));
      const shown = chordsAre === "edges" ? Math.max(shade, 3) : shade;
      if (shown) byShade[shown].push([this.point(chords[at]), this.point(chords[at + 1])]);
    }
    const colour = chordsAre === "edges" ? NEUTRAL : MISSING;
    const ink = byShade.reduce(
      (sum, lines, shade) => sum + (shade * lines.length) / CHORD_SHADES,
      0,
    );
    // All the chords together are as dark as the count in the key says, wherever its pairs lie.
    const wanted =
      clashes === undefined ? MOST_INK : MOST_INK * (1 - Math.exp(-clashes / MOST_INK));
    const strength = Math.min(Math.sqrt(wanted / ink), 2);
    pen.setLineDash(chordsAre === "missing" ? DASH : []);
    for (const [shade, lines] of byShade.entries()) {
      const opacity = Math.min((1.25 * strength * shade) / CHORD_SHADES, 1);
      this.stroke(pen, lines, `rgba(${colour},${opacity})`, strength);
    }
    pen.setLineDash([]);
  }

  /**
   * @param {import("./sheet.js").Surface} surface
   * @param {RingScene} scene
   * @param {number} spacing
   * @param {number} foot where a bar begins, beyond the ring
   */
  paintBars({ pen, width }, { ring, p, bars }, spacing, foot) {
    const top = this.radius + foot + this.barLength;
    pen.beginPath();
    pen.arc(...this.centre, top, 0, TURN);
    Object.assign(pen, { strokeStyle: `rgba(${NEUTRAL},0.3)`, lineWidth: 1 }).stroke();
    const [x, y] = this.point(-this.count / 8, foot + this.barLength + 4);
    if (width > 200) this.picture.write(bars === "model" ? "p = 1" : "all", x, y - 4, "right", 12);
    /** @type {[Point, Point][]} */
    const lines = [];
    for (const [place, vertex] of ring.vertices.entries()) {
      const tip = foot + p[vertex] * this.barLength;
      if (p[vertex]) lines.push([this.point(place, foot), this.point(place, tip)]);
    }
    this.stroke(pen, lines, barColour(bars), Math.min(Math.max(0.8 * spacing, 1.1), 9));
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {number[]} places
   * @param {number} radius
   * @param {string} fillStyle
   */
  paintDots(pen, places, radius, fillStyle) {
    pen.fillStyle = fillStyle;
    for (const place of places) {
      pen.beginPath();
      pen.arc(...this.point(place), radius, 0, TURN);
      pen.fill();
    }
  }

  /**
   * The places to which the marked vertex has a chord. The ring holds only the strongest chords,
   * so all of them are known only for the selected vertex.
   * @param {RingScene} scene
   * @param {number} place
   */
  partners({ ring, selected, neighbours }, place) {
    if (!neighbours || selected !== this.marked) {
      return ring.chords.filter((_, at) => ring.chords[at ^ 1] === place);
    }
    const areJoined = ring.chordsAre === "edges";
    return [...ring.vertices.keys()].filter(
      (other) => other !== place && neighbours.has(ring.vertices[other]) === areJoined,
    );
  }

  /**
   * @param {import("./sheet.js").Surface} surface
   * @param {RingScene} scene
   * @param {number} dot
   */
  paintMark({ pen, ink }, scene, dot) {
    const place = scene.ring.vertices.indexOf(this.marked);
    if (place < 0) return;
    /** @type {[Point, Point][]} */
    const own = this.partners(scene, place).map((other) => [this.point(place), this.point(other)]);
    const areMissing = scene.ring.chordsAre === "missing";
    pen.setLineDash(areMissing ? [7, 5] : []);
    this.stroke(pen, own, areMissing ? `rgb(${MISSING})` : ink, 2.2);
    pen.setLineDash([]);
    this.stroke(pen, [[this.point(place), this.point(place, this.barLength + dot + 4)]], ink, 1.5);
    this.paintDots(pen, [place], dot + 2.5, ink);
  }
}
