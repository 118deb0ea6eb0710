// One action, one step of Back. Streamlit adds an entry to the history for every change of the
// URL, and an action can make three: it empties the query, changes the page and writes the query.
const ACTIONS = ["pointerup", "click", "keydown", "change", "drop"];

const push = history.pushState.bind(history);
let hasActed = false;

/** @param {Event} event */
function note(event) {
  if (event instanceof KeyboardEvent && event.repeat) return; // a key that is held is one action
  hasActed = event.type !== "popstate";
}

for (const type of [...ACTIONS, "popstate"]) addEventListener(type, note, { capture: true });

history.pushState = (...entry) => {
  if (hasActed) push(...entry);
  else history.replaceState(...entry);
  hasActed = false;
};
