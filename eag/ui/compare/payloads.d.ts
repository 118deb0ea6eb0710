// What the server sends to this folder's scripts. Python declares the same, as a test holds.
import type { EngineKit } from "../engine/payloads.js";
import type { FigureControls } from "../figure/payloads.js";

export interface RaceView {
  feed: string;
  engine: string;
  controls: FigureControls;
  moment: number;
}

export interface RaceInLine {
  waiting: string;
}

export interface EngineAnswer {
  kit: EngineKit | null;
  whyNot: string;
  isPending: boolean;
}

export interface WaitingPayload {
  feed: string;
}
