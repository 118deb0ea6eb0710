// The pictures of a run against time: its overview, p as a heat map, sizes, and entropy.
import { CLIQUE, MODEL, NEUTRAL, Picture, count, shadeParts } from "../shared/canvas.js";
import { describeHeat, describeOverview, describeSizes, describeVariety, generationAt, phaseAt } from "./text.js";
import { membersOf } from "../shared/recording.js";

const LEFT = 38;
const RIGHT = 6;
const MOST_BLOCKS = 3;
const FEWEST_ROWS = 40;
const AXIS = 20;
const DOTTED = [2, 3]; // the old course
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
    const { frames, others, columns = frames, cursor, dark, selected } = scene;
    const look = [frames, others, columns, dark, selected];
    const changed = look.some((each, at) => each !== this.look?.[at]);
    Object.assign(this, { scene, look }, scene);
    this.first = columns[0].index;
    this.span = Math.max(columns.at(-1).index - this.first + 1, 1);
    const description = this.describe(scene);
    if ((anew || changed) && this.begin(description)) this.paint();
    this.canvas.ariaLabel = description;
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

  // Keeps the cursor clear of the words above and below.
  placeMarker(top, bottom) {
    Object.assign(this.marker.style, { top: `${top}px`, height: `${bottom - top}px` });
  }

  // The frames of the old course that are in view, from the fork on.
  oldFrames() {
    return this.others?.filter(({ index }) => index >= Math.max(this.fork, this.first) && index < this.first + this.span) ?? [];
  }

  curve(valueOf, yOf, colour, width, dash, frames = this.frames) {
    this.line(frames.map((frame) => [this.xOf(frame.index), yOf(valueOf(frame))]), colour, width, dash);
  }

  // The words are in ink, as the marks' colours are too pale for text. Returns the height taken.
  key(entries) {
    let [x, y] = [LEFT, 9];
    for (const [mark, colour, text] of entries) {
      if (x > LEFT && x + 7 * this.scale * text.length + 22 > this.width) [x, y] = [LEFT, y + 17];
      if (mark === "band") this.box(x, y - 6, 16, 12, colour);
      else if (Array.isArray(mark)) this.line([[x, y], [x + 16, y]], colour, 2.5, mark);
      else this.write(mark, x + 8, y, "center", 12);
      x += this.write(text, x + 20, y) + 32;
    }
    return y + 9;
  }

  axis() {
    const [first, last] = [this.first, this.first + this.span - 1].map((index) => count(generationAt(this.recording, index)));
    this.write(`generation ${first}`, LEFT, this.height - 8);
    if (this.first + this.span <= this.recording.length) this.write(last, this.width - RIGHT, this.height - 8, "right");
  }

  // Returns where it is, if it is in view.
  markFork(top, bottom) {
    if (!(this.fork >= this.first && this.fork < this.first + this.span)) return undefined;
    const x = this.xOf(this.fork + 0.5);
    this.line([[x, top], [x, bottom]], this.paper, 4);
    this.line([[x, top], [x, bottom]], this.ink, 2, [4, 3]);
    return x;
  }

  nameFork(top, bottom) {
    const x = this.markFork(top, bottom);
    const isClear = x > LEFT + 105 * this.scale && x < this.width - 70;
    if (isClear) this.write("fork", x, this.height - 8, "center");
    else if (x) this.tag("fork", Math.min(x + 3, this.width - 40), bottom - 9);
  }

  tag(text, x, y) {
    this.box(x, y - 8, this.write(text, x + 3, y, "left", 12, "transparent") + 6, 16, this.paper);
    this.write(text, x + 3, y, "left", 12);
  }
}

export class Overview extends AgainstTime {
  describe = describeOverview;

  paint() {
    const { recording, old } = this;
    const high = Math.max(recording.gains.at(-1)[1], old?.gains.at(-1)[1] ?? 0);
    const yOf = this.strip(7, this.height - 7, recording.gains[0][1], high);
    const corners = ({ gains, length }) => gains.flatMap(([index, size], at) => [index, gains[at + 1]?.[0] ?? Infinity].map((x) => [this.xOf(Math.min(x, length - 1)), yOf(size)]));
    if (old) this.line(corners(old), GREY, 2, DOTTED);
    this.line(corners(recording), this.ink, 2);
    this.markFork(0, this.height);
    const y = high > recording.gains[0][1] ? this.height - 14 : 9;
    this.write(`largest clique so far${old ? " (dotted: as it was)" : ""}`, this.width - RIGHT, y, "right", 12);
  }
}

