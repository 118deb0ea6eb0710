// What the server sends to this folder's scripts. Python declares the same, as a test holds.
import type { PuzzleDrawing } from "../shared/payloads.js";

export interface PuzzlesPage {
  feed: string;
  defaults: string[];
  recipe: string;
  stage: string;
  solver: string;
  seed: number;
  isTouring: boolean;
}

export interface PuzzleDial {
  name: string;
  label: string;
  low: number;
  high: number;
  step: number;
  value: number;
}

export interface PuzzleSheet {
  recipe: string;
  heading: string;
  task: string;
  rule: string;
  use: string;
  howToPlay: string;
  howToChange: string;
  notes: string;
  goal: number | null;
  goalIsMost: boolean;
  drawing: PuzzleDrawing;
  labels: string[];
  dials: PuzzleDial[];
  seed: number | null;
  examples: string[][];
  canBeTyped: boolean;
}

export interface PuzzleRefusal {
  refusal: string;
}

export interface PuzzleVerdict {
  verdict: string;
}

export interface PuzzleShow {
  solver: string;
  hasModel: boolean;
  stories: string[];
  isTurningPoint: boolean[];
  packed: string;
  verdict: string;
  effort: string;
  isSolved: boolean;
  offers: string[][];
}

export interface TinyPuzzle {
  drawing: PuzzleDrawing;
  labels: string[];
  edges: number[][];
  clique: number[];
  choice: string;
  fit: string;
}
