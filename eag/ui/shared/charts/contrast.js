// Colours for text on charts and canvases. Style sheets have --clique-text and its like.
const LEAST_CONTRAST = 4.5;

/** @param {string} colour as "rgb(…)", "rgba(…)" or bare channels */
const channelsOf = (colour) => (colour.match(/[\d.]+/g) ?? []).slice(0, 3).map(Number);

/** @param {number[]} channels */
function luminance(channels) {
  const [red, green, blue] = channels.map((channel) =>
    channel <= 10 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/**
 * As WCAG defines it, from 1 to 21.
 * @param {number[][]} colours two
 */
function contrast(...colours) {
  const both = colours.map((colour) => luminance(colour) + 0.05);
  return Math.max(...both) / Math.min(...both);
}

/**
 * The colour, made just so much darker or lighter that it can be read on `paper`.
 * @param {string} colour
 * @param {string} paper
 */
export function legible(colour, paper) {
  const [own, ground] = [colour, paper].map(channelsOf);
  const towards = contrast(ground, [0, 0, 0]) > contrast(ground, [255, 255, 255]) ? 0 : 255;
  let mixed = own;
  for (let share = 0.05; contrast(mixed, ground) < LEAST_CONTRAST && share < 1.01; share += 0.05) {
    mixed = own.map((channel) => Math.round(channel + (towards - channel) * share));
  }
  return `rgb(${mixed})`;
}
