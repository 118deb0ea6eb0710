// The buttons and keys of a figure that is built up a step at a time.
import { part, setUsable } from "../shared/page/elements.js";
import { stepOf } from "../shared/page/keys.js";

export const STEPPER = `
  <button class="back quiet" aria-label="Back a step">◀</button><button class="primary forward"></button>`;

export class Stepper {
  /**
   * @param {HTMLElement} element which holds the markup
   * @param {string[]} titles of the filled button at each step: what it does next
   * @param {() => void} onStep
   * @param {() => void} onLast is what the button does at the last step
   */
  constructor(element, titles, onStep, onLast) {
    this.element = element;
    this.titles = titles;
    this.onStep = onStep;
    this.step = 0;
    part(element, ".back").onclick = () => this.move(-1);
    part(element, ".forward").onclick = () => this.move(1) || onLast();
    /** @param {KeyboardEvent} event */
    this.onKey = (event) => {
      const isFree = element.isConnected && !event.defaultPrevented;
      if (isFree && this.move(stepOf(event))) event.preventDefault();
    };
    document.addEventListener("keydown", this.onKey);
    this.set(0);
  }

  get last() {
    return this.titles.length - 1;
  }

  /** @param {number} step */
  set(step) {
    this.step = step;
    this.element.dataset.step = `${step}`;
    part(this.element, ".forward").textContent = this.titles[step];
    setUsable(part(this.element, ".back"), step > 0);
  }

  /**
   * Returns whether there was such a step.
   * @param {number} by
   */
  move(by) {
    if (!by || !this.titles[this.step + by]) return false;
    this.set(this.step + by);
    this.onStep();
    return true;
  }

  close() {
    document.removeEventListener("keydown", this.onKey);
  }
}
