// What is said of a moment of a run, above and below its picture.
import { count } from "../shared/canvas.js";

/** @typedef {import("./film.js").Clip} Clip */
/** @typedef {import("./payloads.js").RacerPayload} Racer */
/** @typedef {import("../shared/controls/sliders.js").SliderValues} SliderValues */

/**
 * @param {Racer} racer
 * @param {SliderValues} values
 */
function learning({ learns }, { lambda, beta }) {
  if (lambda === 0) return "With λ = 0 it never learns, so the blue stays as it began.";
  if (learns === "for a formula") return "Blue is p. It grows for the vertices of good cliques.";
  if (beta === 0) return "Good dots turn blue, but with β = 0 it ignores them.";
  if (learns === "choices") return "Choices in good answers turn bluer, and are tried more often.";
  return "Dots in good cliques turn bluer, and are tried more often.";
}

/**
 * @param {Clip} clip
 * @param {number} place of the moment in it
 * @param {boolean} isFirstClip
 * @param {SliderValues} values with which the run was made
 */
export function storyOf({ racer, phase, ending, moments }, place, isFirstClip, values) {
  if (!racer) return "";
  const isLast = place === moments.length - 1;
  if (racer.bars === "none") return "It learns no chances, so these are its records, one by one.";
  if (phase === 0 && racer.startsGreedy) {
    return "It starts from the clique that a greedy search found.";
  }
  if (phase === 0) return "The first clique is a blind try, as nothing has been learnt yet.";
  if (isLast && ending === "record") {
    return `A clique of ${count(moments[place].best)} is a new record, so it starts afresh.`;
  }
  if (isLast && ending === "settled") {
    return "All its cliques have become the same, so it starts afresh.";
  }
  if (racer.bars === "shares") return "It learns no chances. Grey shows what its cliques share.";
  if (place === 0) return `It starts ${isFirstClip ? "" : "afresh "}from random guesses.`;
  return learning(racer, values);
}

/**
 * @param {Clip} clip
 * @param {number} place
 */
export function whenOf({ racer, seed, phase, moments }, place) {
  if (!racer) return "after the race";
  const moment = moments[place];
  const generation = `generation ${count(moment.generation - moments[0].generation)}`;
  if (racer.bars === "none") return `seed ${seed}, after ${count(moment.steps)} ${racer.unit}`;
  if (phase === null) return `seed ${seed}, ${generation}`;
  if (phase === 0) return `seed ${seed}, the first set`;
  return `seed ${seed}, phase ${count(phase)}, ${generation}`;
}
