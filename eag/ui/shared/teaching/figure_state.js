// How a lesson's figure stands, as the `figure` of a link: Share and a class's Follow me send it.

/**
 * @param {string} state
 * @returns {number[]} with NaN for what is no whole number
 */
export const numbersIn = (state) =>
  state ? state.split(",").map((part) => (/^\d{1,6}$/.test(part) ? Number(part) : Number.NaN)) : [];

/**
 * @param {number | undefined} number from a link
 * @param {number} most
 * @param {number} usual stands in for one that is missing or too large
 */
export const upTo = (number, most, usual) =>
  number !== undefined && number <= most ? number : usual;

/**
 * @param {HTMLElement} element
 * @param {(number | string)[]} parts
 * @param {Record<string, string>} more parameters
 */
export function showInLinks(element, parts, more = {}) {
  element.dataset.link = `${new URLSearchParams({ ...more, figure: parts.join(",") })}`;
}