export class HeatMap extends AgainstTime {
  describe = describeHeat;

  // What lies before a fork is one block, and the first, so that both courses begin alike.
  longestPhases(recording, frames) {
    const starts = new Set(recording.restarts.map(([index]) => index));
    const phases = [];
    for (const frame of frames) {
      if (!phases.length || starts.has(frame.index) || frame.index === this.fork + 1) phases.push([]);
      phases.at(-1).push(frame);
    }
    const byLength = phases.toSorted((a, b) => b.length - a.length);
    const isShared = (phase) => phase[0].index <= this.fork && this.fork < frames.at(-1).index;
    const longest = [byLength.find(isShared), ...byLength.filter((phase) => !isShared(phase)).slice(0, MOST_BLOCKS)];
    return phases.filter((each) => longest.includes(each));
  }

  // The cliques at which the longest phases ended come first, so that each is seen to emerge.
  orderRows(recording, frames) {
    const byWeight = (vertices, some) => {
      const weights = new Float64Array(recording.n);
      for (const { p } of some) for (const vertex of vertices) weights[vertex] += p[vertex];
      return vertices.sort((u, v) => weights[v] - weights[u]);
    };
    const isSampled = this.span > frames.length;
    const blocks = isSampled
      ? [byWeight(membersOf(frames.at(-1).bestBits), frames)]
      : this.longestPhases(recording, frames).map((each) => byWeight(membersOf(each.at(-1).fittestBits), each));
    const first = new Set(blocks.flat());
    const rows = Math.max(Math.round((isSampled ? 2.5 : 1.3) * first.size), FEWEST_ROWS);
    return { order: [...new Set([...first, ...byWeight([...Array(recording.n).keys()], frames)])], rows };
  }

  nameRows(rows, top, height) {
    const { drawing, n } = this.recording;
    const rowHeight = height / rows.length;
    if (rowHeight >= 10) {
      return rows.forEach((vertex, at) => this.write(drawing.labels[vertex].slice(0, 5), LEFT - 6, top + (at + 0.5) * rowHeight, "right", 11));
    }
    this.pen.save();
    this.pen.rotate(-Math.PI / 2);
    this.write(`${count(rows.length)}${height > 140 && rows.length < n ? ` of ${count(n)}` : ""} vertices`, -top - height / 2, LEFT - 12, "center", 13);
    this.pen.restore();
  }

  paint() {
    const { dark, selected, recording } = this;
    const frames = this.frames.filter(({ index }) => index >= this.first && index < this.first + this.span);
    if (!frames.length) return this.write("This run has already ended.", this.width / 2, this.height / 2, "center", 15);
    // Two courses get equally many rows, so that equal blocks are equally tall.
    const own = this.orderRows(recording, this.frames);
    const rows = own.order.slice(0, Math.max(own.rows, this.others ? this.orderRows(this.otherRecording, this.others).rows : 0));
    const grey = recording.hasModel ? undefined : dark ? [200, 205, 215] : [75, 80, 92];
    const palette = Array.from({ length: 256 }, (_, p) => shadeParts((p / 255) ** 0.8, dark, dark ? [28, 32, 42] : [243, 245, 248], grey));
    const [top, floor] = [recording.restarts.length ? 18 : 0, this.height - AXIS];
    const bottom = floor - (selected >= 0 ? Math.min(70, 0.4 * floor) : 0);
    const sheet = Picture.cells(frames.length, rows.length, (column, row) => palette[frames[column].p[rows[row]]]);
    this.stretch(sheet, LEFT, top, this.xOf(frames.at(-1).index + 0.5) - LEFT, bottom - top);
    this.placeMarker(top, floor);
    this.nameRows(rows, top, bottom - top);
    this.namePhases(frames, bottom);
    this.axis();
    this.nameFork(top, floor);
    if (selected < 0) return;
    if (rows.includes(selected)) this.box(LEFT - 5, top + ((rows.indexOf(selected) + 0.5) / rows.length) * (bottom - top) - 2, 8, 4, this.ink);
    this.write(`${recording.hasModel ? "p" : "share"} of vertex ${recording.drawing.labels[selected]}`, LEFT, bottom + 10);
    const yOf = this.strip(bottom + 21, floor - 4, 0, 1);
    this.line(frames.map((frame) => [this.xOf(frame.index), yOf(frame.p[selected] / 255)]), this.ink, 2);
  }

