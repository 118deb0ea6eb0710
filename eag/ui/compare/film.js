// Plays whole phases of a race's first run, and comes to rest on its record.

import { aboutRing, ModelView } from "../shared/pictures/model.js";
import { part } from "../shared/pictures/sheet.js";
import { membersOf } from "../shared/recording.js";
import { unpack } from "../web/feed.js";

/**
 * @typedef {object} Frame
 * @property {import("./payloads.js").MomentPayload} moment
 * @property {import("../shared/payloads.js").Ring | null} ring
 * @property {number} clip
 * @property {number} place in its clip
 * @property {number} seconds for which it is shown, at normal pace
 * @property {Uint8Array} bytes p for each vertex, then the clique as bits
 */

const SECONDS = 0.22; // for a generation
const SECONDS_AT_AN_END = 1.4; // of a phase, where there is a new sentence to read
const LEAST_CLIP_SECONDS = 2.5; // for what lies between, however few generations that is

const MARKUP = `
  <h2 class="race-watched"></h2>
  <p class="film-story">The first run is being computed…</p>
  <div class="film-model"></div>
  <div class="film-time">
    <input class="scrubber" type="range" min="0" max="0" value="0" aria-label="Moment in the picture">
    <span class="film-when"></span>
  </div>`;

export class Film {
  /**
   * @param {HTMLElement} element
   * @param {(x: number) => void} onScrub told the moment's place on the race's axis
   * @param {HTMLElement} caption which says how the picture is made
   */
  constructor(element, onScrub, caption) {
    element.innerHTML = MARKUP;
    this.element = element;
    this.caption = caption;
    this.model = new ModelView(part(element, ".film-model"));
    this.scrubber = /** @type {HTMLInputElement} */ (part(element, ".scrubber"));
    this.scrubber.oninput = () => {
      this.go(this.scrubber.valueAsNumber);
      onScrub(this.frames[this.cursor]?.moment.x ?? 0);
    };
    /** @type {Frame[]} */
    this.frames = [];
    /** @type {{ film: import("./payloads.js").FilmPayload, drawing: import("../shared/payloads.js").Drawing } | null} */
    this.source = null;
    this.cursor = 0;
    this.shown = 0; // the frame on the screen, which may be behind the cursor or be the record
    this.shownFor = 0; // seconds
    this.resting = false;
    this.drawn = "";
  }

  /** @param {number} cursor */
  go(cursor) {
    Object.assign(this, { cursor, shownFor: 0, resting: false });
  }

  /** Forgets the clips, but not the place: a paused race keeps that. */
  clear() {
    Object.assign(this, { frames: [], source: null, drawn: "" });
  }

  /**
   * @param {import("./payloads.js").FilmPayload} film with the clips that follow those it has
   * @param {import("../shared/payloads.js").Drawing} drawing
   */
  async add(film, drawing) {
    const { frames } = this;
    const unpacked = await Promise.all(film.clips.map((clip) => unpack(clip.packed)));
    if (frames !== this.frames) return;
    for (const [at, { moments, ring }] of film.clips.entries()) {
      const [clip, length] = [this.clipCount, unpacked[at].length / moments.length];
      const usual = Math.min(Math.max(SECONDS, LEAST_CLIP_SECONDS / moments.length), 0.9);
      for (const [place, moment] of moments.entries()) {
        const seconds = place === 0 || place === moments.length - 1 ? SECONDS_AT_AN_END : usual;
        const bytes = unpacked[at].subarray(place * length, (place + 1) * length);
        frames.push({ moment, ring, clip, place, seconds, bytes });
      }
    }
    this.source = { film, drawing };
    this.scrubber.max = String(frames.length - 1);
  }

  get clipCount() {
    return (this.frames.at(-1)?.clip ?? -1) + 1;
  }

  get recordIndex() {
    const record = this.source?.film.record;
    return this.frames.findIndex(
      ({ clip, place }) => clip === record?.clip && place === record.moment,
    );
  }

  /**
   * Returns whether the picture has changed.
   * @param {number} seconds at normal pace
   * @param {number} front how far the curves have been drawn, which the picture never passes
   */
  advance(seconds, front) {
    const { frames, cursor: before } = this;
    if (this.resting || !frames.length) return false;
    this.cursor = Math.min(before, frames.length - 1);
    this.shownFor += seconds;
    while (this.shownFor >= frames[this.cursor].seconds) {
      const next = frames[this.cursor + 1];
      if (!next && this.recordIndex >= 0) this.resting = true;
      if (!next || next.moment.x > front) {
        this.shownFor = frames[this.cursor].seconds;
        break;
      }
      this.shownFor -= frames[this.cursor].seconds;
      this.cursor++;
    }
    return this.resting || this.cursor !== before;
  }

  /**
   * Returns the pictured moment's place on the race's axis.
   * @param {boolean} dark
   * @param {number} front
   */
  draw(dark, front) {
    if (!this.source || !this.frames.length) return undefined;
    const { film, drawing } = this.source;
    let index = Math.min(this.cursor, this.frames.length - 1);
    if (this.resting && this.recordIndex >= 0) index = this.recordIndex;
    while (index > 0 && this.frames[index].moment.x > front) index--;
    this.shown = index;
    const { moment, ring, place, bytes } = this.frames[index];
    const isRecord = index === this.recordIndex;
    const look = `${index} ${isRecord} ${dark} ${this.resting}`;
    if (look === this.drawn) return moment.x;
    this.drawn = look;

    const n = drawing.labels.length;
    const p = Float32Array.from(bytes.subarray(0, n), (byte) => byte / 255);
    const clique = membersOf(bytes.subarray(n));
    const clashes = ring?.clashes?.[place];
    this.model.draw({
      drawing,
      ring,
      bars: film.bars,
      p,
      clique,
      clashes,
      dark,
      isFinal: this.resting,
    });
    const story = isRecord && film.record ? film.record.story : moment.story;
    part(this.element, ".race-watched").textContent = film.title;
    part(this.element, ".film-when").textContent = moment.when;
    part(this.element, ".film-story").textContent = story;
    this.caption.textContent = ring
      ? aboutRing(ring)
      : `${drawing.caption}${film.bars === "model" ? " The bluer it is, the higher its p." : ""}`;
    this.scrubber.value = String(index);
    Object.assign(this.element.dataset, { x: moment.x, clique: clique.join(" ") });
    return moment.x;
  }
}
