// What the teaching views are sent: see eag/teaching/payloads.py.

export type Chapter = "start" | "population" | "select" | "learn" | "breed" | "judge";
export type Guidance = "helps" | "hurts" | "unclear";

export interface Lineage {
  parents: number[][];
  oldP: number[];
  p: number[];
  rate: number;
  source: string;
}

export interface Mutation {
  coins: number[];
  draws: number[];
  drafts: number[][];
  repaired: number[][];
}

export interface Mutations {
  lineage: Lineage;
  mutations: Mutation[];
}

export interface Turn {
  phase: number;
  number: number;
  parents: number[][];
  newcomers: number[][];
  oldP: number[];
  p: number[];
  ending: string;
  told: string[];
}

export interface Loop {
  turns: Turn[];
  source: string;
}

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
  betas: number[];
  beta: number;
  generations: number;
  generation: number;
  offspring: number;
}

export interface Dial {
  label: string;
  titles: string[];
  start: number;
  shuffle: string;
}

export interface DialledPayload {
  feed: string;
  dials: Dial[];
}

export interface Shown {
  figure: unknown;
  sentence: string;
}

export interface CourseStep {
  name: string;
  title: string;
  opening: boolean;
}

export interface Progress {
  steps: CourseStep[];
  current: number;
  answered: boolean;
}

export interface Arrival {
  id: string;
  complete: boolean;
}

export interface Chances {
  labels: string[];
  names: string[];
  values: number[][];
  chances: number[];
  sentence: string;
  source: string;
}

export interface Mistake {
  mistake: string;
  place: number;
}

export interface Editor {
  feed: string;
  formula: string;
  examples: string[][];
  meanings: string[][];
  kept: string[][];
  races: boolean;
  refusal: string;
  heard: number;
}
