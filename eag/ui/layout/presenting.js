// The keys of a presentation: Esc leaves it, and a clicker never moves the control last touched.
import { isPresenting, stepOf } from "../shared/page/keys.js";

const OPEN = "[data-testid=stPopoverBody], [role=menu], [role=listbox], dialog[open], .menu[open]";
const TAKES_PAGE_KEYS = "body, input, select, .st-key-present_strip *";
const SCREENFUL = 0.8; // of the window's height

function leave() {
  if ([...document.querySelectorAll(OPEN)].some((each) => each.getClientRects().length)) return;
  const button = document.querySelector(".st-key-press_end_presentation button");
  if (button instanceof HTMLElement) button.click();
}

/**
 * Offers the key to the page's views. If none steps, the page scrolls.
 * @param {KeyboardEvent} event
 */
function redirect(event) {
  const main = document.querySelector("[data-testid=stMain]");
  if (!main) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  const copy = new KeyboardEvent("keydown", { key: event.key, bubbles: true, cancelable: true });
  if (main.dispatchEvent(copy)) main.scrollBy(0, stepOf(event) * SCREENFUL * main.clientHeight);
}

addEventListener(
  "keydown",
  (event) => {
    const { key, target } = event;
    if (key === "Escape" && !event.repeat && isPresenting()) leave();
    const isClicker = key?.startsWith("Page") && stepOf(event);
    if (isClicker && target instanceof Element && target.matches(TAKES_PAGE_KEYS)) redirect(event);
  },
  { capture: true },
);
