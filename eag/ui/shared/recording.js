// A recorded run in the browser: see eag/experiments/recording.py for what a frame holds.
import { unpack } from "../web/feed.js";

const STRETCHES_KEPT = 8;

const stretchOf = (index, { stretchLength, stretchShift }) => Math.floor((index + stretchShift) / stretchLength);

export function membersOf(bits) {
  const members = [];
  for (let at = 0; at < bits.length; at++) {
    for (let rest = bits[at]; rest; rest &= rest - 1) members.push(8 * at + 31 - Math.clz32(rest & -rest));
  }
  return members;
}

async function framesOf({ frames, packed }, n) {
  const bytes = await unpack(packed);
  let at = 0;
  const take = (length) => bytes.subarray(at, (at += length));
  return frames.map((frame) => {
    const p = take(n);
    const [bestBits, fittestBits, ...rows] = Array.from({ length: frame.shown + 2 }, () => take(Math.ceil(n / 8)));
    return { ...frame, p, bestBits, fittestBits, rows };
  });
}

// Answers from a saved file what a Feed asks the server.
export class SavedFeed {
  constructor(saved) {
    Object.assign(this, { saved, keyFramesOnly: !saved.stretches.length });
  }

  async ask({ frame, stretch, rows, scene, whole } = {}) {
    const { overview, stretches } = this.saved;
    if (scene !== undefined) return this.saved.scenes.find(({ first, last }) => first <= scene && scene <= last);
    if (whole) return this.saved.whole;
    if (rows !== undefined) return this.saved.rows;
    return stretches[stretch ?? stretchOf(frame, overview)] ?? overview;
  }
}

export class Recording {
  static async open(overview, feed, onArrival) {
    const n = overview.drawing.labels.length;
    const keyFrames = await framesOf(overview, n);
    const kept = { stretches: new Map(), replaying: new Set(), packed: null };
    return Object.assign(new Recording(), overview, kept, { n, keyFrames, feed, onArrival });
  }

  // The frames around population `index`, or undefined while they are being replayed.
  stretchAt(index) {
    return this.feed.keyFramesOnly ? this.keyFrames : this.stretches.get(stretchOf(index, this));
  }

  // Undefined while it is being replayed.
  frameAt(index) {
    return this.single?.index === index ? this.single : this.stretchAt(index)?.findLast((frame) => frame.index <= index);
  }

  keyFrameBefore(index) {
    return this.keyFrames.findLast((frame) => frame.index <= index);
  }

  // The one frame comes first, as it is quick; then its stretch, and in good time the next.
  prepare(index) {
    const { stretches, stretchLength } = this;
    this.cursor = index;
    const number = stretchOf(index, this);
    const ahead = stretchOf(Math.min(index + stretchLength / 2, this.length - 1), this);
    const stretch = [number, ahead].find((each) => !stretches.has(each));
    if (this.feed.keyFramesOnly) return;
    if (!this.frameAt(index)) this.replay("frame", index, (frames) => (this.single = frames.find((frame) => frame.index === index)));
    else if (stretch !== undefined) {
      this.replay("stretch", stretch, (frames) => {
        stretches.set(stretch, frames);
        if (stretches.size > STRETCHES_KEPT) stretches.delete(stretches.keys().next().value);
      });
    }
  }

  async replay(kind, number, keep) {
    if (this.replaying.has(kind)) return;
    this.replaying.add(kind);
    const asked = this.cursor;
    const isWanted = () => Math.abs(this.cursor - asked) < (kind === "frame" ? 1 : this.stretchLength);
    const answer = await this.feed.ask({ [kind]: number }, isWanted);
    if (answer) keep(await framesOf(answer, this.n));
    this.replaying.delete(kind);
    if (answer || !isWanted()) this.onArrival();
  }

  // The run phase by phase, or undefined while that is on its way.
  wholeRun() {
    this.wholeAsked ??= this.feed.ask({ whole: 1 }).then((whole) => {
      this.whole = whole ?? undefined;
      this.onArrival();
    });
    return this.whole;
  }

  indexOfGeneration(generation) {
    const earlier = this.restarts.filter(([index], before) => index - before - 1 < generation);
    return generation + earlier.length;
  }
}
