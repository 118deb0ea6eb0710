// A small film of a race on three vertices.
import { Film } from "../../../eag/ui/figure/film.js";
import { pack } from "./server.js";

/** @typedef {import("../../../eag/ui/figure/payloads.js").FilmPayload} FilmPayload */

export const VERTEX_COUNT = 3;
/** @type {import("../../../eag/ui/figure/payloads.js").RacerPayload} */
export const RACER = {
  key: "eag",
  name: "EA/G",
  title: "What EA/G believes",
  bars: "model",
  unit: "repairs",
  learns: "dots",
  startsGreedy: false,
};
export const RECORD = { clip: 0, moment: 1, story: "The record." };

/**
 * At the moment x, the first vertex has p = x / 255. The others are the clique, and at a clip's
 * last moment all three are.
 * @param {number[][]} clips the x of each moment
 * @param {Partial<FilmPayload> & { seed?: number }} more
 * @returns {FilmPayload}
 */
export const payloadOf = (clips, { seed = 1, ...more } = {}) => ({
  firstClip: 0,
  firstMoment: 0,
  record: null,
  clips: clips.map((xs) => ({
    racer: RACER,
    seed,
    phase: 2,
    ending: "record",
    moments: xs.map((x) => ({ x, steps: x, generation: x / 10, best: 3 })),
    packed: pack(xs.flatMap((x) => [x, 0, 255, x === xs.at(-1) ? 0b111 : 0b110])),
  })),
  ...more,
});

/** @param {Parameters<typeof payloadOf>} contents */
export const filmOf = (...contents) => new Film().continuedBy(payloadOf(...contents), VERTEX_COUNT);
