// A run on a graph with too many edges to draw: every vertex, and the edges of the clique alone.
import { Picture } from "../../canvas.js";
import { prefersStillness } from "../../page/keys.js";
import { aboutSampledEdges, describeWeb } from "../descriptions.js";
import { begin } from "../sheet.js";
import { Glide } from "./glide.js";
import { layOut, nearestOf } from "./layout.js";
import {
  Disc,
  EdgePainter,
  paintMark,
  paintMembersNames,
  paintMissingEdges,
  paintNote,
  paintOwnEdges,
  paintVertices,
} from "./painting.js";

/** @typedef {import("../model.js").Scene} Scene */
/** @typedef {import("../marking.js").Mark} Mark */

const REACH = 14; // pixels from a vertex's edge, within which it can be pointed at
const RETURN_SECONDS = 0.25; // for a vertex that the pointer has let go
const MOST_NAMED = 24;
const SPARSE_DENSITY = 0.15;

const now = () => performance.now() / 1000;

/**
 * Names mean something in a network, but a benchmark's vertices are only numbered.
 * @param {Scene} scene
 */
function showsNames({ clique, drawing: { labels, degrees } }) {
  if (clique.length > MOST_NAMED) return false;
  const density = degrees.reduce((sum, degree) => sum + degree, 0) / degrees.length ** 2;
  return density < SPARSE_DENSITY || labels.some((label, vertex) => label !== `${vertex + 1}`);
}

export class WebPicture {
  /** @param {HTMLElement} element */
  constructor(element) {
    this.picture = new Picture(element, "graph", () => this.paint());
    this.edges = new EdgePainter();
    /** @type {{ scene: Scene, glide: Glide, description: string, hasNames: boolean } | null} */
    this.shown = null;
    /** @type {Mark | null} */
    this.mark = null;
    /** @type {Disc | null} As it was last painted. */
    this.disc = null;
    /** @type {{ vertex: number, x: number, y: number } | null} */
    this.held = null;
    this.nextFrame = 0;
  }

  /**
   * @param {Scene} scene
   * @param {Mark | null} mark
   */
  draw(scene, mark) {
    this.mark = mark;
    if (scene.drawing.id !== this.shown?.scene.drawing.id) {
      Object.assign(this, { shown: null, disc: null, held: null });
    }
    if (scene !== this.shown?.scene) this.glideTo(scene, scene.glideSeconds);
    this.refresh();
  }

  /**
   * @param {Scene} scene
   * @param {number} seconds
   */
  glideTo(scene, seconds) {
    const target = layOut(scene);
    if (this.held) {
      target.x[this.held.vertex] = this.held.x;
      target.y[this.held.vertex] = this.held.y;
    }
    const start = this.disc?.layout;
    const glide = new Glide(
      start ?? target,
      target,
      now(),
      !start || prefersStillness() ? 0 : seconds,
    );
    this.shown = { scene, glide, description: describeWeb(scene), hasNames: showsNames(scene) };
  }

  /**
   * Keeps a vertex where it is, so that it does not slide from under the pointer.
   * @param {number} vertex or −1, to let go
   */
  hold(vertex) {
    const { shown, disc, held } = this;
    if (!shown || !disc || vertex === (held?.vertex ?? -1)) return;
    const { x, y } = disc.layout;
    this.held = vertex < 0 ? null : { vertex, x: x[vertex], y: y[vertex] };
    const { glide } = shown;
    const secondsLeft = glide.end - now();
    const isInPlace = !held || layOut(shown.scene).x[held.vertex] === held.x;
    if (secondsLeft <= 0 && isInPlace) return;
    this.glideTo(shown.scene, Math.max(secondsLeft, RETURN_SECONDS));
    this.refresh();
  }

  /**
   * The vertex that is there, or −1.
   * @param {import("../sheet.js").Point} point
   */
  vertexAt(point) {
    const { disc, held } = this;
    if (!disc) return -1;
    /** @param {number} vertex */
    const gapTo = (vertex) => {
      const [x, y] = disc.placeOf(vertex);
      return Math.hypot(x - point[0], y - point[1]) - disc.dotOf(vertex);
    };
    if (held && gapTo(held.vertex) <= 0) return held.vertex;
    const nearest = nearestOf(disc.layout.x.keys(), disc.inLayout(point), disc.layout);
    return gapTo(nearest) <= REACH ? nearest : -1;
  }

  /** During a glide, the next frame is soon enough. */
  refresh() {
    if (this.shown && now() < this.shown.glide.end) this.askForFrame();
    else this.paint();
  }

  askForFrame() {
    this.nextFrame ||= requestAnimationFrame(() => {
      this.nextFrame = 0;
      this.paint();
    });
  }

  paint() {
    if (!this.shown) return;
    const { scene, glide, description, hasNames } = this.shown;
    const surface = begin(this.picture, description);
    if (!surface) return;
    const { mark } = this;
    const layout = glide.at(now());
    const disc = new Disc(layout, surface);
    this.disc = disc;
    const isBehindAMark = Boolean(mark?.strangers);
    this.edges.paint(surface, disc, { dark: scene.dark, isBehindAMark });
    if (mark?.isMember) paintOwnEdges(surface, disc, mark.vertex, scene.clique);
    paintVertices(surface, disc, scene);
    if (mark?.strangers?.length) paintMissingEdges(surface, disc, mark.vertex, mark.strangers);
    if (mark) paintMark(surface, disc, mark.vertex);
    if (hasNames) paintMembersNames(surface, disc, scene);
    const note = aboutSampledEdges(scene.clique.length);
    if (note.length && !isBehindAMark) paintNote(surface, disc, note);
    if (layout !== glide.to) this.askForFrame();
  }
}
