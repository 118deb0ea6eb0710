// A line that passes through a vertex looks like two lines that end there, so it bends round.

/** @typedef {import("./sheet.js").Point} Point */

const PIECES = 24;
const BOWS = [0, 1, -1, 1.5, -1.5, 2, -2, 3, -3]; // of the line's middle, in clearances

/**
 * @param {Point} from
 * @param {Point} to
 * @param {number} bow how far its middle lies to the side
 * @returns {Point[]}
 */
function arc([startX, startY], [endX, endY], bow) {
  const [across, down] = [endX - startX, endY - startY];
  const length = Math.hypot(across, down) || 1;
  const pieces = bow ? PIECES : 1;
  return Array.from({ length: pieces + 1 }, (_, piece) => {
    const share = piece / pieces;
    const aside = (4 * bow * share * (1 - share)) / length;
    return [startX + share * across - aside * down, startY + share * down + aside * across];
  });
}

/**
 * @param {Point} point
 * @param {Point} from
 * @param {Point} to
 */
function distanceFromPiece([x, y], [startX, startY], [endX, endY]) {
  const [across, down] = [endX - startX, endY - startY];
  const along = ((x - startX) * across + (y - startY) * down) / (across ** 2 + down ** 2 || 1);
  const share = Math.min(Math.max(along, 0), 1);
  return Math.hypot(startX + share * across - x, startY + share * down - y);
}

/**
 * Returns the flattest arc that keeps clear of all obstacles, or else the one that comes least near.
 * @param {Point} from
 * @param {Point} to
 * @param {Point[]} obstacles
 * @param {number} clearance
 */
export function detour(from, to, obstacles, clearance) {
  const reach = (Math.max(...BOWS) + 1) * clearance;
  const nearby = obstacles.filter((point) => distanceFromPiece(point, from, to) < reach);
  let best = { points: [from, to], gap: -1 };
  for (const bow of BOWS) {
    const points = arc(from, to, bow * clearance);
    const gaps = nearby.flatMap((point) =>
      points.slice(1).map((end, piece) => distanceFromPiece(point, points[piece], end)),
    );
    const gap = Math.min(clearance, ...gaps);
    if (gap > best.gap) best = { points, gap };
    if (gap === clearance) break;
  }
  return best.points;
}
