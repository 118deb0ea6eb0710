// Two round photos of the sky. Choice count × left + right says that those two stars are the same.
import { between, distance, orange, partWay, toggled } from "./easel.js";

/** @typedef {import("./easel.js").Point} Point */
/** @typedef {{ photos: number[][][], tolerance: number }} Sky each star is x, y and its brightness */

const ASPECT = 2.06;
/** @type {Point[]} */
const CENTRES = [
  [0.5, 0.5],
  [ASPECT - 0.5, 0.5],
];
/** @type {Point} */
const MIDDLE = [ASPECT / 2, 0.5];
const NIGHT = "14,22,44";
const STARLIGHT = ["255,255,255", "255,226,150"]; // so that the photos can be told apart when they meet
const FEWEST_FOR_GLIDE = 3;

const countOf = (/** @type {Sky} */ sky) => sky.photos[0].length;

/** @type {(sky: Sky, choice: number) => [number, number]} */
const pairOf = (sky, choice) => [Math.floor(choice / countOf(sky)), choice % countOf(sky)];

/** @type {(sky: Sky, side: number, star: number) => Point} from its photo's centre, in thousandths */
const offsetOf = (sky, side, star) => [sky.photos[side][star][0], sky.photos[side][star][1]];

/** @typedef {{ centre: Point, turn: number, scale: number }} Pose */

/** @type {(pose: Pose, offset: Point) => Point} */
function posed({ centre, turn, scale }, [x, y]) {
  const [cos, sin] = [(scale * Math.cos(turn)) / 1000, (scale * Math.sin(turn)) / 1000];
  return [centre[0] + cos * x - sin * y, centre[1] + sin * x + cos * y];
}

/** @type {Pose[]} */
const AT_REST = CENTRES.map((centre) => ({ centre, turn: 0, scale: 1 }));

/** @type {(sky: Sky, side: number, star: number, poses?: Pose[]) => Point} */
const starAt = (sky, side, star, poses = AT_REST) => posed(poses[side], offsetOf(sky, side, star));

/**
 * The turn, and then the shift, that lay the right photo's matched stars closest to the left's.
 * @param {Sky} sky
 * @param {number[]} chosen
 */
export function bestFit(sky, chosen) {
  const sides = [0, 1].map((side) =>
    chosen.map((choice) => offsetOf(sky, side, pairOf(sky, choice)[side])),
  );
  const [left, right] = sides.map((stars) =>
    [0, 1].map((axis) => stars.reduce((sum, star) => sum + star[axis], 0) / stars.length),
  );
  let [along, across] = [0, 0];
  for (const [place, [leftX, leftY]] of sides[0].entries()) {
    const [x, y] = [sides[1][place][0] - right[0], sides[1][place][1] - right[1]];
    along += x * (leftX - left[0]) + y * (leftY - left[1]);
    across += x * (leftY - left[1]) - y * (leftX - left[0]);
  }
  const turn = Math.atan2(across, along);
  const turned = posed({ centre: [0, 0], turn, scale: 1 }, [right[0], right[1]]);
  return { turn, shift: [left[0] / 1000 - turned[0], left[1] / 1000 - turned[1]] };
}

/** @type {(sky: Sky, chosen: number[], share: number) => Pose[]} */
function posesOnTheWay(sky, chosen, share) {
  if (!share) return AT_REST;
  const { turn, shift } = bestFit(sky, chosen);
  const scale = 1 / (1 + Math.abs(shift[1])); // so that both stay in the picture
  return [-0.5, 0.5].map((half, side) => ({
    centre: partWay(
      CENTRES[side],
      [MIDDLE[0] + half * scale * shift[0], MIDDLE[1] + half * scale * shift[1]],
      share,
    ),
    turn: side * turn * share,
    scale: between(1, scale, share),
  }));
}

/** @type {import("./easel.js").PuzzleScript<Sky>} */
export const stars = {
  aspect: ASPECT,
  choiceCount: (sky) => countOf(sky) ** 2,
  spots: (sky) =>
    sky.photos.flatMap((photo, side) => photo.map((_, star) => starAt(sky, side, star))),
  nameOf: (sky, spot) =>
    `${spot < countOf(sky) ? "left" : "right"} star ${(spot % countOf(sky)) + 1}`,

  placeOf(sky, choice) {
    const [left, right] = pairOf(sky, choice);
    return partWay(starAt(sky, 0, left), starAt(sky, 1, right), 0.5);
  },

  clash(sky, one, other) {
    const [ours, theirs] = [pairOf(sky, one), pairOf(sky, other)];
    const [left, right] = [0, 1].map((side) =>
      distance(offsetOf(sky, side, ours[side]), offsetOf(sky, side, theirs[side])),
    );
    return !left || !right || Math.abs(left - right) > sky.tolerance;
  },

  /** A star that is paired already is set free. */
  press(sky, chosen, { spot, earlier }) {
    const count = countOf(sky);
    const [side, star] = [Math.floor(spot / count), spot % count];
    const others = chosen.filter((choice) => pairOf(sky, choice)[side] !== star);
    if (earlier < 0 || Math.floor(earlier / count) === side)
      return others.length < chosen.length ? others : null;
    const [left, right] = side ? [earlier, star] : [star, earlier - count];
    return toggled(others, count * left + right);
  },

  paint(easel, sky, { p, presence, chosen, clashes, shade, finale }) {
    const glide = chosen.length >= FEWEST_FOR_GLIDE ? finale : 0;
    const poses = posesOnTheWay(sky, chosen, glide);
    const clashing = new Set(clashes.flat());
    for (const [side, { centre, scale }] of poses.entries()) {
      easel.disc(centre, 0.495 * scale, `rgba(${NIGHT},${1 - 0.12 * side * glide})`);
    }
    for (const { centre, scale } of poses) easel.ring(centre, 0.495 * scale, "rgb(110,125,160)", 1);
    for (const [choice, chance] of p.entries()) {
      const share = presence[choice];
      if (chance < 0.03 && share < 0.03) continue;
      const [from, to] = pairOf(sky, choice).map((star, side) => starAt(sky, side, star, poses));
      const opacity = chance * (1 - glide);
      if (opacity > 0.02) easel.line(from, to, `rgba(${shade},${opacity})`, 1 + 3.5 * chance);
      if (clashing.has(choice)) easel.clash(from, to);
      else if (share > 0.03) easel.line(from, to, orange(share * (1 - 0.6 * chance)), 1.3);
      for (const end of share > 0.03 ? [from, to] : []) easel.ring(end, 0.03, orange(share));
    }
    for (const [side, photo] of sky.photos.entries()) {
      for (const [star, [, , brightness]] of photo.entries()) {
        const [place, radius] = [starAt(sky, side, star, poses), 0.003 + 0.004 * brightness];
        easel.disc(place, 2 * radius, `rgba(${STARLIGHT[side]},0.16)`);
        easel.disc(place, Math.max(radius, easel.pixel), `rgb(${STARLIGHT[side]})`);
      }
    }
  },
};
