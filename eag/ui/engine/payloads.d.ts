// What the server sends to this folder's scripts. Python declares the same, as a test holds.

export type ValueName = RacerKit["uses"][number];

export interface RacerKit {
  algorithm: string;
  uses: ("lambda" | "beta" | "alpha" | "delta")[];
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
