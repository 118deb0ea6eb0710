// Runs as a mean curve, in the place of a race's own. A test holds this to studies/curves.py.

/** @typedef {import("../engine/types.js").Outcome} Outcome */
/** @typedef {import("./chart.js").Figure} Figure */
/** @typedef {import("../shared/charts/figure.js").Plotly} Plotly */
/** @typedef {{ x: number[], mean: number[], low: number[], high: number[] }} Curve */

const FAINT = 0.35;
const ROOM_BEYOND_AN_END = 1; // vertices

/** @param {number} value */
const rounded = (value) => Math.round(value * 1000) / 1000;

/**
 * A run's best size at each x, and before its first clique, that one's.
 * @param {Outcome} outcome
 * @param {"steps" | "generation"} field
 * @param {number[]} xs ascending
 */
function sizesAt({ gains }, field, xs) {
  let reached = 0;
  return xs.map((x, place) => {
    // A fitted axis may end before this run's last gain, and the curve still ends on its result.
    const limit = place === xs.length - 1 ? Infinity : x + 1e-9;
    while (reached + 1 < gains.length && gains[reached + 1][field] <= limit) reached++;
    return gains[reached].size;
  });
}

/**
 * @param {Outcome[]} outcomes
 * @param {Pick<import("./payloads.js").RacePayload, "axis" | "points" | "limit">} race
 * @returns {Curve}
 */
export function meanCurve(outcomes, { axis, points, limit }) {
  const isByRepairs = axis === "repairs";
  const paces = outcomes.map(({ generations, steps }) => generations / Math.max(steps, 1));
  const end = isByRepairs ? limit : Math.max(...paces) * limit;
  const x = isByRepairs ? points : points.map((point) => (point / limit) * end);
  const rows = outcomes.map((outcome) => sizesAt(outcome, isByRepairs ? "steps" : "generation", x));
  /** @type {Curve} */
  const curve = { x, mean: [], low: [], high: [] };
  for (const place of x.keys()) {
    const sizes = rows.map((row) => row[place]);
    const mean = sizes.reduce((sum, size) => sum + size) / sizes.length;
    const squares = sizes.reduce((sum, size) => sum + (size - mean) ** 2, 0);
    const deviation = Math.sqrt(squares / Math.max(sizes.length - 1, 1));
    curve.mean.push(rounded(mean));
    curve.low.push(rounded(Math.max(mean - deviation, Math.min(...sizes))));
    curve.high.push(rounded(Math.min(mean + deviation, Math.max(...sizes))));
  }
  return curve;
}

/**
 * @param {Plotly} trace a racer's mean
 * @param {string} name
 * @param {boolean} showlegend
 * @returns {Plotly}
 */
function faint({ x, y, mode, line, hovertemplate }, name, showlegend) {
  const look = { opacity: FAINT, line: { ...line, width: 2.5 }, legendgroup: "before" };
  return { x, y, mode, hovertemplate, name, showlegend, isBefore: true, ...look };
}

/**
 * Returns the figure with these curves in the place of their racers' own.
 * @param {Figure} figure
 * @param {Record<string, Curve>} curves by racer
 * @param {string} before the name under which the replaced ones stay; empty to drop them
 * @returns {Figure}
 */
export function withCurves({ data, layout }, curves, before) {
  const replaced = data.filter(
    (trace) => before && trace.shows === "mean" && trace.racer in curves,
  );
  const traces = data
    .filter((trace) => !trace.isBefore)
    .map((trace) => {
      const curve = curves[trace.racer];
      const y = curve?.[/** @type {"mean" | "low" | "high"} */ (trace.shows)];
      return curve ? { ...trace, x: curve.x, y } : trace;
    });
  const ends = Object.values(curves).flatMap(({ mean }) => mean.slice(-1));
  const [low, high] = layout.yaxis.range;
  const range = [
    Math.min(low, ...ends.map((end) => Math.max(Math.floor(end) - ROOM_BEYOND_AN_END, 0))),
    Math.max(high, ...ends.map((end) => (end < high ? high : end + ROOM_BEYOND_AN_END))),
  ];
  return {
    data: [...replaced.map((trace, place) => faint(trace, before, place === 0)), ...traces],
    layout: { ...layout, yaxis: { ...layout.yaxis, range } },
  };
}
