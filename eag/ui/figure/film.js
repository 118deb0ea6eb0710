// The moments that the picture plays, unpacked: whole phases of a run, and then its record.
import { membersOf } from "../shared/recording.js";
import { unpack } from "../web/feed.js";

/** @typedef {import("./payloads.js").ClipPayload} ClipPayload */
/** @typedef {import("./payloads.js").FilmPayload} FilmPayload */

/**
 * @typedef {object} Frame
 * @property {ClipPayload} clip
 * @property {import("./payloads.js").MomentPayload} moment
 * @property {number} seconds for which it is shown, at normal pace
 * @property {Uint8Array} weights p in 255ths
 * @property {number[]} clique
 * @property {number[]} lastClique of its clip
 */

const GENERATION_SECONDS = 0.22;
const LONGEST_GENERATION_SECONDS = 0.9;
const LEAST_CLIP_SECONDS = 2.5; // however few generations it has
const READING_SECONDS = 1.4; // at either end of a phase, where there is a new sentence

/**
 * @param {ClipPayload} clip
 * @param {number} vertexCount
 * @returns {Promise<Frame[]>}
 */
async function framesOf(clip, vertexCount) {
  const { moments } = clip;
  const bytes = await unpack(clip.packed);
  const length = bytes.length / moments.length;
  const rows = moments.map((_, place) => bytes.subarray(place * length, (place + 1) * length));
  /** @type {number[][]} */
  const cliques = rows.map((row) => membersOf(row.subarray(vertexCount)));
  const evenShare = Math.max(LEAST_CLIP_SECONDS / moments.length, GENERATION_SECONDS);
  const usualSeconds = Math.min(evenShare, LONGEST_GENERATION_SECONDS);
  const last = moments.length - 1;
  return moments.map((moment, place) => ({
    clip,
    moment,
    seconds: place === 0 || place === last ? READING_SECONDS : usualSeconds,
    weights: rows[place].subarray(0, vertexCount),
    clique: cliques[place],
    lastClique: cliques[last],
  }));
}

/** It never changes: more clips make another film. */
export class Film {
  /**
   * @param {Frame[][]} clips
   * @param {FilmPayload | null} payload the latest
   */
  constructor(clips = [], payload = null) {
    this.clips = clips;
    this.frames = clips.flat();
    this.seed = payload?.seed ?? -1;
    this.firstMoment = payload?.firstMoment ?? 0;
    const record = payload?.record;
    /** The frame on which it comes to rest, or −1 while that is unknown. */
    this.record = record ? this.frames.indexOf(clips[record.clip][record.moment]) : -1;
    this.recordStory = record?.story ?? "";
  }

  /**
   * @param {FilmPayload} payload
   * @param {number} vertexCount
   */
  async continuedBy(payload, vertexCount) {
    const added = await Promise.all(payload.clips.map((clip) => framesOf(clip, vertexCount)));
    return new Film([...this.clips.slice(0, payload.firstClip), ...added], payload);
  }
}
