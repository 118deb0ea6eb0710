// Brings a result into view, and hands it the focus that its button has left behind.
import { prefersStillness } from "../page/keys.js";

const SETTLES_MS = 2500; // the chart and the table come a little later

export class View {
  /** @param {HTMLElement} element */
  constructor(element) {
    this.element = element;
    this.shown = "";
    this.timer = 0;
    this.growth = new ResizeObserver(([{ target }]) => {
      const behavior = prefersStillness() ? "auto" : "smooth";
      const fits = target.clientHeight < 0.85 * innerHeight;
      target.scrollIntoView({ behavior, block: fits ? "nearest" : "start" });
    });
  }

  /** @param {import("../payloads.js").Arrival} arrival */
  update({ id, complete }) {
    const result = this.element.closest(".st-key-lesson_result");
    const state = `${id} ${complete}`;
    if (!(result instanceof HTMLElement) || (state === this.shown && result.role)) return;
    this.shown = state;
    Object.assign(result, { tabIndex: -1, role: "group", ariaLabel: "The result" });
    const focused = document.activeElement;
    if (focused === document.body || focused?.closest(".st-key-lesson_question")) {
      result.focus({ preventScroll: true });
    }
    this.close();
    this.growth.observe(result);
    this.timer = setTimeout(() => this.close(), SETTLES_MS);
  }

  close() {
    clearTimeout(this.timer);
    this.growth.disconnect();
  }
}
