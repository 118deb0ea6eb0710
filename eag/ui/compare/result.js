// A race's result in two lines, under its curves, for a presentation.

/**
 * RaceResult in eag/ui/compare/result.py.
 * @typedef {object} RaceResult
 * @property {string[][]} means a name, and a mean with its margin
 * @property {string} conclusion
 */

/**
 * @param {HTMLElement} element
 * @param {RaceResult | null} final
 * @param {boolean} isDrawn whether the curves have got to the finish; till then a class can guess
 */
export function showResult(element, final, isDrawn) {
  const result =
    final && !isDrawn ? { means: [], conclusion: "The result follows at the finish." } : final;
  element.hidden = !result;
  const look = JSON.stringify(result);
  if (!result || look === element.dataset.look) return; // or it would be read out again
  element.dataset.look = look;
  const [figures, conclusion] = [document.createElement("p"), document.createElement("p")];
  if (result.means.length)
    figures.appendChild(document.createElement("span")).append("Final mean: ");
  for (const [name, mean] of result.means) {
    const bold = Object.assign(document.createElement("b"), { textContent: name });
    figures.appendChild(document.createElement("span")).append(bold, ` ${mean} `);
  }
  conclusion.textContent = result.conclusion;
  element.replaceChildren(figures, conclusion);
}
