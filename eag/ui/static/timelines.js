// The pictures of a run against time: its overview, p as a heat map, and the timeline.
import { CLIQUE, MODEL, NEUTRAL, Picture, count, shadeParts } from "./canvas.js";
import { membersOf } from "./recording.js";

const LEFT = 38;
const RIGHT = 6;
const MOST_BLOCKS = 3;
const FEWEST_ROWS = 40;
const GREY = `rgba(${NEUTRAL},0.9)`;

// Draws its frames once, and after that only the cursor. A click goes to that moment.
class AgainstTime extends Picture {
  constructor(element, name, goTo) {
    super(element, name, () => this.frames && this.draw(this.scene, true));
    this.canvas.onclick = (event) => {
      const share = (event.offsetX - LEFT) / (this.width - LEFT - RIGHT);
      if (share >= 0) goTo(Math.floor(this.first + share * this.span));
    };
    this.marker = element.appendChild(document.createElement("i"));
  }

  draw(scene, anew) {
    const { frames, cursor, dark, selected } = scene;
    const changed = frames !== this.frames || dark !== this.dark || selected !== this.selected;
    Object.assign(this, { scene }, scene);
    this.first = frames[0].index;
    this.span = Math.max(frames.at(-1).index - this.first + 1, 1);
    if ((anew || changed) && this.begin(this.description)) this.paint();
    this.marker.hidden = cursor < this.first || cursor >= this.first + this.span;
    this.marker.style.transform = `translateX(${this.xOf(cursor)}px)`;
  }

  xOf(index) {
    return LEFT + ((index + 0.5 - this.first) / this.span) * (this.width - LEFT - RIGHT);
  }

  // Returns the function from a value to its height, for a strip with these limits.
  strip(top, bottom, low, high) {
    const yOf = (value) => bottom - ((value - low) / (high - low || 1)) * (bottom - top);
    for (const value of new Set([low, high])) {
      this.line([[LEFT, yOf(value)], [this.width - RIGHT, yOf(value)]], "rgba(128,128,128,0.25)", 1);
      this.write(count(value), LEFT - 4, yOf(value), "right", 12);
    }
    return yOf;
  }

  curve(valueOf, yOf, colour, width, dash) {
    this.line(this.frames.map((frame) => [this.xOf(frame.index), yOf(valueOf(frame))]), colour, width, dash);
  }

  key(y, entries) {
    let x = LEFT;
    for (const [text, colour] of entries) x += this.write(text, x, y, "left", this.width < 420 ? 11 : 13, colour) + 10;
  }
}

export class Overview extends AgainstTime {
  description = "The best size over the whole run";

  paint() {
    const { gains, length } = this.recording;
    const yOf = this.strip(7, this.height - 7, gains[0][1], gains.at(-1)[1]);
    const corners = gains.flatMap(([index, size], at) => [index, gains[at + 1]?.[0] ?? length - 1].map((x) => [this.xOf(x), yOf(size)]));
    this.line(corners, this.ink, 2);
  }
}

export class HeatMap extends AgainstTime {
  description = "Each vertex's p over time";

  // The cliques at which the longest phases ended come first, so that each is seen to emerge.
  orderRows() {
    const { frames, recording } = this;
    const starts = new Set(recording.restarts.map(([index]) => index));
    const phases = [];
    for (const frame of frames) {
      if (!phases.length || starts.has(frame.index)) phases.push([]);
      phases.at(-1).push(frame);
    }
    const longest = phases.toSorted((a, b) => b.length - a.length).slice(0, MOST_BLOCKS);
    const byWeight = (vertices, some) => {
      const weights = new Float64Array(recording.n);
      for (const { p } of some) for (const vertex of vertices) weights[vertex] += p[vertex];
      return vertices.sort((u, v) => weights[v] - weights[u]);
    };
    const isSampled = this.span > frames.length;
    const blocks = isSampled
      ? [byWeight(membersOf(frames.at(-1).bestBits), frames)]
      : phases.filter((each) => longest.includes(each)).map((each) => byWeight(membersOf(each.at(-1).fittestBits), each));
    const first = new Set(blocks.flat());
    const rows = Math.max(Math.round((isSampled ? 2.5 : 1.3) * first.size), FEWEST_ROWS);
    return [...new Set([...first, ...byWeight([...Array(recording.n).keys()], frames)])].slice(0, rows);
  }

