// The words of the pictures in model.js: their text equivalents, and why a vertex is in or out.
import { count } from "../canvas.js";
import { listed } from "../page/elements.js";
import { joinedCount } from "./clique_web/layout.js";

/** @typedef {import("./model.js").Scene} Scene */
/** @typedef {import("./marking.js").Mark} Mark */

const MOST_NAMED = 12;
const MOST_NAMED_STRANGERS = 3;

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
  const named = names.length <= MOST_NAMED ? `: ${names.join(", ")}` : "";
  const size = clique.length === 1 ? "1 vertex" : `${count(clique.length)} vertices`;
  return `The clique on show has ${size}${named}. ${aboutBars(scene)}`.trim();
}

/**
 * The lines of a note; none if the clique has all its edges.
 * @param {number} size of the clique
 */
export function aboutSampledEdges(size) {
  const joined = joinedCount(size);
  if (joined === size) return [];
  return [`All ${count(size)} are joined.`, `Edges among ${joined} are drawn.`];
}

/** @param {Scene} scene */
export function describeWeb(scene) {
  const size = scene.clique.length;
  const joined = joinedCount(size);
  const edges = joined === size ? "all the edges of" : `the edges among ${joined} members of`;
  return `All ${count(scene.p.length)} vertices, with ${edges} one clique. ${aboutMoment(scene)}`;
}

/** @param {number} others in the clique */
function asMember(others) {
  if (others === 0) return "is the clique's only vertex.";
  if (others === 1) return "is in the clique: it is joined to the other member.";
  return `is in the clique: it is joined to ${others === 2 ? "both" : `all ${count(others)}`} others.`;
}

/**
 * @param {number[]} strangers
 * @param {Pick<Scene, "drawing" | "clique">} scene
 */
function whomItLacks(strangers, { drawing, clique }) {
  const names = strangers.map((vertex) => drawing.labels[vertex]);
  if (names.length === 1) return `vertex ${names[0]}`;
  if (names.length <= MOST_NAMED_STRANGERS) return `vertices ${listed(names)}`;
  const howMany = names.length === clique.length ? "any" : count(names.length);
  return `${howMany} of the ${count(clique.length)} members`;
}

/**
 * A sentence without its subject, which is the marked vertex.
 * @param {Mark} mark
 * @param {Pick<Scene, "drawing" | "clique">} scene
 */
export function whyInOrOut({ isMember, neighbours, strangers }, scene) {
  if (isMember) return asMember(scene.clique.length - 1);
  if (neighbours === null) return "is outside the clique. Its edges are not available here.";
  if (!strangers) return "is outside the clique.";
  if (!strangers.length)
    return "is outside the clique, but is joined to all of it and could enter.";
  return `is outside the clique: it is not joined to ${whomItLacks(strangers, scene)}.`;
}

/**
 * @param {Mark} mark
 * @param {Pick<Scene, "drawing" | "clique" | "bars" | "p">} scene
 */
export function aboutPointed(mark, scene) {
  const weight = scene.p[mark.vertex];
  const aboutWeight = {
    model: ` Its chance p is ${weight.toFixed(2)}.`,
    shares: ` It is in ${Math.round(100 * weight)}% of the cliques.`,
    none: "",
  };
  const name = scene.drawing.labels[mark.vertex];
  return `Vertex ${name} ${whyInOrOut(mark, scene)}${aboutWeight[scene.bars]}`;
}
