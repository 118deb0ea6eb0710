// A story's chapters, as a menu whose title shows where it is.
import { create, part } from "../shared/page/elements.js";
import { menu } from "../shared/page/menu.js";

/** @typedef {import("./payloads.js").Chapter} Chapter */
/** @typedef {import("./payloads.js").Frame} Frame */

/** @type {[Chapter, string][]} */
const CHAPTERS = [
  ["start", "Start"],
  ["population", "Make cliques"],
  ["select", "Select parents"],
  ["learn", "Learn from them"],
  ["breed", "Mutate and repair"],
  ["judge", "Record or restart?"],
];

/**
 * The chapter's first whole step in the generation on show, or else its next.
 * @param {Frame[]} frames
 * @param {number} cursor
 * @param {Chapter} chapter
 */
export function beginningOf(frames, cursor, chapter) {
  const now = frames[cursor];
  const generation = chapter === "population" ? 0 : now.generation;
  const found = frames.findIndex((frame, at) => {
    const isHere = frame.phase === now.phase && frame.generation === generation;
    return frame.chapter === chapter && !frame.coin && (isHere || at > cursor);
  });
  return Math.max(found, 0);
}

export class Chapters {
  /**
   * @param {HTMLElement} element
   * @param {(chapter: Chapter) => void} onPick
   */
  constructor(element, onPick) {
    element.innerHTML = menu("Start", `<div class="places"></div>`);
    this.title = part(element, "summary");
    this.buttons = CHAPTERS.map(([chapter, title]) => {
      const button = create("button", "quiet", title);
      button.onclick = () => {
        part(element, "details").removeAttribute("open");
        this.title.focus();
        onPick(chapter);
      };
      return button;
    });
    part(element, ".places").append(...this.buttons);
  }

  /** @param {Chapter} current */
  draw(current) {
    this.buttons.forEach((button, at) => {
      const [chapter, title] = CHAPTERS[at];
      button.setAttribute("aria-current", chapter === current ? "step" : "false");
      if (chapter === current) this.title.textContent = `Now: ${title}`;
    });
  }
}
