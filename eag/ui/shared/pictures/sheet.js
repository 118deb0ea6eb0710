// What the checked pictures share: a canvas that is ready to be painted.
import { MODEL, NEUTRAL } from "../colours.js";

/** @typedef {[number, number]} Point */

/**
 * What a Picture of canvas.js holds once it has begun.
 * @typedef {object} Surface
 * @property {CanvasRenderingContext2D} pen
 * @property {number} width
 * @property {number} height
 * @property {number} scale 1 as a rule, and more in presentation mode
 * @property {string} ink
 * @property {string} paper
 * @property {string} font
 */

/**
 * Clears the picture; null if it cannot be seen.
 * @param {import("../canvas.js").Picture} picture
 * @param {string} description
 * @returns {Surface | null}
 */
export function begin(picture, description) {
  if (!picture.begin(description)) return null;
  return /** @type {Surface} */ (/** @type {unknown} */ (picture));
}

/**
 * Blue is kept for the model.
 * @param {import("../payloads.js").Bars} bars
 */
export const barColour = (bars) => `rgb(${bars === "model" ? MODEL : NEUTRAL})`;
