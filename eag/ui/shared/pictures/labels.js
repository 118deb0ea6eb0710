// Names beside their vertices, none on top of another.

/** @typedef {import("./sheet.js").Point} Point */
/** @typedef {{ x: number, y: number, width: number, height: number }} Box by its centre */

/**
 * @typedef {object} Label
 * @property {string} text
 * @property {Point} at
 * @property {number} radius of its vertex
 * @property {boolean} essential
 * @property {number} [facing] the angle of the side that is tried first, or else it is above
 */

const LONGEST = 18; // letters
const DIRECTIONS = 16;
const NEAR = [2]; // pixels from the vertex
const FAR = [2, 12, 24, 38, 54, 72, 92, 120, 150]; // for a name that must be shown
const OVERLAP_COST = 25; // of covering a vertex, in pixels of distance
const ESSENTIAL_WEIGHT = 8; // covering one whose name must be shown is so many times worse

/**
 * @param {Box} one
 * @param {Box} other
 */
const overlap = (one, other) =>
  2 * Math.abs(one.x - other.x) < one.width + other.width &&
  2 * Math.abs(one.y - other.y) < one.height + other.height;

/**
 * The free place that is nearest and covers fewest vertices. Only an essential name may cover any.
 * @param {Label} label
 * @param {Point} size
 * @param {Box[]} names
 * @param {(Box & { weight: number })[]} vertices
 * @param {Point} room
 */
function placeFor(label, [width, height], names, vertices, room) {
  const { at, radius, essential, facing = -Math.PI / 2 } = label;
  let best = null;
  for (const gap of essential ? FAR : NEAR) {
    if (best && best.cost <= gap) break;
    for (let turn = 0; turn < DIRECTIONS; turn++) {
      const angle = facing + (2 * Math.PI * turn) / DIRECTIONS;
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      const toEdge = Math.min(width / 2 / Math.abs(cos), height / 2 / Math.abs(sin));
      const reach = radius + gap + toEdge;
      const box = { x: at[0] + reach * cos, y: at[1] + reach * sin, width, height };
      const isInside =
        Math.abs(2 * box.x - room[0]) <= room[0] - width &&
        Math.abs(2 * box.y - room[1]) <= room[1] - height;
      if (!isInside || names.some((name) => overlap(name, box))) continue;
      const covered = vertices.reduce((sum, it) => sum + (overlap(it, box) ? it.weight : 0), 0);
      if (covered && !essential) continue;
      const cost = gap + OVERLAP_COST * covered;
      if (!best || cost < best.cost) best = { box, gap, cost };
    }
  }
  return best;
}

/**
 * Essential names come first, and move away on a line if they must; others are left out instead.
 * @param {import("./sheet.js").Surface} surface
 * @param {Label[]} labels
 */
export function paintNames(surface, labels) {
  const { pen } = surface;
  const size = 13 * Math.min(surface.scale, 1.15);
  const vertices = labels.map(({ at: [x, y], radius, essential }) => {
    const weight = essential ? ESSENTIAL_WEIGHT : 1;
    return { x, y, width: 1.5 * radius, height: 1.5 * radius, weight };
  });
  /** @type {(Box & { text: string, font: string })[]} */
  const names = [];
  for (const label of labels.toSorted((a, b) => Number(b.essential) - Number(a.essential))) {
    if (!label.text) continue;
    const text = label.text.length > LONGEST ? `${label.text.slice(0, LONGEST - 1)}…` : label.text;
    const font = label.essential
      ? `600 ${size}px ${surface.font}`
      : `${size - 1}px ${surface.font}`;
    pen.font = font;
    const width = pen.measureText(text).width + 4;
    const place = placeFor(label, [width, size], names, vertices, [surface.width, surface.height]);
    if (!place) continue;
    names.push({ ...place.box, text, font });
    if (place.gap > NEAR[0]) {
      const [x, y] = label.at;
      const { box } = place;
      pen.beginPath();
      pen.moveTo(x, y);
      pen.lineTo(Math.min(Math.max(x, box.x - width / 2), box.x + width / 2), box.y);
      Object.assign(pen, { strokeStyle: surface.ink, lineWidth: 0.7 }).stroke();
    }
  }
  Object.assign(pen, { textAlign: "center", textBaseline: "middle", lineJoin: "round" });
  for (const { x, y, text, font } of names) {
    Object.assign(pen, { font, strokeStyle: surface.paper, lineWidth: 4, fillStyle: surface.ink });
    pen.strokeText(text, x, y);
    pen.fillText(text, x, y);
  }
}
