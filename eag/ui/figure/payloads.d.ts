// What the server sends to this folder's scripts. Python declares the same, as a test holds.
import type { GraphChoices, SliderSpec } from "../shared/controls/payloads.js";
import type { Bars, Drawing, MatrixRows } from "../shared/payloads.js";

export interface MomentPayload {
  x: number;
  when: string;
  story: string;
}

export interface ClipPayload {
  title: string;
  bars: Bars;
  curve: string;
  moments: MomentPayload[];
  packed: string;
}

export interface RecordPayload {
  clip: number;
  moment: number;
  story: string;
}

export interface FilmPayload {
  seed: number;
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
  seeds: string;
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

export interface FigureControls {
  graphs: GraphChoices;
  sliders: SliderSpec[];
  rivals: Rival[];
  scales: Record<string, string>;
  isPinned: boolean;
  hasPins: boolean;
}

export interface SavedRace {
  race: RacePayload;
  rows: MatrixRows | null;
}
