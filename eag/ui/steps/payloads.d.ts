// What the server sends to this folder's scripts. Python declares the same, as a test holds.
import type { SliderSpec } from "../shared/controls/payloads.js";

export type Chapter = "start" | "population" | "select" | "learn" | "breed" | "judge";

export type Guidance = "helps" | "hurts" | "unclear";

export interface BoardState {
  members: number[][];
  parents: number;
  p: number[];
}

export interface Flips {
  coins: number[];
  draws: number[];
  betas: number[];
  draft: number[];
}

export interface Frame {
  lines: string[];
  text: string;
  set: number[];
  board: number;
  chapter: Chapter;
  phase: number;
  generation: number;
  making: number;
  coin?: boolean;
  focus?: number;
  out?: number[];
  missing?: number[][];
  formulas?: string[];
  flips?: number;
  bits?: number;
}

export interface Story {
  code: string[][];
  frames: Frame[];
  boards: BoardState[];
  flips: Flips[];
}

export interface Fork {
  moment: number;
  old: Story;
  oldTitle: string;
  newTitle: string;
}

export interface Landing {
  title: string;
  shares: number[];
  summary: string;
  meanSize: number;
  figure: unknown;
}

export interface Landings {
  parent: number[];
  p: number[];
  operators: Landing[];
  verdict: string;
}

export interface GuidanceAnswer {
  guidance: Guidance;
}

export interface OperatorsFigure {
  feed: string;
  labels: string[];
  beta: SliderSpec;
  betas: number[];
  generations: number;
  generation: number;
}
