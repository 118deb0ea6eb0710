// Where each vertex stands at one moment, in a disc of radius 1 around (0, 0).
// Vertices wait in a band at the rim, and p draws them in towards one circle.

/**
 * @typedef {object} Layout
 * @property {Float32Array} x
 * @property {Float32Array} y
 * @property {Float32Array} weight p, or what stands for it
 * @property {Float32Array} membership 1 in the clique, 0 outside, and between them in a glide
 * @property {number} fullDot the radius of a vertex whose weight is 1
 * @property {DrawnClique[]} cliques the moment's own, and in a glide those that are fading
 */

/** @typedef {{ members: number[], opacity: number }} DrawnClique with an edge for each pair */
/** @typedef {import("../sheet.js").Point} Point */

export const INNER_RADIUS = 0.68;
const MOST_WITH_ALL_EDGES = 100; // members: the edges of more would merge into a plain disc
const SAMPLE_SIZE = 24; // members that stand for a larger clique
const GOLDEN_TURN = (3 - Math.sqrt(5)) / 2; // its multiples never meet, and leave no gaps
const LARGEST_DOT = 0.05;
const LEAST_PITCH = 0.024; // from one dot's centre to the next
const TURN = 2 * Math.PI;

/**
 * @param {number} turns clockwise from the top
 * @param {number} radius
 * @returns {Point}
 */
const pointAt = (turns, radius) => [
  radius * Math.sin(TURN * turns),
  -radius * Math.cos(TURN * turns),
];

/** @param {number} vertex */
const homeTurns = (vertex) => ((vertex + 0.5) * GOLDEN_TURN) % 1;

/**
 * Each member's place in the even spread. It is near the angle that the vertex has in other
 * phases, so that a new phase moves little.
 * @param {number[]} lastClique
 */
function slotsOf(lastClique) {
  const size = lastClique.length;
  const clockwise = lastClique.toSorted((u, v) => homeTurns(u) - homeTurns(v));
  const offsets = clockwise.map((vertex, rank) => homeTurns(vertex) * size - rank);
  const shift = Math.round(offsets.reduce((sum, offset) => sum + offset, 0) / size);
  return new Map(clockwise.map((vertex, rank) => [vertex, (rank + shift + size) % size]));
}

/**
 * A clique that is too large for one circle stands in several.
 * @param {number} size
 */
function seatingFor(size) {
  const arc = (TURN * INNER_RADIUS) / Math.max(size, 1);
  const rows = Math.ceil(LEAST_PITCH / arc);
  const fullDot = Math.min(0.46 * rows * arc, LARGEST_DOT);
  /** @param {number} seat */
  const radiusOf = (seat) => INNER_RADIUS + ((seat % rows) - (rows - 1) / 2) * LEAST_PITCH;
  return { fullDot, radiusOf };
}

/**
 * How far a vertex has come in. It rises steeply at first, so that a small p leaves the rim.
 * @param {number} weight
 */
const pullOf = (weight) => 1 - (1 - weight) ** 2.5;

/**
 * How many of a clique's members have their edges drawn.
 * @param {number} size
 */
export const joinedCount = (size) => (size > MOST_WITH_ALL_EDGES ? SAMPLE_SIZE : size);

/**
 * The members whose edges are drawn: all, or else some that are evenly spread.
 * @param {number[]} clique
 * @param {Pick<Layout, "x" | "y">} places
 */
function joinedMembers(clique, { x, y }) {
  if (joinedCount(clique.length) === clique.length) return clique;
  const unchosen = new Set(clique);
  return Array.from({ length: SAMPLE_SIZE }, (_, place) => {
    const spot = pointAt(place / SAMPLE_SIZE, 0.8 * INNER_RADIUS);
    const member = nearestOf(unchosen, spot, { x, y });
    unchosen.delete(member);
    return member;
  });
}

/**
 * @param {Iterable<number>} vertices
 * @param {Point} point
 * @param {Pick<Layout, "x" | "y">} places
 */
export function nearestOf(vertices, point, { x, y }) {
  let nearest = -1;
  let least = Number.POSITIVE_INFINITY;
  for (const vertex of vertices) {
    const squaredDistance = (x[vertex] - point[0]) ** 2 + (y[vertex] - point[1]) ** 2;
    if (squaredDistance >= least) continue;
    nearest = vertex;
    least = squaredDistance;
  }
  return nearest;
}

/**
 * The band at the rim grows with the number of vertices that wait in it.
 * @param {number} vertexCount
 */
export const rimWidth = (vertexCount) =>
  Math.min(Math.max(0.0038 * Math.sqrt(vertexCount), 0.07), 0.19);

/**
 * @param {Pick<import("../model.js").Scene, "bars" | "p" | "clique" | "lastClique">} scene
 * @returns {Layout}
 */
export function layOut({ bars, p, clique, lastClique }) {
  const count = p.length;
  const membership = new Float32Array(count);
  for (const vertex of clique) membership[vertex] = 1;
  const weight = bars === "none" ? membership : p;
  const slots = slotsOf(lastClique);
  const { fullDot, radiusOf } = seatingFor(lastClique.length);
  const rim = rimWidth(count);
  const x = new Float32Array(count);
  const y = new Float32Array(count);
  for (let vertex = 0; vertex < count; vertex++) {
    const slot = slots.get(vertex);
    const turns = slot === undefined ? homeTurns(vertex) : slot / slots.size;
    const waiting = 1 - (rim * vertex) / count;
    const seated = radiusOf(slot ?? vertex);
    const radius = waiting + (seated - waiting) * pullOf(weight[vertex]);
    [x[vertex], y[vertex]] = pointAt(turns, radius);
  }
  const cliques = [{ members: joinedMembers(clique, { x, y }), opacity: 1 }];
  return { x, y, weight, membership, fullDot, cliques };
}
