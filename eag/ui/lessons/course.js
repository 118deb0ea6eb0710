// Where the visitor is in the course, with Back and Next.
import { create, setUsable } from "../shared/elements.js";
import { stepOf } from "../shared/keys.js";
import { menu } from "../shared/menu.js";
import { part } from "../shared/sheet.js";

/** @typedef {import("./payloads.js").Progress} Progress */

const DONE = "lessons-done";
const MARKUP = `
  <nav class="bar" aria-label="The course">
    ${menu("", `<div class="places"></div>`)}
    <button class="back quiet" aria-label="Previous lesson">◀</button><button class="next">Next</button>
  </nav>`;

const scroller = () => document.querySelector("[data-testid=stMain]");

/** @param {Progress} progress */
function stage({ steps, current }) {
  const opening = steps.filter((step) => step.opening);
  const place = opening.indexOf(steps[current]);
  if (place >= 0) return `The first ten minutes: ${place + 1} of ${opening.length}`;
  return `Going further: ${current + 1} of ${steps.length}`;
}

export class View {
  /**
   * @param {HTMLElement} element
   * @param {(name: string) => void} act
   */
  constructor(element, act) {
    element.className = "course";
    element.innerHTML = MARKUP;
    this.element = element;
    this.act = act;
    /** @type {Progress | null} */
    this.progress = null;
    part(element, ".back").onclick = () => this.move(-1);
    part(element, ".next").onclick = () => this.move(1);
    // On the window, so that a figure has the key first; and a page is scrolled through first.
    /** @param {KeyboardEvent} event */
    this.onKey = (event) => {
      const [by, page] = [event.key?.startsWith("Page") ? stepOf(event) : 0, scroller()];
      if (!by || !page || event.defaultPrevented || !element.isConnected) return;
      const room = by < 0 ? page.scrollTop : page.scrollHeight - page.clientHeight - page.scrollTop;
      if (room < 2 && this.move(by)) event.preventDefault();
    };
    addEventListener("keydown", this.onKey);
  }

  /** @param {number} by */
  move(by) {
    const step = this.progress?.steps[this.progress.current + by];
    if (step) this.act(step.name);
    return Boolean(step);
  }

  /** @param {Progress} progress */
  update(progress) {
    const { steps, current, answered } = progress;
    const hasMoved = this.progress && this.progress.current !== current;
    this.progress = progress;
    const done = new Set(JSON.parse(sessionStorage.getItem(DONE) ?? "[]"));
    if (answered) sessionStorage.setItem(DONE, JSON.stringify([...done.add(steps[current].name)]));

    const stops = part(this.element, ".places");
    if (stops.children.length !== steps.length)
      stops.replaceChildren(...steps.map(() => create("button", "quiet")));
    stops.querySelectorAll("button").forEach((stop, at) => {
      const { name, title } = steps[at];
      stop.textContent = `${at + 1}. ${title}${done.has(name) ? " (done)" : ""}`;
      stop.onclick = () => {
        part(this.element, "details").removeAttribute("open");
        part(this.element, "summary").focus();
        this.act(name);
      };
      stop.setAttribute("aria-current", at === current ? "step" : "false");
    });
    part(this.element, "summary").textContent = stage(progress);
    setUsable(part(this.element, ".back"), current > 0);
    setUsable(part(this.element, ".next"), current < steps.length - 1);
    if (hasMoved) this.beginAtTop();
  }

  /** The button that led here may be gone, and with it the keyboard's place. */
  beginAtTop() {
    scroller()?.scrollTo(0, 0);
    const heading = document.querySelector(".st-key-page_heading");
    const hasPlace = document.activeElement?.closest(".course, [data-testid=stSidebar]");
    if (hasPlace || !(heading instanceof HTMLElement)) return;
    heading.tabIndex = -1;
    heading.focus({ preventScroll: true });
  }

  close() {
    removeEventListener("keydown", this.onKey);
  }
}
