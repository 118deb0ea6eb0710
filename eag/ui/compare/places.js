// A place in a race's playback: a moment of the picture, and how far the curves have been drawn.

/**
 * @typedef {object} Place
 * @property {number} frame of the film
 * @property {number} points of each curve
 */

const MOST_POINTS = 1000;

/** @type {Place} */
export const FINISH = { frame: Infinity, points: Infinity };

/**
 * A link has one number for both.
 * @param {Place} place
 */
export const momentOf = ({ frame, points }) => frame * MOST_POINTS + points;

/**
 * @param {number} moment
 * @returns {Place}
 */
export const placeOf = (moment) => ({
  frame: Math.floor(moment / MOST_POINTS),
  points: moment % MOST_POINTS,
});

/**
 * The picture's next or previous moment, with the curves drawn at least as far. After the last comes
 * the finish. Null if there is nowhere to go.
 * @param {import("./film.js").Film} film
 * @param {number[]} xs of the whole watched curve
 * @param {number} by
 * @returns {Place | null}
 */
export function stepFrom(film, xs, by) {
  const { frames, resting } = film;
  const frame = (resting ? frames.length : film.shown) + by;
  if (!frames.length || frame < 0 || frame > frames.length) return null;
  if (frame === frames.length) return film.recordIndex >= 0 ? FINISH : null;
  const reaching = xs.findIndex((x) => x >= frames[frame].moment.x);
  return { frame, points: reaching < 0 ? xs.length : reaching + 1 };
}
