// What the server sends to this folder's scripts. Python declares the same, as a test holds.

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
  ofEaG: string;
  examples: string[][];
  meanings: string[][];
  kept: string[][];
  races: boolean;
  refusal: string;
}
