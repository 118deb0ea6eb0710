// What a Plotly figure needs beyond its data: words for a screen reader, and room on a phone.
import { legible } from "./contrast.js";

/** @typedef {Record<string, any>} Plotly one of its plain dictionaries */

const NARROW = 480; // pixels

/** @param {number | string} value */
const said = (value) => value.toLocaleString("en", { maximumSignificantDigits: 4 });

/**
 * The places of the lowest and the highest number; none if there are no numbers.
 * @param {(number | null)[]} values
 */
function extremes(values) {
  const known = /** @type {number[]} */ (values.filter((value) => Number.isFinite(value)));
  return known.length
    ? [Math.min(...known), Math.max(...known)].map((it) => values.indexOf(it))
    : [];
}

/** @param {Plotly} trace */
function aboutGrid({ z, text, customdata }) {
  // A cell without a text has only borrowed its neighbour's value.
  const texts = text?.flat();
  const values = /** @type {number[]} */ (z.flat()).map((it, at) =>
    texts?.[at] === "" ? null : it,
  );
  const [low, high] = extremes(values).map(
    (at) => `${said(values[at] ?? 0)}${customdata ? ` at ${customdata.flat()[at]}` : ""}`,
  );
  return high ? `Highest ${high}; lowest ${low}.` : "";
}

/** @param {Plotly} trace */
function aboutTrace(trace) {
  if (trace.z) return aboutGrid(trace);
  const { x, y, name, type, mode, endLabel, text = endLabel } = trace;
  if (!Array.isArray(x) || !Array.isArray(y)) return "";
  const [low, high] = extremes(y).map((at) => `${said(y[at])} at ${said(x[at])}`);
  if (!high) return "";
  const lead = name ? `${name}: ` : "";
  if (type === "bar")
    return `${lead}bars from ${said(x[0])} to ${said(x.at(-1))}, highest ${high}.`;
  if (!name) return text ? `${[text].flat().join("")}.` : "";
  if (mode === "markers") return `${lead}lowest ${low}, highest ${high}.`;
  return `${lead}from ${said(y[0])} to ${said(y.at(-1))} at ${said(x.at(-1))}.`;
}

/** @param {{ data: Plotly[], layout: Plotly }} figure */
export function describe({ data, layout }) {
  const axes = layout.scene ?? layout;
  const titles = [axes.yaxis, axes.xaxis].map((axis) => axis?.title?.text).filter(Boolean);
  const parallel = data[0]?.dimensions?.map((/** @type {Plotly} */ it) => it.label).join(", ");
  if (parallel) return `A line for each setting, through axes for ${parallel}.`;
  const title = layout.title?.text ? `${layout.title.text}. ` : "";
  const sentences = [`${title}A chart of ${titles.join(" against ")}.`, ...data.map(aboutTrace)];
  return sentences.filter(Boolean).join(" ").replaceAll("<br>", " ");
}

/**
 * @param {Plotly[]} data
 * @param {string} paper
 */
export const withLegibleText = (data, paper) =>
  data.map((trace) =>
    trace.mode && trace.textfont?.color
      ? { ...trace, textfont: { ...trace.textfont, color: legible(trace.textfont.color, paper) } }
      : trace,
  );

/**
 * Plotly fits a surface to the chart's height, so in a narrow one the camera steps back.
 * @param {Plotly} layout which is changed
 */
export function fitScene({ scene, width }) {
  if (width >= NARROW || !scene?.camera) return;
  for (const axis of "xyz") scene.camera.eye[axis] *= 1.42;
}

/**
 * Plotly takes a finger's swipe for a zoom. Kept from it, a swipe scrolls the page, a pinch
 * magnifies it, and a tap still arrives, as a mouse's click.
 * @param {HTMLElement} chart
 */
export function leaveSwipesToPage(chart) {
  let [startX, startY] = [0, 0];
  /** @param {TouchEvent} event */
  const keep = (event) => {
    const { clientX, clientY } = event.changedTouches[0];
    if (event.type === "touchstart") [startX, startY] = [clientX, clientY];
    const isUpOrDown = Math.abs(clientY - startY) > Math.abs(clientX - startX);
    const isScroll = event.type === "touchmove" && isUpOrDown;
    // A sideways swipe may turn a surface, but Plotly must not forbid the page to scroll.
    if (event.target instanceof HTMLCanvasElement && !isScroll) event.preventDefault = () => {};
    else event.stopPropagation();
  };
  for (const type of /** @type {const} */ (["touchstart", "touchmove", "touchend"])) {
    chart.addEventListener(type, keep, { capture: true, passive: true });
  }
}
