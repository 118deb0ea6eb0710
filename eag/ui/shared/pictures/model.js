// One moment of a run: its model and fittest clique on the graph, a key, and the whole vector.
import { PuzzlePicture } from "../../puzzles/picture.js";
import { count } from "../canvas.js";
import { MODEL, NEUTRAL } from "../colours.js";
import { GraphView } from "../graph.js";
import { part } from "../page/elements.js";
import { WebPicture } from "./clique_web/picture.js";
import { aboutMoment, aboutPointed } from "./descriptions.js";
import { Marking } from "./marking.js";
import { barColour } from "./sheet.js";
import { VectorPicture } from "./vector.js";

/**
 * @typedef {object} Scene
 * @property {import("../payloads.js").Drawing} drawing
 * @property {import("../payloads.js").Bars} bars what `p` stands for
 * @property {Float32Array} p which must not change afterwards, as a glide starts from it
 * @property {number[]} clique
 * @property {number[]} lastClique of the phase, whose vertices the web spreads evenly
 * @property {(vertex: number) => Promise<Set<number> | null>} neighboursOf null if unknown
 * @property {number} glideSeconds until the next moment; with 0 it jumps
 * @property {boolean} dark
 * @property {boolean} [isFinal] the run has come to rest on its record
 * @property {number} [selected] a vertex that is marked while no other is pointed at
 */

/** @typedef {import("./marking.js").Mark} Mark */

const HEADER_PIXELS = 60; // at the top of the window, where a page's header may cover the tip

const MARKUP = `
  <div class="model-stage">
    <div class="model-web"></div><div class="model-graph"></div><div class="model-puzzle"></div>
  </div>
  <ul class="model-key"><li class="key-bars"></li><li class="key-clique"></li></ul>
  <div class="model-vector"></div>
  <div class="model-tip" hidden></div>`;

/** @param {import("../payloads.js").Drawing} drawing */
export const isDrawnAsWeb = ({ edges, puzzle }) => !edges && !puzzle;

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
    this.web = new WebPicture(part(element, ".model-web"));
    this.graph = new GraphView(part(element, ".model-graph"));
    this.puzzle = new PuzzlePicture(part(element, ".model-puzzle"), "puzzle");
    this.vector = new VectorPicture(part(element, ".model-vector"));
    vectorPlace?.append(this.vector.picture.element);
    /** @type {Scene | null} */
    this.scene = null;
    this.pointed = -1;
    this.marking = new Marking(() => this.redraw());
    this.listen(this.web.picture.canvas, (point) => this.web.vertexAt(point), onPick);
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
    const point = ({ offsetX, offsetY }) => {
      const vertex = vertexAt([offsetX, offsetY]);
      if (canvas === this.web.picture.canvas) this.web.hold(vertex);
      this.pointAt(vertex);
    };
    const forget = () => this.pointAt(-1);
    canvas.addEventListener("pointermove", point);
    canvas.addEventListener("pointerdown", point);
    canvas.addEventListener("pointercancel", forget);
    canvas.addEventListener("pointerleave", ({ pointerType }) => {
      this.web.hold(-1);
      // A finger leaves as soon as it has tapped, so its vertex stays marked until the next touch.
      if (pointerType !== "touch") forget();
      else document.addEventListener("pointerdown", forget, { capture: true, once: true });
    });
    if (onPick) canvas.addEventListener("click", () => onPick(this.pointed));
  }

  /** @param {number} vertex */
  pointAt(vertex) {
    if (vertex === this.pointed) return;
    this.pointed = vertex;
    this.redraw();
  }

  redraw() {
    if (this.scene) this.draw(this.scene);
  }

  /** @param {Scene} scene */
  draw(scene) {
    if (scene.drawing.id !== this.scene?.drawing.id) this.pointed = -1;
    this.scene = scene;
    const { drawing, bars, selected = -1 } = scene;
    const marked = this.pointed >= 0 ? this.pointed : selected;
    const mark = this.marking.markOf(marked, scene);
    const isWeb = isDrawnAsWeb(drawing);
    part(this.element, ".model-web").hidden = !isWeb;
    part(this.element, ".model-graph").hidden = isWeb || Boolean(drawing.puzzle);
    part(this.element, ".model-puzzle").hidden = !drawing.puzzle;
    this.vector.picture.element.hidden = bars === "none";
    if (drawing.puzzle) this.drawPuzzle(drawing.puzzle, scene, marked);
    else if (isWeb) this.web.draw(scene, mark);
    else this.drawSmallGraph(scene, mark);
    this.writeKey(scene);
    this.vector.draw(scene, marked);
    this.writeTip(scene, this.pointed >= 0 ? mark : null);
    this.element.dataset.marked = drawing.labels[marked] ?? "";
  }

  /**
   * @param {Scene} scene
   * @param {Mark | null} mark
   */
  drawSmallGraph(scene, mark) {
    const { drawing, bars, p, clique, dark, selected } = scene;
    const graph = /** @type {{ draw(scene: object): void }} */ (this.graph); // it is not typed
    graph.draw({
      drawing,
      p: bars === "model" ? p : undefined,
      clique,
      dark,
      focus: mark?.vertex,
      neighbours: mark?.vertex === selected ? mark?.neighbours : undefined,
      missing: mark?.strangers?.map((stranger) => [mark.vertex, stranger]),
    });
    this.graph.canvas.setAttribute("aria-description", aboutMoment(scene));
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
  writeKey({ drawing, bars, clique }) {
    const barKey = part(this.element, ".key-bars");
    const hasBars = this.element.contains(this.vector.picture.element);
    const isWeb = isDrawnAsWeb(drawing);
    // A small graph does not shade its vertices by their shares.
    const showsShares = hasBars || isWeb || Boolean(drawing.puzzle);
    barKey.hidden = bars === "none" || (bars === "shares" && !showsShares);
    barKey.classList.toggle("shade", isWeb || !hasBars);
    barKey.style.setProperty("--swatch", barColour(bars));
    barKey.textContent =
      bars === "model" ? "chance p to be picked" : "share of its cliques with the dot";
    const size = drawing.puzzle && this.puzzle.figure?.counted(clique.length);
    part(this.element, ".key-clique").textContent = `clique of ${size || count(clique.length)}`;
  }

  /**
   * It stands clear of the picture, whose lines it explains: above it, if that is in sight.
   * @param {Scene} scene
   * @param {Mark | null} mark
   */
  writeTip(scene, mark) {
    const tip = part(this.element, ".model-tip");
    tip.hidden = !mark;
    if (!mark) return;
    tip.textContent = aboutPointed(mark, scene);
    const stage = part(this.element, ".model-stage").getBoundingClientRect();
    const fitsAbove = stage.top - tip.offsetHeight >= HEADER_PIXELS;
    tip.style.top = `${fitsAbove ? -tip.offsetHeight : stage.height}px`;
  }
}
