// Marks the pictured moment on a race's chart: a line for when it is, and a ring at its clique's
// size. It lies over the chart, which is too slow to redraw for it.
import { count } from "../shared/canvas.js";
import { create } from "../shared/page/elements.js";

/**
 * What Plotly keeps on a chart's element.
 * @typedef {{ range: number[], type: string }} Axis
 * @typedef {HTMLElement & { layout?: { xaxis: Axis, yaxis: Axis } }} Chart
 */

/** @typedef {{ x: number, size: number }} Marked */

/**
 * From 0 to 1 along the axis.
 * @param {number} value
 * @param {Axis} axis
 */
function along(value, { range: [low, high], type }) {
  return ((type === "log" ? Math.max(Math.log10(value), low) : value) - low) / (high - low);
}

export class Marker {
  /** @param {Chart} chart */
  constructor(chart) {
    this.chart = chart;
    this.element = Object.assign(create("span", "race-marker"), { hidden: true });
    this.ring = create("i");
    this.label = this.ring.appendChild(create("b"));
    this.element.append(this.ring);
    chart.after(this.element);
  }

  /** @param {Marked | null} marked */
  show(marked) {
    const { chart, element, ring } = this;
    element.hidden = true;
    const area = marked && chart.querySelector(".nsewdrag")?.getBoundingClientRect();
    if (!marked || !area || !chart.layout) return;
    const right = along(marked.x, chart.layout.xaxis);
    const up = along(marked.size, chart.layout.yaxis);
    if (!(right >= 0 && right <= 1)) return; // zoomed in elsewhere
    const outer = chart.getBoundingClientRect();
    element.style.left = `${area.left - outer.left + right * area.width}px`;
    element.style.top = `${area.top - outer.top}px`;
    element.style.height = `${area.height}px`;
    element.style.setProperty("--along", `${right}`);
    ring.style.bottom = `${100 * Math.min(Math.max(up, 0), 1)}%`;
    this.label.textContent = `one run's clique: ${count(marked.size)}`;
    element.dataset.x = String(marked.x);
    element.hidden = false;
  }
}
