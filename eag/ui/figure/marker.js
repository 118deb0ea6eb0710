// Marks a moment on a race's curve. It lies over the chart, which is too slow to redraw for it.
import { part } from "../shared/page/elements.js";

/**
 * What Plotly keeps on a chart's element.
 * @typedef {{ range: number[], type: string }} Axis
 * @typedef {HTMLElement & { layout?: { xaxis: Axis, yaxis: Axis } }} Chart
 */

/**
 * From 0 to 1 along the axis.
 * @param {number} value
 * @param {Axis} axis
 */
function along(value, { range: [low, high], type }) {
  return ((type === "log" ? Math.max(Math.log10(value), low) : value) - low) / (high - low);
}

/**
 * @param {DOMRect} one
 * @param {DOMRect} other
 */
const overlap = (one, other) =>
  one.left < other.right &&
  other.left < one.right &&
  one.top < other.bottom &&
  other.top < one.bottom;

export class Marker {
  /** @param {Chart} chart */
  constructor(chart) {
    this.chart = chart;
    this.element = document.createElement("span");
    this.element.className = "race-marker";
    this.element.hidden = true;
    this.element.appendChild(document.createElement("b")).textContent = "the picture is from here";
    chart.after(this.element);
  }

  /**
   * @param {number | undefined} x
   * @param {{ x: number[], y: number[] } | undefined} curve
   */
  show(x, curve) {
    const { chart, element } = this;
    element.hidden = true;
    if (x === undefined || !curve?.x.length || !chart.layout) return;
    const area = chart.querySelector(".nsewdrag")?.getBoundingClientRect();
    if (!area) return;
    const y =
      curve.y[
        Math.max(
          curve.x.findLastIndex((each) => each <= x),
          0,
        )
      ];
    const [right, up] = [along(x, chart.layout.xaxis), along(y, chart.layout.yaxis)];
    if (!(right >= 0 && right <= 1 && up >= 0 && up <= 1)) return; // zoomed in elsewhere
    const outer = chart.getBoundingClientRect();
    element.style.left = `${area.left - outer.left + right * area.width}px`;
    element.style.top = `${area.bottom - outer.top - up * area.height}px`;
    element.classList.toggle("leftwards", right > 0.7);
    element.dataset.x = String(x);
    element.hidden = false;
    // The label hangs below the curve, unless it would cover the legend or the axis there.
    element.classList.remove("upwards");
    const label = part(element, "b").getBoundingClientRect();
    const legend = chart.querySelector(".legend")?.getBoundingClientRect();
    const isInTheWay = label.bottom > area.bottom || (legend && overlap(label, legend));
    element.classList.toggle("upwards", Boolean(isInTheWay));
  }
}
