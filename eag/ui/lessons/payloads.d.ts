// What the server sends to this folder's scripts. Python declares the same, as a test holds.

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
