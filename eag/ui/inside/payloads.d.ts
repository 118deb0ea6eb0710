// What the server sends to this folder's scripts. Python declares the same, as a test holds.

export interface ScenePayload {
  first: number;
  last: number;
  lastClique: number[];
}

export interface PartPayload {
  number: number;
  first: number;
  last: number;
  ending: "record" | "stalled" | "unfinished";
  began: number;
  reached: number;
  record: number;
  held: number;
}

export interface WholeRunPayload {
  parts: PartPayload[];
  story: string;
  brief: string;
}

export interface ForkPayload {
  moment: number;
  before: string;
  after: string;
  earlier: number[];
}
