// A chessboard, whose squares are the choices.
import { grey, orange, purple, toggled } from "./easel.js";

/** @typedef {{ size: number }} Board */
/** @typedef {import("./easel.js").Point} Point */

const CROWN = "M-27 18L-36-17L-17 1L-14-27L0-4L14-27L17 1L36-17L27 18ZM-27 23H27V32H-27Z";
const LARGEST_NAMED = 4;
const JEWELS = [-36, -20, -14, -30, 14, -30, 36, -20];

/** @type {(board: Board, square: number) => Point} */
const placeOf = ({ size }, square) => [
  ((square % size) + 0.5) / size,
  (Math.floor(square / size) + 0.5) / size,
];

/** @type {(board: Board, one: number, other: number) => boolean} */
function clash({ size }, one, other) {
  const across = Math.abs((one % size) - (other % size));
  const down = Math.abs(Math.floor(one / size) - Math.floor(other / size));
  return !across || !down || across === down;
}

/** @type {(easel: import("./easel.js").Easel, centre: Point, side: number, colour: string) => void} */
function paintQueen(easel, centre, side, colour) {
  const crown = new Path2D(CROWN);
  for (let place = 0; place < JEWELS.length; place += 2) {
    crown.moveTo(JEWELS[place] + 6, JEWELS[place + 1]);
    crown.arc(JEWELS[place], JEWELS[place + 1], 6, 0, 2 * Math.PI);
  }
  easel.at(centre, side / 100, () => {
    // A pale edge sets the queen off from a blue square.
    Object.assign(easel.pen, { strokeStyle: easel.paper, lineWidth: 11, lineJoin: "round" });
    easel.pen.stroke(crown);
    Object.assign(easel.pen, { fillStyle: colour }).fill(crown);
  });
}

/** @type {import("./easel.js").PuzzleScript<Board>} */
export const queens = {
  aspect: 1,
  choiceCount: ({ size }) => size * size,
  spots: (board) => Array.from({ length: board.size ** 2 }, (_, square) => placeOf(board, square)),
  nameOf: ({ size }, spot) => `row ${Math.floor(spot / size) + 1}, column ${(spot % size) + 1}`,
  placeOf,
  clash,
  press: (_board, chosen, { spot }) => toggled(chosen, spot),

  paint(easel, board, { p, presence, chosen, clashes, shade, isByHand }) {
    const side = 1 / board.size;
    const clashing = new Set(clashes.flat());
    for (const [square, chance] of p.entries()) {
      const [column, row] = [square % board.size, Math.floor(square / board.size)];
      /** @type {Point} */
      const corner = [column * side, row * side];
      easel.square(corner, side, grey((row + column) % 2 ? 0.17 : 0.05));
      if (chance > 0.01) easel.square(corner, side, `rgba(${shade},${0.9 * chance ** 0.75})`);
      // A board that stands beside its graph names its squares as the graph does.
      if (board.size <= LARGEST_NAMED) {
        const name = `${"abcd"[column]}${board.size - row}`;
        easel.write(name, [corner[0] + 0.16 * side, corner[1] + 0.12 * side], 0.17 * side, grey());
      }
      const isAttacked = isByHand && chosen.some((queen) => clash(board, queen, square));
      if (isAttacked) easel.disc(placeOf(board, square), 0.09 * side, grey(0.6));
    }
    for (const [one, other] of clashes) easel.clash(placeOf(board, one), placeOf(board, other));
    for (const [square, share] of presence.entries()) {
      const colour = clashing.has(square) ? purple() : orange();
      if (share > 0.05) paintQueen(easel, placeOf(board, square), share * side, colour);
    }
  },
};
