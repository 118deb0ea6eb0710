// What Python writes for this folder's scripts. It declares the same, as a test holds.
import type { EngineKit } from "../engine/payloads.js";
import type { RacePayload, RacerPayload } from "../figure/payloads.js";
import type { GraphGroup, SliderSpec } from "../shared/controls/payloads.js";

export interface Exhibit {
  title: string;
  facts: string;
  task: string;
  papers: Record<string, number>;
  settings: string;
  sliders: SliderSpec[];
  leader: RacerPayload;
  race: RacePayload;
  kit: EngineKit;
}

export interface SliderLimits {
  name: string;
  low: number;
  high: number;
  isWhole: boolean;
}

export interface Site {
  groups: GraphGroup[];
  files: Record<string, string>;
  firstGraph: string;
  limits: SliderLimits[];
}
