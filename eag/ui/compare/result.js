// A race's result, in a sentence under its curves.
import { create } from "../shared/page/elements.js";
import { isPresenting } from "../shared/page/keys.js";
import { part } from "../shared/pictures/sheet.js";

/** @param {string} sentence */
const only = (sentence) => ({ sentence, means: [], why: "", otherReading: "" });

/**
 * @param {HTMLElement} element
 * @param {import("./payloads.js").RaceResult | null} final
 * @param {boolean} isDrawn whether the curves have got to the finish; till then a class can guess
 * @param {string} note on a slider that is being dragged, which takes the result's place
 */
export function showResult(element, final, isDrawn, note) {
  const presenting = !note && isPresenting(); // which is too slow to ask during a drag
  let result = final ?? only("The runs are being computed…");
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
  part(element, ".race-gap").hidden = !result.why;
  part(element, ".race-why").textContent = result.why;
  const { otherReading } = result;
  Object.assign(part(element, "button"), { textContent: otherReading, hidden: !otherReading });
}