  namePhases(frames, bottom) {
    const { recording } = this;
    if (!recording.restarts.length) return;
    const end = frames.at(-1).index + 1;
    if (end - this.first > frames.length) return this.write(`${count(frames.length)} moments, spread over ${count(recording.restarts.length)} phases`, LEFT, 8, "left", 12);
    const starts = [this.first, ...recording.restarts.map(([index]) => index).filter((index) => index > this.first && index < end)];
    starts.forEach((start, at) => {
      const [left, right] = [start, starts[at + 1] ?? end].map((index) => this.xOf(index - 0.5));
      if (at) this.box(left, 0, 1, bottom, `rgba(${NEUTRAL},0.6)`);
      const number = phaseAt(recording, start);
      const name = [`phase ${count(number)}`, count(number)].find((text) => 6.5 * this.scale * text.length + 4 < right - left);
      if (number && name) this.write(name, (left + right) / 2, 8, "center", 12);
    });
  }
}

export class Variety extends AgainstTime {
  describe = describeVariety;

  paint() {
    const { frames, height, recording } = this;
    const colour = recording.hasModel ? `rgb(${MODEL})` : this.ink;
    const top = this.key([[[], colour, "entropy, in bits"], [[4, 3], GREY, "diversity, in vertices"], ...(this.others ? [[DOTTED, colour, "entropy as it was"]] : [])]) + 10;
    const old = this.oldFrames();
    const most = Math.ceil(Math.max(...[...frames, ...old].flatMap((frame) => [frame.entropy, frame.diversity]), 1));
    const yOf = this.strip(top, height - AXIS - 4, 0, most);
    this.placeMarker(top, height - AXIS);
    this.curve((frame) => frame.entropy, yOf, colour, 2, DOTTED, old);
    this.curve((frame) => frame.entropy, yOf, colour, 2);
    this.curve((frame) => frame.diversity, yOf, GREY, 2, [4, 3]);
    this.axis();
    this.nameFork(top, height - AXIS);
  }
}

export class Sizes extends AgainstTime {
  describe = describeSizes;

  paint() {
    const { frames, height, recording } = this;
    const hasPhases = recording.restarts.length > 0;
    const phaseKey = [["band", `rgba(${NEUTRAL},0.3)`, "search band"], ["▲", this.ink, "new record"], ["▼", this.ink, "stalled"]];
    const top = this.key([[[], this.ink, "record"], [[], `rgb(${CLIQUE})`, "fittest"], [[], GREY, "mean"], ...(hasPhases ? phaseKey : []), ...(this.others ? [[DOTTED, `rgb(${CLIQUE})`, "fittest as it was"]] : [])]) + 20;
    const old = this.oldFrames();
    const high = Math.max(...old.map((frame) => frame.fittest), ...frames.map((frame) => Math.max(frame.best, hasPhases ? frame.low + recording.delta : 0)));
    const yOf = this.strip(top, height - AXIS - 4, Math.floor(Math.min(...old.map((frame) => frame.fittest), ...frames.map((frame) => frame.mean))), high);
    this.placeMarker(top, height - AXIS);
    if (hasPhases) this.paintPhases(yOf, top, height - AXIS - 4);
    this.curve((frame) => frame.mean, yOf, GREY, 1.5);
    this.curve((frame) => frame.best, yOf, this.ink, 3.5);
    this.curve((frame) => frame.fittest, yOf, `rgb(${CLIQUE})`, 2, DOTTED, old);
    this.curve((frame) => frame.fittest, yOf, `rgb(${CLIQUE})`, 2);
    this.axis();
    this.nameFork(top, height - AXIS);
  }

  paintPhases(yOf, top, bottom) {
    const { frames, recording } = this;
    const { pen } = this;
    pen.beginPath();
    for (const frame of frames) pen.lineTo(this.xOf(frame.index), yOf(frame.low + 0.7));
    for (const frame of frames.toReversed()) pen.lineTo(this.xOf(frame.index), yOf(frame.low + recording.delta));
    Object.assign(pen, { fillStyle: `rgba(${NEUTRAL},0.2)` }).fill();
    const seen = recording.restarts.filter(([index, reason]) => reason !== "start" && index >= this.first && index < this.first + this.span);
    const isCrowded = seen.length > 40;
    for (const [index, reason] of seen) {
      const mark = reason === "improved" ? "▲" : "▼";
      const x = this.xOf(index);
      if (!isCrowded) this.line([[x, top - 4], [x, bottom]], `rgba(${NEUTRAL},0.35)`, 1);
      this.write(mark, x, top - 10, "center", isCrowded && reason !== "improved" ? 6 : 12);
    }
  }
}
