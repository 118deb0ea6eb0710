// The picture beside the race: one frame of the film on the graph, with its words and a scrubber.

import { part } from "../shared/page/elements.js";
import { ModelView } from "../shared/pictures/model.js";
import { storyOf, whenOf } from "./narration.js";

const MARKUP = `
  <h2 class="film-title"></h2>
  <p class="film-story">The first run is being computed…</p>
  <div class="film-model"></div>
  <div class="film-time">
    <input class="scrubber" type="range" min="0" max="0" value="0" aria-label="Moment in the picture">
    <span class="film-when"></span>
  </div>`;
const STEP_SECONDS = 0.3; // of the glide to a frame that was asked for

/**
 * @typedef {object} Setting what the frames are drawn on
 * @property {import("../shared/payloads.js").Drawing} drawing
 * @property {(vertex: number) => Promise<Set<number> | null>} neighboursOf
 * @property {import("../shared/controls/sliders.js").SliderValues} values with which it was run
 * @property {boolean} dark
 * @property {number} pace
 */

export class FilmPicture {
  /**
   * @param {HTMLElement} element
   * @param {(frame: number) => void} onScrub
   */
  constructor(element, onScrub) {
    element.innerHTML = MARKUP;
    this.element = element;
    this.model = new ModelView(part(element, ".film-model"));
    this.scrubber = /** @type {HTMLInputElement} */ (part(element, ".scrubber"));
    this.scrubber.oninput = () => onScrub(this.scrubber.valueAsNumber);
    /** @type {unknown[]} all that decides what is on the screen */
    this.drawn = [];
  }

  /**
   * @param {import("./playback.js").Playback} playback
   * @param {Setting} setting
   */
  draw({ film, frame: number, state }, { drawing, neighboursOf, values, dark, pace }) {
    const frame = film.frames[number];
    if (!frame) return;
    const isFinal = state === "finished";
    const look = [frame, film, isFinal, dark];
    if (look.every((each, place) => each === this.drawn[place])) return;
    this.drawn = look;

    const { clip, place, moment } = frame;
    const [clique, lastClique] = [moment.fittest, clip.moments[clip.moments.length - 1].fittest];
    const bars = clip.racer?.bars ?? "none";
    const p = Float32Array.from(moment.weights, (weight) => weight / 255);
    const glideSeconds = state === "playing" ? frame.seconds / pace : STEP_SECONDS;
    const scene = { drawing, bars, p, clique, lastClique, dark, isFinal };
    this.model.draw({ ...scene, neighboursOf, glideSeconds });

    const story =
      number === film.record
        ? film.recordStory
        : storyOf(clip, place, clip === film.clips[0], values);
    const when = whenOf(clip, place);
    part(this.element, ".film-title").textContent = clip.racer?.title ?? "The largest clique found";
    part(this.element, ".film-story").textContent = story;
    part(this.element, ".film-when").textContent = when;
    this.scrubber.max = `${film.frames.length - 1}`;
    this.scrubber.value = `${number}`;
    this.scrubber.setAttribute("aria-valuetext", when);
    Object.assign(this.element.dataset, { x: moment.x, clique: clique.join(" ") });
  }
}
