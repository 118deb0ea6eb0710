// A sudoku. Choice 9 × cell + digit − 1 is a pencil mark, which grows and darkens with p.
import { between, grey, orange, partWay, purple } from "./easel.js";

/** @typedef {{ choices: number[], given: number[] }} Grid */
/** @typedef {import("./easel.js").Point} Point */

const SIDE = 1 / 9;
const MARGIN = 0.004; // for the outer lines
const [SMALL, LARGE] = [0.3 * SIDE, 0.74 * SIDE];

const cellOf = (/** @type {number} */ choice) => Math.floor(choice / 9);
const digitOf = (/** @type {number} */ choice) => `${(choice % 9) + 1}`;
const inset = (/** @type {number} */ share) => between(MARGIN, 1 - MARGIN, share);

/** @type {(cell: number) => Point} */
const centreOf = (cell) => [inset(((cell % 9) + 0.5) * SIDE), inset((cellOf(cell) + 0.5) * SIDE)];

/** @type {(grid: Grid, choice: number) => Point} */
function placeOf(_grid, choice) {
  const [x, y] = centreOf(cellOf(choice));
  const [across, down] = [choice % 3, Math.floor((choice % 9) / 3)];
  return [x + 0.3 * SIDE * (across - 1), y + 0.3 * SIDE * (down - 1)];
}

/** @param {number} cell */
function housesOf(cell) {
  const [row, column] = [Math.floor(cell / 9), cell % 9];
  return [row, column, 3 * Math.floor(row / 3) + Math.floor(column / 3)];
}

/** @param {import("./easel.js").Easel} easel */
function paintLines(easel) {
  for (let line = 0; line <= 9; line++) {
    const place = inset(line * SIDE);
    const [colour, pixels] = line % 3 ? [grey(0.4), 1] : [grey(), 2];
    easel.line([place, MARGIN], [place, 1 - MARGIN], colour, pixels);
    easel.line([MARGIN, place], [1 - MARGIN, place], colour, pixels);
  }
}

/** @type {import("./easel.js").PuzzleScript<Grid>} */
export const sudoku = {
  aspect: 1,
  keys: "1234567890",
  choiceCount: () => 729,
  spots: () => Array.from({ length: 81 }, (_, cell) => centreOf(cell)),
  nameOf({ given }, cell) {
    const clue = given.find((choice) => cellOf(choice) === cell);
    const [row, column] = housesOf(cell);
    return `row ${row + 1}, column ${column + 1}${clue === undefined ? "" : `, clue ${digitOf(clue)}`}`;
  },
  placeOf,

  clash(_grid, one, other) {
    const [ours, theirs] = [housesOf(cellOf(one)), housesOf(cellOf(other))];
    const shareHouse = ours.some((house, kind) => house === theirs[kind]);
    return cellOf(one) === cellOf(other) || (one % 9 === other % 9 && shareHouse);
  },

  press({ given }, chosen, { spot, key }) {
    if (!key || given.some((choice) => cellOf(choice) === spot)) return null;
    const others = chosen.filter((choice) => cellOf(choice) !== spot);
    return key === "0" ? others : [...others, 9 * spot + Number(key) - 1];
  },

  paint(easel, grid, { p, presence, clashes, shade, finale }) {
    const hasMarks = p.some(Boolean);
    const clashing = new Set(clashes.flat());
    for (const clue of grid.given) {
      const [x, y] = centreOf(cellOf(clue));
      easel.square([x - SIDE / 2, y - SIDE / 2], SIDE, grey(0.1));
      easel.write(digitOf(clue), [x, y], LARGE, clashing.has(clue) ? purple() : easel.ink);
    }
    paintLines(easel);
    for (const [one, other] of clashes) easel.clash(centreOf(cellOf(one)), centreOf(cellOf(other)));
    for (const [choice, chance] of p.entries()) {
      const share = presence[choice];
      if (chance < 0.02 && share < 0.02) continue;
      const growth = between(chance, 1, share * (hasMarks ? finale : 1)) ** 1.5;
      const place = partWay(placeOf(grid, choice), centreOf(cellOf(choice)), growth);
      const size = between(SMALL, LARGE, growth);
      const blue = (0.35 + 0.65 * chance) * (1 - share) * (1 - finale);
      if (blue > 0.02) easel.write(digitOf(choice), place, size, `rgba(${shade},${blue})`);
      const colour = clashing.has(choice) ? purple() : orange(share);
      if (share > 0.02) easel.write(digitOf(choice), place, size, colour);
    }
  },
};
