// One action, one step of Back. Streamlit adds an entry to the history for every change of the
// URL, and an action can make three: it empties the query, changes the page and writes the query.
const GESTURES = ["pointerup", "click", "keydown", "change", "drop"];
const CONTROLS_WITH_OWN_STEPS = ".slider, .graph-menu";

const push = history.pushState.bind(history);
let isStepDue = false;

/** @param {Event} event */
function noteGesture(event) {
  if (event instanceof KeyboardEvent && event.repeat) return; // a key that is held is one action
  const { target } = event;
  if (!(target instanceof Element && target.closest(CONTROLS_WITH_OWN_STEPS))) isStepDue = true;
}

for (const type of GESTURES) addEventListener(type, noteGesture, { capture: true });

/** After Back or Forward, the server's next address belongs to the entry that they have led to. */
export function forgetGesture() {
  isStepDue = false;
}

history.pushState = (...entry) => {
  if (isStepDue) push(...entry);
  else history.replaceState(...entry);
  isStepDue = false;
};

/**
 * Makes the step at once, as Back may come before the server's answer. Returns the action that
 * tells the server, for `hear_setting` in state/url.py.
 * @param {string} name
 * @param {string | number} value
 */
export function stepTo(name, value) {
  const address = new URL(location.href);
  address.searchParams.set(name, `${value}`);
  push(null, "", address);
  isStepDue = false;
  return { setting: name, text: `${value}` };
}
