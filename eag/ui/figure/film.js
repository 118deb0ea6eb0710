// The moments that the picture plays: whole phases of a run, and then its record.
import { membersOf } from "../shared/recording.js";
import { unpack } from "../web/feed.js";

/** @typedef {import("./payloads.js").ClipPayload} ClipPayload */
/** @typedef {import("./payloads.js").FilmPayload} FilmPayload */
/** @typedef {import("./payloads.js").MomentPayload & { weights: Uint8Array, fittest: number[] }} Moment */
/** @typedef {Omit<ClipPayload, "moments" | "packed"> & { moments: Moment[] }} Clip */

/**
 * @typedef {object} Frame
 * @property {Clip} clip
 * @property {number} place in its clip
 * @property {Moment} moment
 * @property {number} seconds for which it is shown, at normal pace
 */

const GENERATION_SECONDS = 0.22;
const LONGEST_GENERATION_SECONDS = 0.9;
const LEAST_CLIP_SECONDS = 2.5; // however few generations it has
const READING_SECONDS = 1.4; // at either end of a phase, where there is a new sentence

/**
 * @param {ClipPayload} clip
 * @param {number} vertexCount
 * @returns {Promise<Clip>}
 */
async function unpacked({ packed, moments, ...rest }, vertexCount) {
  const bytes = await unpack(packed);
  const length = bytes.length / moments.length;
  return {
    ...rest,
    moments: moments.map((moment, place) => {
      const row = bytes.subarray(place * length, (place + 1) * length);
      const fittest = membersOf(row.subarray(vertexCount));
      return { ...moment, weights: row.subarray(0, vertexCount), fittest };
    }),
  };
}

/**
 * @param {Clip} clip
 * @returns {Frame[]}
 */
function framesOf(clip) {
  const { moments } = clip;
  const evenShare = Math.max(LEAST_CLIP_SECONDS / moments.length, GENERATION_SECONDS);
  const usualSeconds = Math.min(evenShare, LONGEST_GENERATION_SECONDS);
  return moments.map((moment, place) => {
    const isAtAnEnd = place === 0 || place === moments.length - 1;
    return { clip, place, moment, seconds: isAtAnEnd ? READING_SECONDS : usualSeconds };
  });
}

/** It never changes: more clips make another film. */
export class Film {
  /**
   * @param {Clip[]} clips
   * @param {Partial<Pick<FilmPayload, "record" | "firstMoment">>} about
   */
  constructor(clips = [], { record = null, firstMoment = 0 } = {}) {
    this.clips = clips;
    this.frames = clips.flatMap(framesOf);
    this.seed = clips[0]?.seed ?? -1;
    this.firstMoment = firstMoment;
    const recorded = record && clips[record.clip].moments[record.moment];
    /** The frame on which it comes to rest, or −1 while that is unknown. */
    this.record = this.frames.findIndex(({ moment }) => moment === recorded);
    this.recordStory = record?.story ?? "";
  }

  /**
   * @param {FilmPayload} payload
   * @param {number} vertexCount
   */
  async continuedBy(payload, vertexCount) {
    const added = await Promise.all(payload.clips.map((clip) => unpacked(clip, vertexCount)));
    return new Film([...this.clips.slice(0, payload.firstClip), ...added], payload);
  }
}
