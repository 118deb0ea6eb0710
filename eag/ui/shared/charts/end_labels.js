// Names a chart's curves where they end, none on top of another. See eag/plots/race.py.
import { legible } from "./contrast.js";

/** @typedef {import("./figure.js").Plotly} Plotly */

// In units of the type's size.
const LINE = 1.2;
const LETTER = 0.47;
const MARGINS = { l: 3.9, b: 3.5 };
const WIDEST_SHARE = 0.36; // of the chart, for the names
const ROOM_FOR_VALUE = 7; // letters, with what bold type adds

/**
 * Moves labels apart as little as possible: those that touch are centred, as a block, on their mean.
 * @param {number[]} wanted heights, ascending
 * @param {number} gap the least distance
 * @param {number} top no label lies above this, or below 0
 */
export function spreadOut(wanted, gap, top) {
  /** @type {{ sum: number, count: number }[]} */
  const blocks = [];
  /** @param {{ sum: number, count: number }} block */
  const lowest = ({ sum, count }) =>
    Math.max(Math.min(sum / count - (gap * (count - 1)) / 2, top - gap * (count - 1)), 0);
  for (const height of wanted) {
    const block = { sum: height, count: 1 };
    for (let below = blocks.at(-1); below; below = blocks.at(-1)) {
      if (lowest(below) + gap * below.count <= lowest(block)) break;
      Object.assign(block, { sum: block.sum + below.sum, count: block.count + below.count });
      blocks.pop();
    }
    blocks.push(block);
  }
  return blocks.flatMap((block) =>
    Array.from({ length: block.count }, (_, place) => lowest(block) + gap * place),
  );
}

/**
 * A long name is cut. It is escaped already, so an entity counts as one letter.
 * @param {Plotly} trace
 * @param {number} most letters
 */
function textOf({ endLabel, meta, y }, most) {
  if (!meta) return endLabel;
  const letters = endLabel.match(/&\w+;|./gu);
  const room = most - ROOM_FOR_VALUE;
  const name = letters.length > room ? `${letters.slice(0, room - 1).join("")}…` : endLabel;
  return `<b>${name} ${y.at(-1).toFixed(1)}</b>`;
}

/**
 * @param {Plotly} layout which is changed
 * @param {Plotly[]} data
 * @param {string} paper
 */
export function nameCurveEnds(layout, data, paper) {
  const named = data.filter((trace) => trace.endLabel);
  if (!named.length) return;
  const { margin, font, xaxis, yaxis, width, height } = layout;
  const lengths = named.map(({ endLabel, meta }) => endLabel.length + (meta ? ROOM_FOR_VALUE : 1));
  const fitting = Math.floor((WIDEST_SHARE * width) / (LETTER * font.size));
  const letters = Math.min(Math.max(...lengths), fitting);
  const [l, b] = [MARGINS.l * font.size, MARGINS.b * font.size];
  Object.assign(margin, { l, b, r: (letters * LETTER + 0.7) * font.size });

  const [low, high] = yaxis.range;
  const pixels = height - margin.t - margin.b;
  /** @param {Plotly} trace */
  const endOf = (trace) => Math.min(Math.max(trace.y.at(-1), low), high);
  named.sort((one, other) => endOf(one) - endOf(other));
  const wanted = named.map((trace) => (pixels * (endOf(trace) - low)) / (high - low));
  const placed = spreadOut(wanted, LINE * font.size, pixels);
  layout.annotations = named.map((trace, place) => {
    const x = xaxis.type === "log" ? Math.log10(trace.x.at(-1)) : trace.x.at(-1);
    return {
      x: Math.min(x, xaxis.range[1]),
      y: endOf(trace),
      xanchor: "left",
      xshift: 8,
      yshift: placed[place] - wanted[place],
      showarrow: false,
      text: textOf(trace, letters),
      font: { color: legible((trace.line ?? trace.marker).color, paper) },
    };
  });
}
