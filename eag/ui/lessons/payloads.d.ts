// What the server sends to this folder's scripts. Python declares the same, as a test holds.
import type { TinyPuzzle } from "../puzzles/payloads.js";

export interface Turn {
  phase: number;
  number: number;
  parents: number[][];
  newcomers: number[][];
  samples: number[][];
  oldP: number[];
  p: number[];
  ending: string;
  told: string[];
}

export interface Loop {
  turns: Turn[];
  source: string;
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
  charts: number;
  state: string;
}

export interface Shown {
  figures: unknown[];
  sentence: string;
}

export interface CourseStep {
  name: string;
  title: string;
  part: string;
}

export interface Progress {
  steps: CourseStep[];
  current: number;
  place: string;
  mayResume: boolean;
  canMove: boolean;
  hasQuestion: boolean;
  address: string;
}

export interface Guess {
  pixels: string;
  score: number;
}

export interface Breeding {
  parents: Guess[];
  p: string;
  offspring: Guess;
  sources: string;
}

export interface Breedings {
  mutated: Breeding;
  crossed: Breeding;
  drawn: Breeding;
}

export interface FirstGuesses {
  guesses: Guess[];
  breedings: Breedings;
}

export interface PictureRound {
  guess: Guess;
  best: Guess;
  p: string;
  used: number;
}

export interface PictureSearch {
  rounds: PictureRound[];
}

export interface ProblemResult {
  name: string;
  optimum: number;
  pixels: string;
  sizes: number[];
  own: number[];
  guided: number[];
}

export interface ProblemResults {
  results: ProblemResult[];
  source: string;
}

export interface TournamentCell {
  mean: string;
  verdict: string;
}

export interface TournamentRow {
  cells: TournamentCell[];
  why: string;
}

export interface FedFigure {
  feed: string;
  state: string;
}

export interface PuzzleToSolve {
  tiny: TinyPuzzle;
  state: string;
}

export interface ProblemsFigure {
  feed: string;
  state: string;
  ofEaG: string;
  examples: string[][];
  meanings: string[][];
}

export interface Tournament {
  feed: string;
  lesson: string;
  title: string;
  seed: number;
  contestants: string[];
  own: string;
  grounds: string[][];
  method: string;
}

export interface LessonResult {
  measured: string;
  seed: number;
  table: string[][];
  figure: unknown;
}

export interface LessonNote {
  name: string;
  title: string;
  question: string;
  prediction: string;
  answer: number;
  isOwn: boolean;
  result: LessonResult | null;
  prompt: string;
  isDue: boolean;
}
