// What the server sends to this folder's scripts. Python declares the same, as a test holds.

export interface PuzzleDrawing {
  kind: string;
  data: unknown;
  units: string[];
}

export interface Drawing {
  id: string;
  labels: string[];
  degrees: number[];
  x: number[];
  y: number[];
  edges: number[][] | null;
  caption: string;
  puzzle: PuzzleDrawing | null;
}

export interface MatrixRows {
  first: number;
  rowBytes: number;
  packed: string;
}

export type Bars = "model" | "shares" | "none";

export interface Arrival {
  id: string;
  complete: boolean;
}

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
