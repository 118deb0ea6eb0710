// What Inside a run says of a fork: that one can be made, and how its two branches fare.
import { count } from "../shared/canvas.js";
import { part } from "../shared/page/elements.js";
import { generationAt, recordAt } from "./text.js";

/** @typedef {import("./text.js").Run} Run */
/** @typedef {import("./payloads.js").ForkPayload} Fork */

/** @param {Run} run */
const finalSize = (run) => recordAt(run, run.length);

/**
 * @param {Fork} fork
 * @param {Run} run
 * @param {Run} old
 */
function verdict({ moment, before, after, earlier }, run, old) {
  if (moment >= run.length - 1) return `The run ends before ${after} can change anything.`;
  const again = earlier.length ? " again" : "";
  const change = `After generation ${count(generationAt(run, moment))} the run forks${again}, with ${after} in place of ${before}.`;
  const [size, oldSize] = [finalSize(run), finalSize(old)];
  const ends =
    size === oldSize
      ? `It ends with a clique of ${count(size)} either way`
      : `It now ends with a clique of ${count(size)} in place of ${count(oldSize)}`;
  return `${change} ${ends}, but one run proves little.`;
}

/**
 * @param {HTMLElement} element the view's
 * @param {{ fork: Fork | null, sliders: string[] }} data
 * @param {Run[]} runs the branch, and after a fork the old one
 */
export function explainFork(element, { fork, sliders }, [run, old]) {
  element.classList.toggle("forked", Boolean(fork));
  for (const each of element.querySelectorAll(".fork-note, .branch.old, .branch-heading")) {
    each.toggleAttribute("hidden", !fork);
  }
  const hint = part(element, ".what-if");
  hint.hidden = Boolean(fork) || !sliders.length;
  hint.textContent = `Move ${sliders.join(" or ")}, and the run goes on from this moment with the new value.`;
  if (!fork) return;
  part(element, ".fork-note p").textContent = verdict(fork, run, old);
  part(element, "[data-action=old-branch]").textContent = `Return to ${fork.before}`;
  part(element, "[data-action=from-start]").textContent = `Run from the start with ${fork.after}`;
}

/**
 * Both records at one moment, and which branch the picture shows.
 * @param {HTMLElement} element the view's
 * @param {Fork} fork
 * @param {Run[]} runs
 * @param {{ cursor: number, pictured: number }} state
 */
export function nameBranches(element, { before, after }, runs, { cursor, pictured }) {
  for (const [at, button] of element.querySelectorAll(".picture-it").entries()) {
    button.ariaPressed = String(at === pictured);
    const label = at === pictured ? "In the picture" : "Show in the picture";
    if (button.textContent !== label) button.textContent = label; // or a click may be lost
  }
  const names = [`With ${after}`, `As it was, with ${before}`];
  for (const [at, line] of element.querySelectorAll(".branch-name").entries()) {
    const name = Object.assign(document.createElement("b"), { textContent: names[at] });
    const [now, end] = [recordAt(runs[at], cursor), finalSize(runs[at])];
    line.replaceChildren(name, `: ${count(now)} so far, ${count(end)} at the end`);
  }
}
