// The puzzles in turn, for a stand. It gives way at a touch, and comes back when nobody is there.
import { part } from "../shared/page/elements.js";
import { Loop } from "./loop.js";

const MARKUP = `
  <div class="bar puzzle-heading"><h1></h1><span class="tour-score"></span></div>
  <p class="tour-caption"></p>
  <div class="tour-picture"></div>
  <p class="tour-invitation"><b class="in-blue">Blue</b> is what the search has learnt to favour, and
    <b class="in-orange">orange</b> is its best answer. Touch the screen to try it yourself.</p>`;

const IDLE_MS = 90000;
const SIGNS_OF_LIFE = ["click", "keydown"];

export class Tour {
  /**
   * @param {HTMLElement} element
   * @param {() => import("./library.js").Library} library
   * @param {string[]} recipes
   * @param {(place: Partial<import("./puzzles.js").Place>) => void} go
   */
  constructor(element, library, recipes, go) {
    element.innerHTML = MARKUP;
    this.recipes = recipes;
    this.go = go;
    this.loop = new Loop(part(element, ".tour-picture"), library, (sheet, score, verdict) => {
      element.dataset.recipe = sheet.recipe;
      part(element, "h1").textContent = sheet.heading;
      part(element, ".tour-score").textContent = score;
      part(element, ".tour-caption").textContent = verdict ? `${verdict} ${sheet.use}` : sheet.task;
    });
    this.isOn = false; // it is showing, or waits to come back
    this.isShowing = false;
    this.timer = 0;
    /** @param {Event} event */
    this.notice = (event) => {
      const isForStrip =
        event.target instanceof Element && event.target.closest(".st-key-present_strip");
      const leavesPresentation =
        event instanceof KeyboardEvent && ["Escape", "Tab"].includes(event.key);
      if (!this.isShowing) this.awaitQuiet();
      else if (!isForStrip && !leavesPresentation) {
        go({ recipe: this.loop.sheet?.recipe ?? recipes[0], stage: "try", solver: "eag" });
      }
    };
  }

  /** @param {boolean} isOn */
  switchTo(isOn) {
    this.isOn = isOn;
    for (const type of SIGNS_OF_LIFE) {
      if (isOn) document.addEventListener(type, this.notice, true);
      else document.removeEventListener(type, this.notice, true);
    }
    this.awaitQuiet();
  }

  awaitQuiet() {
    clearTimeout(this.timer);
    if (this.isOn && !this.isShowing)
      this.timer = setTimeout(() => this.go({ recipe: "" }), IDLE_MS);
  }

  open() {
    this.isShowing = true;
    this.awaitQuiet();
    this.loop.start(this.recipes, true);
  }

  close() {
    this.isShowing = false;
    this.awaitQuiet();
    this.loop.stop();
  }
}
