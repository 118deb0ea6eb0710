// What the server sends to this folder's scripts. Python declares the same, as a test holds.
import type { GraphChoices, SliderSpec } from "../shared/controls/payloads.js";
import type { Bars, Drawing } from "../shared/payloads.js";

export interface RacerPayload {
  key: string;
  name: string;
  title: string;
  bars: Bars;
  unit: string;
  learns: "dots" | "choices" | "for a formula";
  startsGreedy: boolean;
}

export interface MomentPayload {
  x: number;
  steps: number;
  generation: number;
  best: number;
}

export interface ClipPayload {
  racer: RacerPayload | null;
  seed: number;
  phase: number | null;
  ending: "record" | "settled" | "none";
  moments: MomentPayload[];
  packed: string;
}

export interface RecordPayload {
  clip: number;
  moment: number;
  story: string;
}

export interface FilmPayload {
  firstClip: number;
  clips: ClipPayload[];
  record: RecordPayload | null;
  firstMoment: number;
}

export interface RaceResult {
  sentence: string;
  means: string[][];
  why: string;
  otherReading: string;
}

export interface RacePayload {
  id: string;
  graph: string;
  setup: string;
  sliders: Record<string, number>;
  state: string;
  isComplete: boolean;
  limit: number;
  unit: "repairs" | "seconds";
  axis: string;
  runs: number;
  firstSeed: number;
  points: number[];
  positions: number[];
  scale: string;
  figure: unknown;
  leader: string;
  caption: string;
  result: RaceResult | null;
  film: FilmPayload | null;
  drawing: Drawing | null;
}

export interface Rival {
  key: string;
  title: string;
  gist: string;
  meaning: string;
  isChosen: boolean;
}

export interface FigureControls {
  graphs: GraphChoices;
  sliders: SliderSpec[];
  rivals: Rival[];
  scales: Record<string, string>;
  isPinned: boolean;
  hasPins: boolean;
}
