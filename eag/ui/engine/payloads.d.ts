// What the server sends to this folder's scripts. Python declares the same, as a test holds.

export type ValueName = "lambda" | "beta" | "alpha" | "delta";

export interface RacerKit {
  algorithm: string;
  uses: ValueName[];
  budget: number;
  population: number;
  cliqueRoom: number;
  state: string;
  addresses: Record<string, number>;
}

export interface EngineKit {
  vertexCount: number;
  rowBytes: number;
  matrix: string;
  matrixAddress: number;
  stateAddress: number;
  modules: Record<string, string>;
  racers: Record<string, RacerKit>;
}
