// Where the visitor is in the course, with Back, Next and their notes.
import { create, part, setUsable } from "../shared/page/elements.js";
import { isPresenting, stepOf } from "../shared/page/keys.js";
import { menu } from "../shared/page/menu.js";
import { isBegun, notebook } from "../shared/teaching/notebook.js";

/** @typedef {import("./payloads.js").Progress} Progress */
/** @typedef {{ lesson: string } | { resume: string } | { forget: true }} Action */

const MARKUP = `
  <div class="bar">
    <nav class="bar" aria-label="The course">
      ${menu("", `<div class="parts"></div>`)}
      <button class="back quiet" aria-label="Previous lesson">◀</button>
      <button class="next quiet" aria-label="Skip to the next lesson" title="Next lesson">▶</button>
    </nav>
    <button class="to-notes quiet">My notes</button>
  </div>`;

const scroller = () => document.querySelector("[data-testid=stMain]");

/** @param {Progress} progress */
const partsOf = ({ steps }) => [...new Set(steps.map((step) => step.part))];

/** @param {Progress} progress */
function stage(progress) {
  const step = progress.steps[progress.current];
  const siblings = progress.steps.filter((other) => other.part === step.part);
  const number = partsOf(progress).indexOf(step.part) + 1;
  return `Part ${number}, ${step.part}: ${siblings.indexOf(step) + 1} of ${siblings.length}`;
}

export class View {
  /**
   * @param {HTMLElement} element
   * @param {(action: Action) => void} act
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
    part(element, ".to-notes").onclick = async () => {
      const { openNotes } = await import("./notes_dialog.js");
      if (this.progress) openNotes(element, this.progress, () => act({ forget: true }));
    };
    // On the window, so that a figure has the key first; and a page is scrolled through first.
    /** @param {KeyboardEvent} event */
    this.onKey = (event) => {
      const [by, page] = [event.key?.startsWith("Page") ? stepOf(event) : 0, scroller()];
      if (!by || !page || event.defaultPrevented || !element.isConnected) return;
      const room = by < 0 ? page.scrollTop : page.scrollHeight - page.clientHeight - page.scrollTop;
      if (room < 2 && this.move(by)) event.preventDefault();
    };
    addEventListener("keydown", this.onKey);
    this.onNotes = () => this.markDone();
    notebook.addEventListener("change", this.onNotes);
  }

  /** @param {number} by */
  move(by) {
    const step = this.progress?.canMove && this.progress.steps[this.progress.current + by];
    if (step) this.act({ lesson: step.name });
    return Boolean(step);
  }

  /** @param {Progress} progress */
  update(progress) {
    const { steps, current, place, mayResume, canMove } = progress;
    const before = this.progress;
    this.progress = progress;
    const left = notebook.notes.place;
    if (!(mayResume && left)) notebook.change({ place });
    else if (!before?.mayResume && !isPresenting()) this.act({ resume: left });

    if (JSON.stringify(steps) !== JSON.stringify(before?.steps)) this.list(progress);
    this.markDone();
    part(this.element, "nav").hidden = !canMove;
    part(this.element, "summary").textContent = stage(progress);
    setUsable(part(this.element, ".back"), current > 0);
    setUsable(part(this.element, ".next"), current < steps.length - 1);
    // For a class's bar.
    this.element.dataset.lesson = steps[current].name;
    this.element.toggleAttribute("data-has-question", progress.hasQuestion);
    dispatchEvent(new Event("eag-lesson"));
    if (before && before.current !== current) this.beginAtTop();
  }

  /** @param {Progress} progress */
  list(progress) {
    const groups = partsOf(progress).map((title, place) => {
      const group = Object.assign(create("div", "places"), { role: "group", ariaLabel: title });
      group.append(create("b", "", `Part ${place + 1}: ${title}`));
      for (const [number, step] of progress.steps.entries()) {
        if (step.part !== title) continue;
        group.appendChild(create("button", "quiet", `${number + 1}. ${step.title}`)).onclick =
          () => {
            part(this.element, "details").removeAttribute("open");
            part(this.element, "summary").focus();
            this.act({ lesson: step.name });
          };
      }
      return group;
    });
    part(this.element, ".parts").replaceChildren(...groups);
  }

  markDone() {
    const { steps = [], current = -1 } = this.progress ?? {};
    const { lessons } = notebook.notes;
    this.element.querySelectorAll(".places button").forEach((stop, place) => {
      const { name, title } = steps[place];
      const isDone = Object.hasOwn(lessons, name) && isBegun(lessons[name]);
      stop.classList.toggle("done", isDone);
      stop.ariaLabel = isDone ? `${place + 1}. ${title} (done)` : null;
      stop.setAttribute("aria-current", place === current ? "step" : "false");
    });
  }

  /** The button that led here may be gone, and with it the keyboard's place. */
  beginAtTop() {
    scroller()?.scrollTo(0, 0);
    const heading = document.querySelector(".st-key-page_heading");
    if (document.activeElement?.closest(".course") || !(heading instanceof HTMLElement)) return;
    heading.tabIndex = -1;
    heading.focus({ preventScroll: true });
  }

  close() {
    removeEventListener("keydown", this.onKey);
    notebook.removeEventListener("change", this.onNotes);
  }
}
