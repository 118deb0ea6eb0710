// Keeps a slip of the hand from ending what a class is doing.
import { link } from "./link.js";

const DOUBLE_TAP_MS = 500;
const SAME_SPOT_PIXELS = 24;

/** Asks first, if students are still answering. */
export function mayEndActivity() {
  const { state } = link;
  if (!state?.isOpen) return true;
  const kind = state.challenge ? "challenge" : state.race ? "round of races" : "question";
  return confirm(`This ends the ${kind} that is running, and nobody can answer it after that.`);
}

/** @type {MouseEvent | null} */
let lastClick = null;

/** @param {MouseEvent} event */
function isSecondOfTwo(event) {
  const first = lastClick;
  lastClick = event;
  if (event.detail > 1) return true;
  // Not every phone counts its taps.
  const isTap = "pointerType" in event && event.pointerType === "touch";
  if (!first || !isTap || event.timeStamp - first.timeStamp > DOUBLE_TAP_MS) return false;
  return (
    Math.hypot(event.clientX - first.clientX, event.clientY - first.clientY) < SAME_SPOT_PIXELS
  );
}

// The first click changes the teacher's screen, and the second would hit whatever is there by then.
addEventListener(
  "click",
  (event) => {
    const { target } = event;
    const isOurs =
      target instanceof Element && target.closest(":is(.classroom, .class-bar) button");
    if (!isOurs || !isSecondOfTwo(event) || !link.state?.isTeacher) return;
    event.preventDefault();
    event.stopPropagation();
  },
  { capture: true },
);
