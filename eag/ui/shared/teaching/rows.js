// The rows of a board: sets, p, and the bits of a guided mutation.

/** @typedef {import("./board.js").Row} Row */

/**
 * One mutation, as far as it has gone.
 * @typedef {object} Bits
 * @property {number[]} parent
 * @property {number[]} p
 * @property {number[]} coins for the vertices that are decided
 * @property {number[]} betas
 * @property {number[]} draws
 * @property {number[]} draft
 */

/**
 * @template T
 * @param {number} count
 * @param {(vertex: number) => T} cellOf
 */
const each = (count, cellOf) => Array.from({ length: count }, (_, vertex) => cellOf(vertex));

/** @param {number} share as in ".35", "0" and "1" */
export const briefly = (share) => share.toFixed(2).replace(/^0|\.00$/g, "") || "0";

/**
 * @param {string} key
 * @param {string} title
 * @param {number} count of vertices
 * @param {number[]} set
 * @param {string} look of its members: "clique", "parent" or "member"
 * @returns {Row}
 */
export function setRow(key, title, count, set, look) {
  const cells = each(count, (vertex) => (set.includes(vertex) ? { look, text: "1" } : {}));
  return { key, title, size: set.length, cells };
}

/**
 * Bars on a linear scale from 0 to 1.
 * @param {string} key
 * @param {string} title
 * @param {number[]} levels
 * @param {number[]} [ticks]
 * @returns {Row}
 */
export function barRow(key, title, levels, ticks = []) {
  const cells = levels.map((level, at) => ({ level, tick: ticks[at], text: briefly(level) }));
  return { key, title, look: "bars", cells };
}

/**
 * A population, whose first members may be parents.
 * @param {number} count of vertices
 * @param {number[][]} members
 * @param {number} parents
 * @returns {Row[]}
 */
export function populationRows(count, members, parents) {
  return members.map((member, at) => {
    const later = parents ? "offspring" : "clique";
    const title = at >= parents ? later : at ? "parent" : "best";
    const look = at >= parents ? "member" : at ? "parent" : "clique";
    const row = setRow(`member${at}`, title, count, member, look);
    return { ...row, look: "slim" };
  });
}

/**
 * @param {Bits} bits
 * @param {number} vertex
 */
function sourceOf({ coins, betas }, vertex) {
  if (vertex >= coins.length) return "";
  return coins[vertex] < betas[vertex] ? "drawn" : "copied";
}

/**
 * Every bit is orange if it was copied and blue if it was drawn, and strong if it is 1.
 * @param {string} key
 * @param {string} title
 * @param {Bits} bits
 * @returns {Row}
 */
export function offspringRow(key, title, bits) {
  const cells = each(bits.p.length, (vertex) => {
    const [source, isIn] = [sourceOf(bits, vertex), bits.draft.includes(vertex)];
    return source ? { look: `${source} ${isIn ? "in" : ""}`, text: isIn ? "1" : "0" } : {};
  });
  return { key, title, cells };
}

/**
 * The parent, p, and which of the two each bit comes from. The one that was not used fades.
 * @param {Bits} bits
 * @returns {Record<"parent" | "model" | "choice", Row>}
 */
export function sourceRows(bits) {
  const { parent, p } = bits;
  const sources = each(p.length, (vertex) => sourceOf(bits, vertex));
  const parentCells = sources.map((source, vertex) => {
    const isIn = parent.includes(vertex);
    const look = `${source === "drawn" ? "unused" : "copied"} ${isIn ? "in" : ""}`;
    return { look, text: isIn ? "1" : "0" };
  });
  const model = barRow("p", "model p", p);
  const modelCells = model.cells.map((cell, vertex) => ({
    ...cell,
    look: sources[vertex] === "copied" ? "unused" : "",
  }));
  const choiceCells = sources.map((source) => {
    const text = { drawn: "draw", copied: "copy", "": "" }[source];
    return { look: `to-${text}`, text, brief: text.slice(0, 1) };
  });
  return {
    parent: { key: "parent", title: "parent", size: parent.length, cells: parentCells },
    model: { ...model, cells: modelCells },
    choice: { key: "choice", title: "copy or draw?", cells: choiceCells },
  };
}

/**
 * With the random numbers as dots, from the top in the order in which they are used.
 * @param {Bits} bits
 * @returns {Row[]}
 */
export function mutationRows(bits) {
  const { coins, betas, draws } = bits;
  const { parent, model, choice } = sourceRows(bits);
  const firsts = choice.cells.map((cell, vertex) => ({
    ...cell,
    level: betas[vertex] ?? betas.at(-1),
    dot: coins[vertex],
  }));
  const seconds = model.cells.map((cell, vertex) => ({
    ...cell,
    dot: sourceOf(bits, vertex) === "drawn" ? draws[vertex] : undefined,
  }));
  return [
    { key: "coins", title: "1st number below β?", look: "bars coins", cells: firsts },
    parent,
    { ...model, title: "2nd number below p?", cells: seconds },
    offspringRow("offspring", "offspring", bits),
  ];
}
