// What the server sends to this folder's scripts. Python declares the same, as a test holds.

export interface SliderSpec {
  name: string;
  symbol: string;
  meaning: string;
  explanation: string;
  stops: number[];
  value: number;
  isDisabled: boolean;
}

export interface OfferedGraph {
  key: string;
  title: string;
  description: string;
}

export interface GraphFamily {
  words: string;
  graphs: OfferedGraph[];
}

export interface GraphGroup {
  title: string;
  families: GraphFamily[];
}

export interface GraphChoices {
  setting: string;
  chosen: string;
  title: string;
  facts: string;
  groups: GraphGroup[];
}
