// A map of sites. A mast's circle is half the least distance wide, so circles may touch but not overlap.
import { distance, grey, orange, purple, toggled } from "./easel.js";

/** @typedef {import("./easel.js").Point} Point */
/** @typedef {{ sites: Point[], distance: number }} Sites */

const GRID_LINES = 10;
const UNITS = 10000; // as the server counts, so that both agree on a borderline pair

/**
 * The map leaves room for the circles at its edge, as `touched` in masts.py knows.
 * @param {Sites} map
 */
const scaleOf = (map) => 1 / (1 + map.distance);

/** @type {(map: Sites, site: number) => Point} */
function placeOf(map, site) {
  const [x, y] = map.sites[site];
  return [(x + map.distance / 2) * scaleOf(map), (y + map.distance / 2) * scaleOf(map)];
}

/** @type {(map: Sites, site: number) => Point} */
const wholePlace = ({ sites }, site) => [
  Math.round(UNITS * sites[site][0]),
  Math.round(UNITS * sites[site][1]),
];

/** @type {(map: Sites, one: number, other: number) => boolean} */
const clash = (map, one, other) =>
  distance(wholePlace(map, one), wholePlace(map, other)) < Math.round(UNITS * map.distance) - 1e-7;

/** @type {import("./easel.js").PuzzleScript<Sites>} */
export const masts = {
  aspect: 1,
  choiceCount: ({ sites }) => sites.length,
  spots: (map) => map.sites.map((_, site) => placeOf(map, site)),
  nameOf: ({ sites }, site) =>
    `the site at ${Math.floor(100 * sites[site][0])} east, ${Math.floor(100 - 100 * sites[site][1])} north`,
  placeOf,
  clash,
  press: (_map, chosen, { spot }) => toggled(chosen, spot),

  paint(easel, map, { p, presence, chosen, clashes, shade, isByHand }) {
    const reach = (map.distance * scaleOf(map)) / 2;
    const dot = Math.min(0.1 / Math.sqrt(map.sites.length), 0.018);
    const clashing = new Set(clashes.flat());
    easel.square([0, 0], 1, grey(0.06));
    for (let line = 1; line < GRID_LINES; line++) {
      easel.line([line / GRID_LINES, 0], [line / GRID_LINES, 1], grey(0.1));
      easel.line([0, line / GRID_LINES], [1, line / GRID_LINES], grey(0.1));
    }
    for (const [site, share] of presence.entries()) {
      if (share < 0.03) continue;
      const colour = clashing.has(site) ? purple : orange;
      easel.disc(placeOf(map, site), share * reach, colour(0.12));
      easel.ring(placeOf(map, site), share * reach, colour(share), 1.6);
    }
    for (const [one, other] of clashes) easel.clash(placeOf(map, one), placeOf(map, other));
    for (const [site, chance] of p.entries()) {
      const place = placeOf(map, site);
      const isBlocked = isByHand && chosen.some((mast) => clash(map, mast, site));
      easel.disc(place, dot, grey(isBlocked ? 0.3 : 0.85));
      const radius = dot + Math.max(0.42 * reach - dot, dot) * chance;
      if (chance > 0.02) easel.disc(place, radius, `rgba(${shade},${0.25 + 0.7 * chance})`);
      if (presence[site] > 0.5) easel.disc(place, dot, clashing.has(site) ? purple() : orange());
    }
  },
};
