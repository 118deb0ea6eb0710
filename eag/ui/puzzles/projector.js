// Plays a run on a puzzle's picture, at a pace that the eye follows.
import { prefersStillness } from "../shared/page/keys.js";

/** @typedef {import("./library.js").Show} Show */

const FRAME_MS = 380;
const READING_MS = 1500; // where the story changes

export class Projector {
  /**
   * @param {{ draw: import("./picture.js").PuzzlePicture["draw"] }} picture
   * @param {(show: Show, place: number, isFinal: boolean) => void} onFrame
   */
  constructor(picture, onFrame) {
    this.picture = picture;
    this.onFrame = onFrame;
    /** @type {{ drawing: import("../shared/payloads.js").PuzzleDrawing, show: Show } | null} */
    this.reel = null;
    this.place = 0;
    this.isPlaying = false;
    this.timer = 0;
  }

  /**
   * @param {import("../shared/payloads.js").PuzzleDrawing} drawing
   * @param {Show} show
   * @param {boolean} plays or else it shows only the end
   */
  load(drawing, show, plays = !prefersStillness()) {
    this.reel = { drawing, show };
    this.go(plays ? 0 : show.frames.length - 1, plays);
  }

  /**
   * @param {number} place
   * @param {boolean} goesOn
   */
  go(place, goesOn) {
    this.stop();
    if (!this.reel) return;
    const { drawing, show } = this.reel;
    const { p, clique, isTurningPoint } = show.frames[place];
    const isFinal = place === show.frames.length - 1;
    Object.assign(this, { place, isPlaying: goesOn && !isFinal });
    this.picture.draw(drawing, { p, clique, isFinal });
    this.onFrame(show, place, isFinal);
    if (!this.isPlaying) return;
    this.timer = setTimeout(() => this.go(place + 1, true), isTurningPoint ? READING_MS : FRAME_MS);
  }

  /** Pauses or goes on; at the end, it starts again. */
  toggle() {
    const isAtEnd = this.place === (this.reel?.show.frames.length ?? 0) - 1;
    this.go(isAtEnd ? 0 : this.place, !this.isPlaying);
  }

  stop() {
    clearTimeout(this.timer);
    this.isPlaying = false;
  }

  unload() {
    this.stop();
    this.reel = null;
  }
}
