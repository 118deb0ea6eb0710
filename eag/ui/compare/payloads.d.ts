// What the server sends to this folder's scripts. Python declares the same, as a test holds.
import type { FigureControls } from "../figure/payloads.js";

export interface RaceView {
  feed: string;
  controls: FigureControls;
  moment: number;
}

export interface RaceInLine {
  waiting: string;
}

export interface WaitingPayload {
  feed: string;
}
