// A race's result, in a sentence under its curves.
import { create, part } from "../shared/page/elements.js";
import { isPresenting } from "../shared/page/keys.js";

const COMPUTING = "The runs are being computed…";

/** @param {string} sentence */
const only = (sentence) => ({ sentence, means: [], why: "", otherReading: "" });

/** @param {{ firstSeed: number, runs: number }} race */
export const aboutSeeds = ({ firstSeed, runs }) =>
  runs > 1 ? `seeds ${firstSeed}–${firstSeed + runs - 1}` : `seed ${firstSeed}`;

/**
 * What is said while the sliders stand elsewhere than the race.
 * @param {import("./previews.js").Previews} previews
 * @param {boolean} isHeld
 * @param {string} whyNoEngine empty if the browser can make the runs
 */
export function noteOnSliders({ shown, failure }, isHeld, whyNoEngine) {
  if (shown) return isHeld && shown.isComplete ? `${shown.note} Let go to keep it.` : shown.note;
  if (!isHeld) return COMPUTING;
  return failure || (whyNoEngine ? `The curves change when you let go. ${whyNoEngine}` : COMPUTING);
}

/**
 * @param {HTMLElement} figure
 * @param {import("./payloads.js").RaceResult | null} final
 * @param {boolean} isDrawn whether the curves have got to the finish; till then a class can guess
 * @param {string} note on the sliders, which takes the result's place
 */
export function showResult(figure, final, isDrawn, note) {
  const element = part(figure, ".race-result");
  const presenting = !note && isPresenting(); // which is too slow to ask during a drag
  let result = final ?? only(COMPUTING);
  if (presenting && !isDrawn) result = only("The result follows at the finish.");
  if (note) result = only(note);
  const look = JSON.stringify([result, presenting]);
  if (look === element.dataset.look) return; // or it would be read out again
  element.dataset.look = look;

  const means = result.means.map(([name, mean]) => {
    const figure = create("span");
    figure.append(create("b", "", name), ` ${mean} `);
    return figure;
  });
  const figures = part(element, ".race-means");
  figures.hidden = !presenting;
  figures.replaceChildren(...(means.length ? [create("span", "", "Final mean: "), ...means] : []));
  part(element, ".race-sentence").textContent = result.sentence;

  const gap = part(figure, ".race-gap");
  const { why, otherReading } = result;
  gap.hidden = !why;
  part(gap, ".race-why").textContent = why;
  Object.assign(part(gap, "button"), { textContent: otherReading, hidden: !otherReading });
}
