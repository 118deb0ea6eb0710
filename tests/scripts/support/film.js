// A small film of a race on three vertices.
import { Film } from "../../../eag/ui/compare/film.js";
import { openPage } from "./page.js";
import { pack } from "./server.js";

export const DRAWING = {
  id: "path",
  labels: ["a", "b", "c"],
  degrees: [1, 2, 1],
  x: [0, 1, 2],
  y: [0, 0, 0],
  edges: null,
  caption: "A path.",
  puzzle: null,
};
export const RECORD = { clip: 0, moment: 1, story: "The record." };

/**
 * At the moment x, the first vertex has p = x / 255, and the others are the clique.
 * @param {number[][]} clips the x of each moment
 * @param {typeof RECORD | null} record
 * @returns {import("../../../eag/ui/compare/payloads.js").FilmPayload}
 */
export const payloadOf = (clips, record = null) => ({
  title: "EA/G",
  bars: "model",
  record,
  clips: clips.map((xs) => ({
    moments: xs.map((x) => ({ x, when: `At ${x}`, story: `Story ${x}.` })),
    packed: pack(xs.flatMap((x) => [x, 0, 255, 0b110])),
    ring: null,
  })),
});

/**
 * Opens a film that notes its scenes instead of painting them.
 * @param {Parameters<typeof payloadOf>} contents
 */
export async function openFilm(...contents) {
  /** @type {number[]} */
  const scrubs = [];
  /** @type {import("../../../eag/ui/shared/pictures/model.js").Scene[]} */
  const scenes = [];
  const film = new Film(openPage(), (x) => scrubs.push(x), document.createElement("p"));
  film.model.draw = (scene) => scenes.push(scene);
  await film.add(payloadOf(...contents), DRAWING);
  return { film, scenes, scrubs };
}
