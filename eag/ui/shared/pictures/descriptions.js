// The text equivalents of the pictures in model.js.
import { count } from "../canvas.js";

/** @typedef {import("./model.js").Scene} Scene */

const MOST_NAMED = 12;

/** @param {Scene} scene */
export function aboutBars({ bars, p }) {
  if (bars === "none") return "";
  const [high, used] = [0.9, 0.1].map((limit) => p.filter((each) => each > limit).length);
  const what = bars === "model" ? "p" : "The share of the cliques";
  return `${what} is above 0.9 for ${count(high)} of the ${count(p.length)} vertices, and between 0.1 and 0.9 for ${count(used - high)}.`;
}

/** @param {Scene} scene */
export function aboutMoment(scene) {
  const { clique, drawing } = scene;
  const names = clique.map((vertex) => drawing.labels[vertex]);
  const listed = names.length <= MOST_NAMED ? `: ${names.join(", ")}` : "";
  return `The largest clique has ${count(clique.length)} vertices${listed}. ${aboutBars(scene)}`;
}

/** @param {import("./ring.js").RingScene} scene */
export function describeRing(scene) {
  const { ring, clashes, bars } = scene;
  const missing =
    bars === "model" && clashes !== undefined
      ? ` A set picked by p would lack about ${count(clashes)} edges.`
      : "";
  return `${count(ring.vertices.length)} vertices on a ring. ${aboutMoment(scene)}${missing}`;
}
