// One moment of a run: its model and fittest clique on the graph, a key, and the whole vector.
import { PuzzlePicture } from "../../puzzles/picture.js";
import { count } from "../canvas.js";
import { MODEL, NEUTRAL } from "../colours.js";
import { GraphView } from "../graph.js";
import { aboutMoment } from "./descriptions.js";
import { RingPicture } from "./ring.js";
import { barColour, part } from "./sheet.js";
import { VectorPicture } from "./vector.js";

/**
 * @typedef {object} Scene
 * @property {import("../payloads.js").Drawing} drawing
 * @property {import("../payloads.js").Ring | null} ring null for a graph that is drawn in full
 * @property {import("../payloads.js").Bars} bars what `p` stands for
 * @property {Float32Array} p
 * @property {number[]} clique
 * @property {number} [clashes] the missing edges expected in a set drawn from p
 * @property {number} [selected]
 * @property {Set<number>} [neighbours] of the selected vertex
 * @property {boolean} dark
 * @property {boolean} [isFinal] the run has come to rest on its record
 */

const MARKUP = `
  <div class="model-stage"><div class="model-ring"></div><div class="model-graph"></div><div class="model-puzzle"></div></div>
  <ul class="model-key">
    <li class="key-bars"></li><li class="key-clique"></li><li class="key-chords"></li>
  </ul>
  <div class="model-vector"></div>
  <div class="model-tip" hidden></div>`;

/** @param {import("../payloads.js").Ring} ring */
export const aboutRing = ({ vertices }) =>
  `The ring shows the ${count(vertices.length)} vertices that this part of the run uses most. They are sorted so that its last clique is one arc.`;

/** @param {Scene} scene */
function aboutChords({ ring, clashes, bars }) {
  if (ring?.chordsAre === "edges") return "A line is an edge between two of these vertices.";
  const clash = "Two vertices that are not joined are never in the same clique.";
  if (bars !== "model" || clashes === undefined) return clash;
  return `${clash} A set picked by p has about ${count(clashes)} such pairs.`;
}

export class ModelView {
  /**
   * @param {HTMLElement} element
   * @param {(vertex: number) => void} [onPick]
   * @param {HTMLElement} [vectorPlace] if the whole vector is not to stand below the key
   */
  constructor(element, onPick, vectorPlace) {
    element.innerHTML = MARKUP;
    element.classList.add("model");
    this.element = element;
    this.ring = new RingPicture(part(element, ".model-ring"));
    this.graph = new GraphView(part(element, ".model-graph"));
    this.puzzle = new PuzzlePicture(part(element, ".model-puzzle"), "puzzle");
    this.vector = new VectorPicture(part(element, ".model-vector"));
    vectorPlace?.append(this.vector.picture.element);
    /** @type {Scene | null} */
    this.scene = null;
    this.pointed = -1;
    this.listen(this.ring.picture.canvas, (point) => this.ring.vertexAt(point), onPick);
    this.listen(this.graph.canvas, () => this.graph.nearest(), onPick);
    this.listen(this.puzzle.picture.canvas, (point) => this.puzzle.vertexAt(point), onPick);
    this.listen(this.vector.picture.canvas, (point) => this.vector.vertexAt(point), onPick);
  }

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {(point: import("./sheet.js").Point) => number} vertexAt
   * @param {(vertex: number) => void} [onPick]
   */
  listen(canvas, vertexAt, onPick) {
    /** @param {PointerEvent} event */
    const point = (event) => {
      this.pointAt(vertexAt([event.offsetX, event.offsetY]));
      this.moveTip(event);
    };
    canvas.addEventListener("pointermove", point);
    canvas.addEventListener("pointerdown", point);
    // A finger leaves as soon as it has tapped, and what it tapped should stay marked.
    canvas.addEventListener("pointerleave", ({ pointerType }) => {
      if (pointerType !== "touch") this.pointAt(-1);
    });
    if (onPick) canvas.addEventListener("click", () => onPick(this.pointed));
  }

  /** @param {number} vertex */
  pointAt(vertex) {
    if (vertex === this.pointed) return;
    this.pointed = vertex;
    if (this.scene) this.draw(this.scene);
  }

