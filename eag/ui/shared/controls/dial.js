// A slider that stands beside its picture, and reports every position of a drag.
import { create } from "../page/elements.js";
import { showFill } from "./slider.js";

/** The titles of a dial that goes from 0 to 1. */
export const HUNDREDTHS = Array.from({ length: 101 }, (_, at) => (at / 100).toFixed(2));

export class Dial {
  /**
   * @param {HTMLElement} parent
   * @param {string} label
   * @param {string[]} titles of its positions; two are shown as a choice
   * @param {() => void} onMove
   */
  constructor(parent, label, titles, onMove) {
    this.titles = titles;
    this.input = Object.assign(create("input", "track"), {
      type: "range",
      max: `${titles.length - 1}`,
    });
    this.input.setAttribute("aria-label", label);
    this.input.oninput = () => {
      this.set(this.position);
      onMove();
    };
    this.shown = create("b");
    this.choices = (titles.length === 2 ? titles : []).map((title, at) => {
      const button = create("button", "", title);
      button.onclick = () => {
        this.set(at);
        onMove();
      };
      return button;
    });
    const group = parent.appendChild(create("div", "dial"));
    const controls = this.choices.length ? this.choices : [this.shown, this.input];
    group.append(create("span", "", label), ...controls);
  }

  get position() {
    return Number(this.input.value);
  }

  /** @param {number} position */
  set(position) {
    this.input.value = `${position}`;
    showFill(this.input);
    this.shown.textContent = this.titles[this.position];
    this.input.setAttribute("aria-valuetext", this.titles[this.position]);
    this.choices.forEach((button, at) => {
      button.setAttribute("aria-pressed", `${at === position}`);
    });
  }
}
