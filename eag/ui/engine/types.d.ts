// What the engine is asked and answers, and what passes between it and its workers.
import type { EngineKit, ValueName } from "./payloads.js";

export interface RunRequest {
  racer: string;
  /** Those that the racer has no use for may be left out. */
  values: Partial<Record<ValueName, number>>;
  seed: number | bigint;
}

export interface Gain {
  steps: number;
  generation: number;
  size: number;
}

export interface Outcome {
  steps: number;
  generations: number;
  gains: Gain[];
  clique: number[];
}

export interface Moment {
  steps: number;
  generation: number;
  best: number;
  fittest: number[];
  weights: Uint8Array;
}

export type Ending = "record" | "settled" | "none";

export interface Clip {
  phase: number | null;
  ending: Ending;
  moments: Moment[];
}

export interface Film {
  clips: Clip[];
  record: [clip: number, moment: number];
}

export interface UnpackedKit extends Omit<EngineKit, "matrix" | "modules"> {
  matrix: Uint8Array;
  modules: Record<string, Uint8Array<ArrayBuffer>>;
  states: Record<string, Uint8Array>;
}

export type Order =
  { kind: "load"; kit: UnpackedKit } | { kind: "run" | "film"; request: RunRequest };

/** A worker gives one for each order, even if it was told to stop. */
export type Answer = { result: unknown } | { failure: string };
