// Names a chart's curves where they end, none on top of another. See eag/plots/race.py.
import { legible } from "./contrast.js";

/** @typedef {import("./figure.js").Plotly} Plotly */

// In units of the type's size.
const LINE = 1.2;
const NARROWEST_LETTER = 0.47;
const MARGINS = { l: 3.9, b: 3.5 };
const WIDEST_SHARE = 0.36; // of the chart, for the names
const ROOM_FOR_VALUE = 7; // letters, with what bold type adds
const ROOM_FOR_WHY = 5; // letters
const NOTE_SIZE = 0.87;
const FULLEST_SHARE = 0.8; // of the chart's height, which names with their notes may take

/**
 * A saved file has the system's type, which may be wider than the app's.
 * @param {{ family: string, size: number }} font
 */
function letterWidth({ family, size }) {
  const sample = "mixes its parents";
  const pen = document.createElement("canvas").getContext("2d");
  if (pen) pen.font = `${size}px ${family}`;
  return Math.max((pen?.measureText(sample).width ?? 0) / sample.length, NARROWEST_LETTER * size);
}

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
 * Returns the letters that its lines would like to have.
 * @param {Plotly} trace
 */
function widthOf({ endLabel, endNote = "", meta, hasWhy }) {
  const extra = (meta ? ROOM_FOR_VALUE : 1) + (hasWhy ? ROOM_FOR_WHY : 0);
  return Math.max(endLabel.length + extra, Math.ceil(NOTE_SIZE * endNote.length));
}

/**
 * Its lines from the bottom up, each with the number of lines by which it lies under the curve.
 * @param {Plotly} trace
 * @param {number} letters
 * @param {boolean} hasNote
 */
function linesOf(trace, letters, hasNote) {
  const name = trace.hasWhy ? "why" : undefined; // by which figure/chart.js finds it
  const lines = [{ trace, name, text: textOf(trace, letters), depth: 0 }];
  const whyNeedsALine = trace.hasWhy && widthOf(trace) > letters;
  if (whyNeedsALine || (hasNote && trace.endNote)) {
    lines.unshift({ trace, name: undefined, text: trace.endNote ?? " ", depth: 1 });
  }
  return lines;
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
  const letter = letterWidth(font);
  const fitting = Math.floor((WIDEST_SHARE * width) / letter);
  const letters = Math.min(Math.max(...named.map(widthOf)), fitting);
  const [l, b] = [MARGINS.l * font.size, MARGINS.b * font.size];
  Object.assign(margin, { l, b, r: letters * letter + 0.7 * font.size });

  const [low, high] = yaxis.range;
  const pixels = height - margin.t - margin.b;
  const gap = LINE * font.size;
  /** @param {Plotly} trace */
  const endOf = (trace) => Math.min(Math.max(trace.y.at(-1), low), high);
  /** @param {Plotly} trace */
  const heightOf = (trace) => (pixels * (endOf(trace) - low)) / (high - low);
  named.sort((one, other) => endOf(one) - endOf(other));
  const noteCount = named.filter((trace) => trace.endNote).length;
  const haveNotes = (named.length + noteCount) * gap <= FULLEST_SHARE * pixels;
  const lines = named.flatMap((trace) => linesOf(trace, letters, haveNotes));
  const wanted = lines.map(({ trace, depth }) => heightOf(trace) - depth * gap);
  const placed = spreadOut(wanted, gap, pixels);
  layout.annotations = lines.map(({ trace, name, text, depth }, place) => {
    const x = xaxis.type === "log" ? Math.log10(trace.x.at(-1)) : trace.x.at(-1);
    const color = legible((trace.line ?? trace.marker).color, paper);
    const towardsItsName = depth * (1 - NOTE_SIZE) * gap;
    const scale = depth ? Math.min(NOTE_SIZE, letters / text.length) : 1;
    return {
      name,
      text,
      x: Math.min(x, xaxis.range[1]),
      y: endOf(trace),
      xanchor: "left",
      xshift: 8,
      yshift: placed[place] - heightOf(trace) + towardsItsName,
      showarrow: false,
      font: { color, size: font.size * scale },
    };
  });
}
