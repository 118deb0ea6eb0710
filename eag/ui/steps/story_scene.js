// What a frame of a story looks like: its sentence, its board's rows and its marks on the graph.

import { part } from "../shared/page/elements.js";
import { barRow, mutationRows, populationRows, setRow } from "../shared/teaching/rows.js";

/** @typedef {import("./payloads.js").Frame} Frame */
/** @typedef {import("./payloads.js").Story} Story */

const MARKS = {
  model: "chance p",
  ring: "this set",
  halo: "its parent",
  missing: "not joined",
  cross: "thrown out",
};
const keyEntries = Object.entries(MARKS).map(
  ([mark, meaning]) =>
    `<span data-mark="${mark}" hidden><i class="key-${mark}"></i>${meaning}</span>`,
);
export const KEY = `<p class="key">${keyEntries.join(" ")}</p>`;

/**
 * The key names only the marks that the graph has just now.
 * @param {HTMLElement} element
 * @param {Frame} frame
 * @param {{ p?: number[], parent: number[] }} marks
 */
export function showKey(element, { set, missing, out }, { p, parent }) {
  const marked = { model: p, ring: set, halo: parent, missing, cross: out };
  for (const [mark, vertices] of Object.entries(marked)) {
    part(element, `[data-mark=${mark}]`).hidden = !vertices?.length;
  }
}

/**
 * @param {Story} story
 * @param {Frame} frame
 * @param {number} count of vertices
 */
function breedingRows({ boards, flips }, frame, count) {
  const { members, p } = boards[frame.board];
  const { coins, betas, draws, draft } = flips[frame.flips ?? 0];
  const decided = frame.bits ?? count;
  const rows = mutationRows({
    parent: members[0],
    p,
    coins: coins.slice(0, decided),
    betas: betas.slice(0, decided),
    draws,
    draft,
  });
  const isRepairing = frame.bits === undefined;
  const repaired = setRow("repaired", "repaired", count, isRepairing ? frame.set : [], "member");
  return [...rows, isRepairing ? repaired : { ...repaired, size: undefined }];
}

/**
 * @param {Story} story
 * @param {Frame} frame
 * @param {number} count of vertices
 * @param {number[]} p as it may be shown
 * @param {number[]} oldP
 */
function rowsOf(story, frame, count, p, oldP) {
  if (frame.chapter === "breed") return breedingRows(story, frame, count);
  const { members, parents } = story.boards[frame.board];
  const isMaking = frame.chapter === "start" || frame.making > members.length;
  const rows = frame.chapter === "start" ? [] : populationRows(count, members, parents);
  if (isMaking) rows.push(setRow("set", "new set", count, frame.set, "clique"));
  if (p.length)
    rows.push(barRow("p", p === oldP ? "old p" : "chance p", p, p === oldP ? [] : oldP));
  return rows;
}

/**
 * @param {Story} story
 * @param {Frame} frame
 * @param {{ count: number, picked: number, isHidden: boolean }} options `isHidden` keeps back an
 *   equation's result
 */
export function sceneOf(story, frame, { count, picked, isHidden }) {
  const { formulas } = frame;
  const board = story.boards[frame.board];
  const oldP = formulas && frame.chapter === "learn" ? story.boards[frame.board - 1].p : [];
  const p = formulas && isHidden ? oldP : board.p;
  const focus = (formulas && picked >= 0 ? picked : frame.focus) ?? -1;
  let { text } = frame;
  if (formulas) {
    const result = isHidden ? "?" : `${board.p[focus]}.`;
    // Equation (1) is only a count, which its formula would give away.
    const worked =
      isHidden && !oldP.length ? formulas[focus].replace(/ = \d+ \/ \d+$/, "") : formulas[focus];
    text = `${text} ${worked} = ${result}`;
  }
  const parent = frame.chapter === "breed" ? board.members[0] : [];
  return {
    frame: { ...frame, text, focus },
    rows: rowsOf(story, frame, count, p, oldP),
    marks: { p: p.length ? p : undefined, parent },
  };
}

/**
 * Words that can end a sentence, such as "in phase 2, generation 3".
 * @param {Frame} frame
 */
export function placeOf({ chapter, phase, generation, making }) {
  if (chapter === "start") return "before the first phase";
  const made = making ? `, ${chapter === "breed" ? "offspring" : "clique"} ${making}` : "";
  return `in phase ${phase}${generation ? `, generation ${generation}` : ""}${made}`;
}