  /** @param {PointerEvent} event */
  moveTip({ clientX, clientY }) {
    const tip = part(this.element, ".model-tip");
    const { left, top, width } = this.element.getBoundingClientRect();
    const x = Math.min(clientX - left - tip.offsetWidth / 2, width - tip.offsetWidth);
    tip.style.left = `${Math.max(x, 0)}px`;
    const isHigh = clientY - top < this.element.clientHeight / 3; // there, the bars point upwards
    tip.style.top = `${clientY - top + (isHigh ? 44 : -tip.offsetHeight - 18)}px`;
  }

  /** @param {Scene} scene */
  draw(scene) {
    if (scene.drawing.id !== this.scene?.drawing.id) this.pointed = -1;
    this.scene = scene;
    const { drawing, ring, bars, p, clique, dark, neighbours, selected = -1 } = scene;
    const marked = this.pointed >= 0 ? this.pointed : selected;
    part(this.element, ".model-ring").hidden = !ring;
    part(this.element, ".model-graph").hidden = Boolean(ring || drawing.puzzle);
    part(this.element, ".model-puzzle").hidden = !drawing.puzzle;
    this.vector.picture.element.hidden = bars === "none";
    if (drawing.puzzle) this.drawPuzzle(drawing.puzzle, scene, marked);
    else if (ring) this.ring.draw({ ...scene, ring }, marked);
    else {
      const shaded = bars === "model" ? p : undefined;
      const graph = /** @type {{ draw(scene: object): void }} */ (this.graph); // it is not typed
      const focus = neighbours ? selected : marked; // the neighbours are the selected one's
      graph.draw({ drawing, p: shaded, clique, dark, focus, neighbours });
      this.graph.canvas.setAttribute("aria-description", aboutMoment(scene));
    }
    this.writeKey(scene);
    this.vector.draw(scene, marked);
    this.writeTip(scene);
    this.element.dataset.marked = drawing.labels[marked] ?? "";
  }

  /**
   * @param {import("../payloads.js").PuzzleDrawing} puzzle
   * @param {Scene} scene
   * @param {number} marked
   */
  drawPuzzle(puzzle, { p, bars, clique, isFinal }, marked) {
    const shade = bars === "model" ? MODEL : NEUTRAL;
    this.puzzle.draw(puzzle, { p: bars === "none" ? undefined : p, clique, shade, isFinal });
    this.puzzle.setMark(marked < 0 ? undefined : this.puzzle.figure?.placeOf(marked));
  }

  /** @param {Scene} scene */
  writeKey(scene) {
    const { drawing, ring, bars, clique } = scene;
    const barKey = part(this.element, ".key-bars");
    // Without bars in sight, p is only the shade of a vertex, and a share is not shown at all.
    const hasBars = Boolean(ring) || this.element.contains(this.vector.picture.element);
    barKey.hidden = bars === "none" || (bars === "shares" && !hasBars && !drawing.puzzle);
    barKey.classList.toggle("shade", !hasBars);
    barKey.style.setProperty("--swatch", barColour(bars));
    barKey.textContent = bars === "model" ? "chance p to be picked" : "share of the cliques";
    const size = drawing.puzzle && this.puzzle.figure?.counted(clique.length);
    part(this.element, ".key-clique").textContent = `clique of ${size || count(clique.length)}`;
    const chordKey = part(this.element, ".key-chords");
    chordKey.hidden = !ring || (bars === "none" && ring.chordsAre === "missing");
    chordKey.dataset.chords = ring?.chordsAre;
    chordKey.textContent = ring?.chordsAre === "edges" ? "joined" : "not joined";
    chordKey.title = aboutChords(scene);
  }

  /** @param {Scene} scene */
  writeTip({ drawing, ring, bars, p }) {
    const vertex = this.pointed;
    const tip = part(this.element, ".model-tip");
    tip.hidden = vertex < 0;
    if (tip.hidden) return;
    const facts = [`Vertex ${drawing.labels[vertex]}`];
    if (bars === "model") facts.push(`p = ${p[vertex].toFixed(2)}`);
    if (bars === "shares") facts.push(`in ${Math.round(100 * p[vertex])}% of the cliques`);
    facts.push(`degree ${count(drawing.degrees[vertex])}`);
    if (ring && !ring.vertices.includes(vertex)) facts.push("not on the ring");
    tip.textContent = facts.join(" · ");
  }
}
