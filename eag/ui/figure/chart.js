// The race's curves, with a mark at the pictured moment and "Why?" beside the paper's mark.
import { part } from "../shared/page/elements.js";
import { Plot } from "../shared/plot.js";
import { HeldAxis } from "./held_axis.js";
import { Marker } from "./marker.js";

/** @typedef {import("../shared/charts/figure.js").Plotly} Plotly */
/** @typedef {{ data: Plotly[], layout: Plotly }} Figure */

/**
 * @typedef {object} Curves
 * @property {Figure} figure
 * @property {string} setup the vertical axis holds still while this is the same
 * @property {number} points of each growing curve that are drawn
 * @property {boolean} showsSpread
 * @property {boolean} dark
 */

/**
 * @param {Plotly} trace
 * @param {number} points
 */
function grownTo(trace, points) {
  if (trace.meta !== "grows") return trace;
  return { ...trace, x: trace.x.slice(0, points), y: trace.y.slice(0, points) };
}

/**
 * @param {unknown} figure
 * @param {string} name
 */
export const curveIn = (figure, name) =>
  /** @type {Figure} */ (figure).data.find((trace) => trace.name === name);

export class RaceChart {
  /**
   * @param {HTMLElement} element
   * @param {HTMLElement} why
   */
  constructor(element, why) {
    this.why = why;
    this.axis = new HeldAxis();
    /** @type {any} as plot.js has no types */
    this.plot = new Plot(element, "race");
    this.plot.chart.className = "race-chart";
    this.marker = new Marker(this.plot.chart);
    /** @type {Curves | null} */
    this.curves = null;
    /** @type {import("./marker.js").Marked | null} */
    this.marked = null;
    this.firstDrawing = new Promise((resolve) => {
      this.onFirstDrawing = resolve;
    });
    this.plot.onDrawn = () => {
      this.onFirstDrawing?.(null);
      this.plot.chart.removeAllListeners("plotly_relayout");
      this.plot.chart.on("plotly_relayout", () => this.placeOverlays());
      this.placeOverlays();
    };
  }

  /** Whether Plotly has come, and has drawn something. */
  get isReady() {
    return Boolean(this.plot.chart.data);
  }

  /** @param {Curves} curves */
  draw(curves) {
    const names = /** @type {(keyof Curves)[]} */ (Object.keys(curves));
    if (names.every((name) => curves[name] === this.curves?.[name])) return;
    this.curves = curves;
    const { figure, setup, points, showsSpread } = curves;
    const traces = figure.data.filter((trace) => showsSpread || (trace.shows ?? "mean") === "mean");
    const data = traces.map((trace) => grownTo(trace, points));
    this.plot.draw({ data, layout: this.axis.layoutFor(figure, setup) });
  }

  /** @param {import("./marker.js").Marked | null} marked */
  mark(marked) {
    if (marked?.x === this.marked?.x && marked?.size === this.marked?.size) return;
    this.marked = marked;
    this.marker.show(marked);
  }

  placeOverlays() {
    this.marker.show(this.marked);
    this.placeWhy();
  }

  /** It follows the mark's label on its line, or on the next one, where end_labels.js left room. */
  placeWhy() {
    const { chart } = this.plot;
    /** @type {Plotly[]} */
    const annotations = chart.layout.annotations ?? [];
    const place = annotations.findIndex((annotation) => annotation.name === "why");
    const label = chart.querySelector(`.annotation[data-index="${place}"] text`);
    this.why.classList.toggle("placed", Boolean(label));
    if (!label) return;
    const [box, outer] = [label.getBoundingClientRect(), chart.getBoundingClientRect()];
    const width = part(this.why, "summary").offsetWidth;
    const fitsBeside = box.right + width <= outer.right;
    this.why.style.left = `${(fitsBeside ? box.right : box.left) - outer.left}px`;
    this.why.style.top = `${box.top - outer.top + box.height * (fitsBeside ? 0.5 : 1.5)}px`;
  }

  close() {
    this.plot.close();
  }
}
