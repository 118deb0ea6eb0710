// What the server sends: see eag/ui/web/payloads.py and the modules that it imports.

export interface Drawing {
  id: string;
  labels: string[];
  degrees: number[];
  x: number[];
  y: number[];
  edges: number[][] | null;
  caption: string;
}

export interface Ring {
  vertices: number[];
  chords: number[];
  chordsAre: "missing" | "edges";
  clashes: number[] | null;
}

export type Bars = "model" | "shares" | "none";

export interface MomentPayload {
  x: number;
  when: string;
  story: string;
}

export interface ClipPayload {
  moments: MomentPayload[];
  packed: string;
  ring: Ring | null;
}

export interface RecordPayload {
  clip: number;
  moment: number;
  story: string;
}

export interface FilmPayload {
  title: string;
  bars: Bars;
  clips: ClipPayload[];
  record: RecordPayload | null;
}

export interface ScenePayload {
  first: number;
  last: number;
  ring: Ring;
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

export interface WaitingPayload {
  feed: string;
}

export interface TabPayload {
  key: string | null;
  wantsKeys: boolean;
}

export interface MomentRequest {
  wanted: boolean;
}

export interface SharePayload {
  feed: string;
}

export interface SharedLink {
  url: string;
  qr: string;
}

export interface TuningPayload {
  id: string;
  figure: unknown;
  symbols: string[];
  meanings: string[];
  importance: number[];
}
