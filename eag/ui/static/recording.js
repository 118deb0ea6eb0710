// A recorded run in the browser: see eag/experiments/recording.py for what a frame holds.
import { unpack } from "./feed.js";

const STRETCHES_KEPT = 8;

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

export class Recording {
  // Without a feed there is no replay, and `band` is the adjacency matrix if there is one.
  static async open(overview, feed, band, onArrival) {
    const n = overview.drawing.x.length;
    const keyFrames = await framesOf(overview, n);
    const kept = { stretches: new Map(), bands: new Map(), packed: null };
    return Object.assign(new Recording(), overview, kept, { n, keyFrames, feed, band, onArrival });
  }

  // The frames around population `index`, or undefined while they are being replayed.
  stretchAt(index) {
    if (!this.feed) return this.keyFrames;
    const number = Math.floor(index / this.stretchLength);
    const isLate = index % this.stretchLength > this.stretchLength / 2;
    const hasNext = (number + 1) * this.stretchLength < this.length;
    this.wanted = this.stretches.has(number) && isLate && hasNext ? number + 1 : number;
    this.replay();
    return this.stretches.get(number);
  }

  async replay() {
    const stretch = this.wanted;
    if (this.replaying || this.stretches.has(stretch)) return;
    this.replaying = true;
    const answer = await this.feed.ask({ stretch }, () => this.wanted === stretch);
    if (answer) this.stretches.set(stretch, await framesOf(answer, this.n));
    if (this.stretches.size > STRETCHES_KEPT) this.stretches.delete(this.stretches.keys().next().value);
    this.replaying = false;
    if (answer || this.wanted !== stretch) this.onArrival();
  }

  // The exact frame if it is at hand, and otherwise the latest one of the overview.
  frameAt(index) {
    const frames = this.stretchAt(index) ?? this.keyFrames;
    return frames.findLast((frame) => frame.index <= index);
  }

  indexOfGeneration(generation) {
    const earlier = this.restarts.filter(([index], before) => index - before - 1 < generation);
    return generation + earlier.length;
  }

  // A vertex's row of the adjacency matrix, or undefined while it is on its way.
  row(vertex) {
    const number = Math.floor(vertex / this.bandRows);
    if (!this.bands.has(number)) this.fetchBand(number);
    const band = this.bands.get(number);
    const start = (vertex % this.bandRows) * band?.rowBytes;
    return band?.bytes.subarray(start, start + band.rowBytes);
  }

  async fetchBand(band) {
    this.bands.set(band, undefined);
    const answer = this.feed ? await this.feed.ask({ band }) : this.band;
    if (!answer) return;
    this.bands.set(band, { rowBytes: answer.rowBytes, bytes: await unpack(answer.packed) });
    this.onArrival();
  }
}
