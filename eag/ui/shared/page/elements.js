// Small makers and finders of elements.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 */
export const create = (tag, className = "", textContent = "") =>
  Object.assign(document.createElement(tag), { className, textContent });

/**
 * Writes text in which `**this**` is bold and `*this*` italic. Nothing else is markup.
 * @param {HTMLElement} element
 * @param {string} text
 */
export function say(element, text) {
  const slanted = (/** @type {string} */ rest) =>
    rest
      .split(/(?<![\w)])\*(\w[^*]*)\*(?!\w)/)
      .map((it, at) => (at % 2 ? create("em", "", it) : it));
  const pieces = text
    .split("**")
    .flatMap((it, at) => (at % 2 ? [create("b", "", it)] : slanted(it)));
  element.replaceChildren(...pieces);
}

/**
 * A button that is out of use keeps the keyboard's focus, which a disabled one would lose.
 * @param {HTMLElement} button
 * @param {boolean} isUsable
 */
export const setUsable = (button, isUsable) => button.setAttribute("aria-disabled", `${!isUsable}`);

/** @param {string[]} words */
export const listed = (words) => new Intl.ListFormat("en-GB").format(words);

/**
 * @param {number} count
 * @param {string} one
 */
export const counted = (count, one, many = `${one}s`) => `${count} ${count === 1 ? one : many}`;

/**
 * @param {HTMLElement} parent
 * @param {string} selector
 * @returns {HTMLElement}
 */
export function part(parent, selector) {
  const found = parent.querySelector(selector);
  if (!(found instanceof HTMLElement)) throw new Error(`The markup has no ${selector}.`);
  return found;
}
