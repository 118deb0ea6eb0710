// How far a race has been played: the curves at a pace that a class can follow, and the picture
// never ahead of them. It has no clock and draws nothing.
import { Film } from "./film.js";

/**
 * Either number may lie beyond what has been computed, and is then reached when that is.
 * @typedef {object} Place
 * @property {number} frame of the film
 * @property {number} points of each curve
 */

/**
 * The points of the curves that have been computed.
 * @typedef {object} Course
 * @property {number[]} positions from 0 to 1 along the axis
 * @property {number[]} xs of the first racer's curve
 * @property {boolean} isComplete
 */

const CURVE_SECONDS = 10; // at normal pace
const FIRST_SHARE = 0.005; // of the axis, so that a race never starts with an empty chart
const FEWEST_POINTS = 2;
const MOST_POINTS = 1000;
const FRAMES_FOR_EACH_RUN = 500; // as in compare/film.py

/** @type {Place} */
export const FINISH = { frame: Infinity, points: Infinity };

/**
 * A link has one number for a place, and for the run that the picture follows.
 * @param {number} moment
 * @returns {Place}
 */
export const placeOf = (moment) => ({
  frame: Math.floor(moment / MOST_POINTS) % FRAMES_FOR_EACH_RUN,
  points: moment % MOST_POINTS,
});

export class Playback {
  /** @type {Course} */
  course = { positions: [], xs: [], isComplete: false };
  film = new Film();
  /** @type {Place | null} where it stands, unless it is playing */
  stop = null;
  // These three count while it plays.
  share = FIRST_SHARE;
  cursor = 0;
  secondsOnFrame = 0;

  get state() {
    if (!this.stop) return "playing";
    if (this.stop !== FINISH) return "paused";
    return this.course.isComplete && this.film.record >= 0 ? "finished" : "waiting";
  }

  /** How many of each curve are drawn. */
  get points() {
    const { positions } = this.course;
    const wanted = this.stop?.points ?? positions.findLastIndex((at) => at <= this.share) + 1;
    return Math.min(Math.max(wanted, FEWEST_POINTS), positions.length);
  }

  get areCurvesWhole() {
    return this.course.isComplete && this.points === this.course.positions.length;
  }

  /** The x up to which the picture may go. */
  get front() {
    return this.areCurvesWhole ? Infinity : this.course.xs[this.points - 1];
  }

  /** The one in the picture, or −1 if there is none yet. */
  get frame() {
    const { frames, record } = this.film;
    if (this.stop === FINISH && record >= 0) return record;
    let frame = Math.min(this.stop?.frame ?? this.cursor, frames.length - 1);
    while (frame > 0 && frames[frame].moment.x > this.front) frame--;
    return frame;
  }

  /** For a link, or 0 if one should play from the start. */
  get moment() {
    if (!this.stop || this.stop === FINISH) return 0;
    return this.film.firstMoment + this.stop.frame * MOST_POINTS + this.stop.points;
  }

  restart() {
    Object.assign(this, { stop: null, share: FIRST_SHARE, cursor: 0, secondsOnFrame: 0 });
  }

  pause() {
    this.stop ??= { frame: Math.max(this.frame, 0), points: this.points };
  }

  resume() {
    if (this.stop === FINISH) return this.restart();
    this.share = this.course.positions[this.points - 1] ?? FIRST_SHARE;
    this.cursor = Math.max(this.frame, 0);
    this.secondsOnFrame = 0;
    this.stop = null;
  }

  /**
   * Stops at that frame, with the curves drawn at least as far.
   * @param {number} frame
   */
  goTo(frame) {
    const { xs } = this.course;
    const reaching = xs.findIndex((x) => x >= this.film.frames[frame].moment.x);
    const needed = reaching < 0 ? xs.length : reaching + 1;
    this.stop = { frame, points: Math.max(needed, this.points) };
  }

  /**
   * After the last frame comes the finish. Returns whether there was anywhere to go.
   * @param {number} by 1 or −1
   */
  step(by) {
    const { frames, record } = this.film;
    const frame = (this.stop === FINISH ? frames.length : this.frame) + by;
    const last = record >= 0 ? frames.length : frames.length - 1;
    if (!frames.length || frame < 0 || frame > last) return false;
    if (frame === frames.length) this.stop = FINISH;
    else this.goTo(frame);
    return true;
  }

  /** @param {number} seconds at normal pace */
  advance(seconds) {
    if (this.stop) return;
    const { positions, isComplete } = this.course;
    const computed = isComplete ? Infinity : (positions.at(-1) ?? FIRST_SHARE);
    this.share = Math.min(this.share + seconds / CURVE_SECONDS, computed);
    const isFilmOver = this.advanceFilm(seconds);
    if (isFilmOver && this.areCurvesWhole) this.stop = FINISH;
  }

  /**
   * Returns whether its last frame has had its time.
   * @param {number} seconds
   */
  advanceFilm(seconds) {
    const { frames, record } = this.film;
    if (!frames.length) return false;
    this.cursor = Math.min(this.cursor, frames.length - 1);
    this.secondsOnFrame += seconds;
    while (this.secondsOnFrame >= frames[this.cursor].seconds) {
      const next = frames[this.cursor + 1];
      if (!next || next.moment.x > this.front) {
        this.secondsOnFrame = frames[this.cursor].seconds;
        return !next && record >= 0;
      }
      this.secondsOnFrame -= frames[this.cursor].seconds;
      this.cursor++;
    }
    return false;
  }

  /** @param {Film} film which, if it follows another run, plays from its start */
  useFilm(film) {
    if (film.seed !== this.film.seed) Object.assign(this, { cursor: 0, secondsOnFrame: 0 });
    this.film = film;
  }
}