  nameRows(rows, height) {
    const { drawing, n } = this.recording;
    const rowHeight = height / rows.length;
    if (rowHeight >= 10) {
      return rows.forEach((vertex, at) => this.write(drawing.labels[vertex].slice(0, 5), LEFT - 6, (at + 0.5) * rowHeight, "right", 11));
    }
    this.pen.save();
    this.pen.rotate(-Math.PI / 2);
    this.write(`${count(rows.length)} of ${count(n)} vertices`, -height / 2, LEFT - 12, "center", 13);
    this.pen.restore();
  }

  paint() {
    const { frames, dark, selected, width, recording } = this;
    const rows = this.orderRows();
    const grey = recording.hasModel ? undefined : dark ? [200, 205, 215] : [75, 80, 92];
    const palette = Array.from({ length: 256 }, (_, p) => shadeParts((p / 255) ** 0.8, dark, dark ? [28, 32, 42] : [243, 245, 248], grey));
    const bottom = this.height - (selected >= 0 ? 62 : 0);
    const sheet = Picture.cells(frames.length, rows.length, (column, row) => palette[frames[column].p[rows[row]]]);
    this.stretch(sheet, LEFT, 0, width - LEFT - RIGHT, bottom);
    this.nameRows(rows, bottom);
    if (selected < 0) return;
    if (rows.includes(selected)) this.box(LEFT - 5, ((rows.indexOf(selected) + 0.5) / rows.length) * bottom - 2, 8, 4, this.ink);
    this.key(bottom + 10, [[`${recording.hasModel ? "p" : "frequency"} of vertex ${recording.drawing.labels[selected]}`, this.ink]]);
    this.curve((frame) => frame.p[selected] / 255, this.strip(bottom + 21, this.height - 6, 0, 1), this.ink, 2);
  }
}

export class Timeline extends AgainstTime {
  description = "Clique sizes, restarts, entropy and diversity over time";

  paint() {
    const { frames, height, recording } = this;
    const middle = Math.round(height * 0.6);
    const hasPhases = recording.restarts.length > 0;
    const high = Math.max(...frames.map((frame) => Math.max(frame.best, hasPhases ? frame.low + recording.delta : 0)));
    const yOf = this.strip(30, middle - 6, Math.floor(Math.min(...frames.map((frame) => frame.mean))), high);
    if (hasPhases) this.paintPhases(yOf, middle - 6);
    this.curve((frame) => frame.mean, yOf, GREY, 1.5);
    this.curve((frame) => frame.fittest, yOf, `rgb(${CLIQUE})`, 2);
    this.curve((frame) => frame.best, yOf, this.ink, 2.5);
    const phaseKey = [["▒ search band", GREY], ["▲ Step 5", this.ink], ["▼ Step 6", GREY]];
    this.key(8, [["— best", this.ink], ["— fittest", `rgb(${CLIQUE})`], ["— mean", GREY], ...(hasPhases ? phaseKey : [])]);

    const most = (name) => Math.ceil(Math.max(...frames.map((frame) => frame[name]), 1));
    const lower = this.strip(middle + 24, height - 22, 0, Math.max(most("entropy"), most("diversity")));
    const [entropyColour, what] = recording.hasModel ? [`rgb(${MODEL})`, "p"] : [GREY, "shares"];
    this.curve((frame) => frame.entropy, lower, entropyColour, 2);
    this.curve((frame) => frame.diversity, lower, GREY, 1.5, [4, 3]);
    this.key(middle + 11, [[`— entropy of ${what}, in bits`, entropyColour], ["- - diversity: mean distance of two members", GREY]]);
    this.write(`generation ${count(frames[0].generation)}`, LEFT, height - 8, "left", 13);
    this.write(count(frames.at(-1).generation), this.width - RIGHT, height - 8, "right", 13);
  }

  paintPhases(yOf, bottom) {
    const { frames, recording } = this;
    const { pen } = this;
    pen.beginPath();
    for (const frame of frames) pen.lineTo(this.xOf(frame.index), yOf(frame.low + 0.7));
    for (const frame of frames.toReversed()) pen.lineTo(this.xOf(frame.index), yOf(frame.low + recording.delta));
    Object.assign(pen, { fillStyle: `rgba(${NEUTRAL},0.2)` }).fill();
    const seen = recording.restarts.filter(([index, reason]) => reason !== "start" && index >= this.first && index < this.first + this.span);
    const isCrowded = seen.length > 40;
    for (const [index, reason] of seen) {
      const [mark, colour] = reason === "improved" ? ["▲", this.ink] : ["▼", GREY];
      const x = this.xOf(index);
      if (!isCrowded) this.line([[x, 26], [x, bottom]], `rgba(${NEUTRAL},0.35)`, 1);
      this.write(mark, x, 22, "center", isCrowded && reason !== "improved" ? 6 : 12, colour);
    }
  }
}
