// Holds a race's vertical axis still while a slider moves, unless a curve would end off it.

/** @typedef {import("../shared/charts/figure.js").Plotly} Plotly */

export class HeldAxis {
  constructor() {
    this.owner = "";
    /** @type {number[]} */
    this.range = [];
  }

  /**
   * Returns the figure's layout, with the held range.
   * @param {{ data: Plotly[], layout: Plotly }} figure
   * @param {string} setup is the same for races that differ only by the sliders
   */
  layoutFor({ data, layout }, setup) {
    const [low, high] = this.range;
    const ends = data.filter((trace) => trace.endLabel).map((trace) => trace.y.at(-1));
    const owner = `${setup} ${layout.uirevision}`;
    if (owner !== this.owner || ends.some((end) => end <= low || end >= high)) {
      Object.assign(this, { owner, range: layout.yaxis.range });
    }
    return { ...layout, yaxis: { ...layout.yaxis, range: this.range } };
  }
}
