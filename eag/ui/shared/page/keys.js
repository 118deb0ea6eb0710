// The keys that step through a view: the arrows, and in a presentation those of a clicker.
const OWN_ARROWS =
  "input:not(.scrubber), select, textarea, [role=slider], [role=tab], [role=radio], [role=combobox]";

/** @type {Record<string, number>} */
const ARROWS = { ArrowLeft: -1, ArrowRight: 1 };
/** @type {Record<string, number>} */
const CLICKER = { PageUp: -1, PageDown: 1 };

/** present.css sets the variable. */
export const isPresenting = () =>
  getComputedStyle(document.documentElement).getPropertyValue("--presenting") !== "";

export const prefersStillness = () => matchMedia("(prefers-reduced-motion: reduce)").matches;

/**
 * 1 for forward, −1 for back, and 0 if the key means something else.
 * @param {KeyboardEvent} event
 */
export function stepOf({ key, target, altKey, ctrlKey, metaKey }) {
  if (altKey || ctrlKey || metaKey) return 0;
  if (key in CLICKER) return isPresenting() ? CLICKER[key] : 0;
  const isTaken = target instanceof Element && target.closest(OWN_ARROWS);
  return isTaken ? 0 : (ARROWS[key] ?? 0);
}
