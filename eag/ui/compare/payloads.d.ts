// What the server sends to this folder's scripts. Python declares the same, as a test holds.
import type { Bars, Ring } from "../shared/payloads.js";

export interface MomentPayload {
  x: number;
  when: string;
  story: string;
}

export interface ClipPayload {
  moments: MomentPayload[];
  packed: string;
  ring: Ring | null;
}

export interface RecordPayload {
  clip: number;
  moment: number;
  story: string;
}

export interface FilmPayload {
  title: string;
  bars: Bars;
  clips: ClipPayload[];
  record: RecordPayload | null;
}

export interface WaitingPayload {
  feed: string;
}

export interface RaceResult {
  sentence: string;
  means: string[][];
  why: string;
  otherReading: string;
}

export interface PreviewPayload {
  figure: unknown;
  runs: number;
  isComplete: boolean;
  note: string;
}

export interface Rival {
  key: string;
  title: string;
  gist: string;
  meaning: string;
  isChosen: boolean;
}
