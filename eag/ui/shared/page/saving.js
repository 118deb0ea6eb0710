// Hands the visitor a file that was made in the browser.
import { create } from "./elements.js";

const KEPT_MS = 60000;

/**
 * @param {Blob} content
 * @param {string} download its name
 */
export function save(content, download) {
  const href = URL.createObjectURL(content);
  Object.assign(create("a"), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}
