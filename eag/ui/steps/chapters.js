// A story's chapters, as buttons that show where it is and lead to each.
import { create } from "../shared/elements.js";

/** @typedef {import("./payloads.js").Chapter} Chapter */
/** @typedef {import("./payloads.js").Frame} Frame */

/** @type {[Chapter, string][]} */
const CHAPTERS = [
  ["start", "Start"],
  ["population", "New population"],
  ["select", "Select"],
  ["learn", "Learn"],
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
    this.buttons = CHAPTERS.map(([chapter, title]) =>
      Object.assign(create("button", "", title), { onclick: () => onPick(chapter) }),
    );
    element.prepend(...this.buttons);
  }

  /** @param {Chapter} current */
  draw(current) {
    this.buttons.forEach((button, at) => {
      button.setAttribute("aria-current", CHAPTERS[at][0] === current ? "step" : "false");
    });
  }
}
