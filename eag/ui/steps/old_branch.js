// How a story would have gone on, beside its fork.

import { part } from "../shared/page/elements.js";
import { Board } from "../shared/teaching/board.js";
import { graphIn } from "../shared/teaching/sandbox.js";
import { placeOf, sceneOf } from "./story_scene.js";

/** @typedef {import("./payloads.js").Frame} Frame */

const MARKUP = `
  <p class="branch-title"></p>
  <div class="story-picture"><div class="story-graph"></div><p class="key place"></p></div>
  <div class="story-board"></div><p class="sentence"></p>`;

/**
 * The old frame that is as many whole steps from the fork, and then as many coins.
 * @param {Frame[]} travelled the new frames after the fork, up to the one on show
 * @param {Frame[]} old from the fork on
 */
function matching(travelled, old) {
  let at = 0;
  for (const frame of travelled) {
    if (frame.coin) at += old[at + 1]?.coin ? 1 : 0;
    else
      do at += 1;
      while (old[at]?.coin);
  }
  return old[at];
}

export class OldBranch {
  /** @param {HTMLElement} element */
  constructor(element) {
    element.innerHTML = MARKUP;
    this.element = element;
    this.graph = graphIn(part(element, ".story-graph"));
    this.board = new Board(part(element, ".story-board"), "The run as it was");
  }

  /**
   * @param {import("./payloads.js").Story & { drawing: import("../shared/payloads.js").Drawing }} story
   * @param {import("./payloads.js").Fork} fork
   * @param {{ cursor: number, picked: number, isHidden: boolean, dark: boolean }} now
   */
  draw(story, { moment, old, oldTitle }, { cursor, picked, isHidden, dark }) {
    const { drawing, frames } = story;
    const isShared = cursor <= moment;
    const found = isShared
      ? frames[cursor]
      : matching(frames.slice(moment + 1, cursor + 1), old.frames);
    const options = { count: drawing.labels.length, picked, isHidden };
    const { frame, rows, marks } = sceneOf(
      isShared ? story : old,
      found ?? old.frames.at(-1),
      options,
    );
    part(this.element, ".branch-title").textContent = `As it was, with ${oldTitle}`;
    part(this.element, ".place").textContent = isShared
      ? "Both are the same up to the fork."
      : `This step is ${placeOf(frame)}.`;
    part(this.element, ".sentence").textContent = found
      ? frame.text
      : "The run as it was is shown only this far.";
    const { set: clique, focus, out, missing } = frame;
    this.graph.draw({ drawing, dark, clique, focus, out, missing, ...marks });
    this.board.draw(drawing.labels, rows, focus);
  }
}
