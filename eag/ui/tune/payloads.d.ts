// What the server sends to this folder's scripts. Python declares the same, as a test holds.

export interface TuningPayload {
  id: string;
  figure: unknown;
  symbols: string[];
  meanings: string[];
  importance: number[];
}
