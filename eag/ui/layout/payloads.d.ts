// What the server sends to this folder's scripts. Python declares the same, as a test holds.
import type { SliderSpec } from "../shared/controls/payloads.js";

export interface SlidersPayload {
  sliders: SliderSpec[];
}

export interface ConnectionPayload {
  heard: number;
}

export interface TabPayload {
  key: string | null;
  wantsKeys: boolean;
}

export interface SharePayload {
  feed: string;
}

export interface SharedLink {
  url: string;
  qr: string;
}
