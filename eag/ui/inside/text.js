// What Inside a run says about a moment: its sentences, and the text equivalents of its pictures.
import { count } from "../shared/canvas.js";
import { whyInOrOut } from "../shared/pictures/descriptions.js";

/**
 * One population: see `snapshot` in eag/experiments/replay/recording.py.
 * @typedef {object} Frame
 * @property {number} index
 * @property {number} generation
 * @property {number} repairs
 * @property {number} low the size that its phase must beat
 * @property {number} best
 * @property {number} fittest
 * @property {number} mean
 * @property {number} entropy
 * @property {number} diversity
 * @property {Uint8Array} p in 255ths
 */

/**
 * What is used here of recording.js's Recording.
 * @typedef {object} Run
 * @property {string} title
 * @property {number} members
 * @property {number} delta
 * @property {number} seed
 * @property {number} length in populations
 * @property {boolean} hasModel
 * @property {[number, "start" | "improved" | "converged"][]} restarts
 * @property {[number, number][]} gains
 * @property {import("../shared/payloads.js").Drawing} drawing
 */

/** @typedef {import("../shared/payloads.js").Drawing} Drawing */

const BEFORE_A_PHASE = {
  start: "The first phase",
  improved: "After a record, the next phase",
  converged: "The search had stalled, so a new phase",
};

/**
 * Counted from 1; 0 before the first, or without any.
 * @param {Run} run
 * @param {number} index
 */
export const phaseAt = ({ restarts }, index) =>
  restarts.findLastIndex(([first]) => first <= index) + 1;

/**
 * @param {Run} run
 * @param {number} index
 */
export const generationAt = (run, index) => index - phaseAt(run, index);

/**
 * @param {Run} run
 * @param {number} index
 */
export const recordAt = ({ gains }, index) => gains.findLast(([at]) => at <= index)?.[1] ?? 0;

/**
 * @param {Run} run
 * @param {Frame} frame
 */
export function sentence({ restarts, gains }, { index, best, fittest }) {
  if (index === 0 && restarts.length) {
    return `The run begins with a random clique of ${count(best)}, which is the size to beat.`;
  }
  if (index === 0)
    return `The run begins with random cliques, and the largest has ${count(best)} vertices.`;
  const isRecord = gains.some(([at]) => at === index);
  const reason = restarts.find(([at]) => at === index)?.[1];
  if (reason) {
    const record = isRecord ? "One sets a new record of" : "The record is";
    return `${BEFORE_A_PHASE[reason]} starts from random cliques. ${record} ${count(best)}.`;
  }
  if (isRecord) return `The orange clique sets a new record of ${count(best)}.`;
  return `The orange clique has ${count(fittest)} vertices, and the record is ${count(best)}.`;
}

/**
 * @param {Run} run
 * @param {Frame} frame
 */
export function progress(run, { index, repairs }) {
  const phase = phaseAt(run, index);
  const made = `${count(repairs)} ${repairs === 1 ? "repair" : "repairs"}`;
  return `This run has seed ${run.seed}. It has made ${made}${phase ? `, and is in phase ${count(phase)}` : ""}.`;
}

/**
 * @param {Drawing} drawing
 * @param {string} sought a name that was typed, and that no vertex has
 */
export function clickPromise({ edges, puzzle }, sought) {
  if (sought) return `This graph has no vertex named “${sought}”.`;
  if (puzzle) return "Click a choice in the puzzle to follow it over time.";
  const shown = edges ? "light up its edges" : "see why it is in or out";
  return `Click a vertex to follow it over time, and to ${shown}.`;
}

/**
 * @param {import("../shared/pictures/marking.js").Mark} mark
 * @param {{ drawing: Drawing, clique: number[] }} scene
 */
export function aboutSelected(mark, scene) {
  const { labels, degrees, edges, puzzle } = scene.drawing;
  const degree = `${count(degrees[mark.vertex])} of the other ${count(labels.length - 1)}`;
  const sentences = [`Vertex ${labels[mark.vertex]} is joined to ${degree}.`];
  if (edges && !puzzle) sentences.push("Strong lines lead to them, and the rest are faded.");
  sentences.push(`It ${whyInOrOut(mark, scene)}`);
  if (mark.strangers?.length && !puzzle) sentences.push("Purple dashes show what it lacks.");
  return sentences.join(" ");
}

/** @param {Frame[]} frames */
const during = (frames) =>
  `from generation ${count(frames[0].generation)} to ${count(frames[frames.length - 1].generation)}`;

/**
 * @param {Frame[]} frames
 * @param {number} cursor
 */
const nearest = (frames, cursor) => frames.findLast(({ index }) => index <= cursor) ?? frames[0];

/** @typedef {(scene: { recording: Run, frames: Frame[], cursor: number }) => string} Describe */

/** @type {Describe} */
export function describeOverview({ recording, cursor }) {
  const [[, first], [at, last]] = [recording.gains[0], recording.gains[recording.gains.length - 1]];
  const when = `in generation ${count(generationAt(recording, at))} of ${count(generationAt(recording, recording.length - 1))}`;
  return `The record over the whole run: ${first} at first, ${recordAt(recording, cursor)} now, and ${last} at the end, reached ${when}.`;
}

/** @type {Describe} */
export function describeHeat({ recording, frames, cursor }) {
  const { p, generation } = nearest(frames, cursor);
  const [high, used] = [0.9, 0.1].map((limit) => p.filter((each) => each > 255 * limit).length);
  const phases = phaseAt(recording, frames[frames.length - 1].index);
  const restarts = phases - phaseAt(recording, frames[0].index);
  const what = `Each vertex's ${recording.hasModel ? "p" : "share of the population"} ${during(frames)}`;
  return `${what}; phases begun: ${restarts}. In generation ${count(generation)}, ${count(high)} vertices are above 0.9, and ${count(used - high)} more above 0.1.`;
}

/** @type {Describe} */
export function describeSizes({ recording, frames, cursor }) {
  const { generation, best, fittest, mean, low } = nearest(frames, cursor);
  const band = recording.restarts.length
    ? ` The search band is ${low + 1} to ${low + recording.delta}.`
    : "";
  return `Clique sizes ${during(frames)}. In generation ${count(generation)} the record is ${best}, the fittest ${fittest} and the mean ${mean}.${band}`;
}

/** @type {Describe} */
export function describeVariety({ frames, cursor }) {
  const { generation, entropy, diversity } = nearest(frames, cursor);
  const most = Math.max(...frames.map((frame) => frame.entropy));
  return `Entropy and diversity ${during(frames)}. In generation ${count(generation)} entropy is ${entropy} bits, against ${most} at its highest, and diversity is ${diversity} vertices.`;
}
