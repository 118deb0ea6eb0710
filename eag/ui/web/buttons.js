// Sends the clicks on the buttons of components.py by the outbox, in place of Streamlit.
import { outbox } from "./outbox.js";

// Streamlit puts a button's key into a class of the element around it.
const KEYED = "[class*=st-key-press_]";
const KEY = /st-key-(press_\w+)/;

/** @param {MouseEvent} event */
function report(event) {
  const button = event.target instanceof Element ? event.target.closest("button") : null;
  const key = button?.closest(KEYED)?.className.match(KEY)?.[1];
  if (!button || !key) return;
  event.stopPropagation();
  button.focus(); // as Safari does not, and a text box gives up its text only with the focus
  outbox.send(key, null);
}

addEventListener("click", report, { capture: true });
