// Strings of bits as small pictures, and how one was made from others.
import { CLIQUE, MODEL, NEUTRAL } from "../shared/colours.js";
import { create } from "../shared/page/elements.js";

/**
 * @typedef {object} Look
 * @property {number} [columns]
 * @property {string} [sources] by pixel, as in a Breeding; one letter stands for all
 * @property {number[]} [sizes] of each pixel's square, from 0 to 1
 */

export const SIDE = 12;
const CELL = 24; // pixels of the canvas
const INK = "32,34,40";
/** @type {Record<string, string>} */
const TINTS = { x: CLIQUE, b: NEUTRAL, p: MODEL };
const PALEST_TINT = 0.16;

/**
 * The paper is white in either theme, as these are pictures.
 * @param {HTMLCanvasElement} canvas
 * @param {string} pixels a digit each, from 0 for white to a for black
 * @param {Look} look
 */
export function paintPixels(canvas, pixels, { columns = SIDE, sources = "", sizes } = {}) {
  const [width, height] = [CELL * columns, CELL * Math.ceil(pixels.length / columns)];
  const pen = Object.assign(canvas, { width, height }).getContext("2d");
  if (!pen) return;
  Object.assign(pen, { fillStyle: "white", lineWidth: 4, strokeStyle: `rgb(${INK})` });
  pen.fillRect(0, 0, width, height);
  for (const [place, digit] of [...pixels].entries()) {
    const source = sources[place] ?? sources[0];
    const side = sizes ? 0.92 * CELL * sizes[place] : CELL;
    const [left, top] = [place % columns, Math.floor(place / columns)].map(
      (cell) => CELL * cell + (CELL - side) / 2,
    );
    const level = Math.max(Number.parseInt(digit, 16) / 10, source in TINTS ? PALEST_TINT : 0);
    pen.fillStyle = `rgba(${TINTS[source] ?? INK},${level})`;
    pen.fillRect(left, top, side, side);
    if (source === "f") pen.strokeRect(left + 2, top + 2, side - 4, side - 4);
  }
}

/**
 * @param {string} pixels
 * @param {string} caption
 * @param {Look} look
 */
export function pixelFigure(pixels, caption, look = {}) {
  const figure = create("figure", "pixels");
  paintPixels(figure.appendChild(create("canvas")), pixels, look);
  figure.append(create("figcaption", "", caption));
  return figure;
}

/** @param {string} sign */
const between = (sign) => Object.assign(create("span", "sign", sign), { ariaHidden: "true" });

/**
 * Each pixel of the offspring has the colour of where it came from.
 * @param {import("./payloads.js").Breeding} breeding
 * @param {boolean} hasScores
 */
export function breedingRow({ parents, p, offspring, sources }, hasScores) {
  /** @type {(title: string, score: number) => string} */
  const scored = (title, score) => (hasScores ? `${title}: ${score}` : title);
  const inputs = parents.map(({ pixels, score }, place) =>
    pixelFigure(pixels, scored(place ? "another" : "best", score), { sources: "xb"[place] }),
  );
  if (p) inputs.push(pixelFigure(p, "model p", { sources: "p" }));
  const row = create("div", "breeding");
  row.append(
    ...inputs.flatMap((input, place) => (place ? [between("+"), input] : [input])),
    between("→"),
    pixelFigure(offspring.pixels, scored("offspring", offspring.score), { sources }),
  );
  return row;
}
