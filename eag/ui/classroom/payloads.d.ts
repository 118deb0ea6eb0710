// What a class's pages are sent: see eag/classes/payloads.py.

export interface Member {
  id: number;
  nickname: string;
}

export interface Experiment {
  measured: number;
  explanation: string;
  figure: unknown;
}

export interface VoteState {
  title: string;
  question: string;
  answers: string[];
  answered: number;
  own: number;
  tally: number[];
  experiment: Experiment | null;
}

export interface RaceState {
  about: string;
  summary: string;
  figure: unknown;
  own: string;
  link: string;
}

export interface Score {
  rank: number;
  mean: number;
  margin: number;
}

export interface Standing {
  name: string;
  settings: string;
  isOwn: boolean;
  isPapers: boolean;
  score: Score;
  fresh: Score | null;
}

export interface ChallengeState {
  about: string;
  summary: string;
  standings: Standing[];
  waiting: number;
  own: string[];
  left: number;
}

export interface ClassState {
  version: string;
  code: string;
  isTeacher: boolean;
  isLocked: boolean;
  nickname: string;
  members: Member[];
  view: string;
  viewNumber: number;
  activity: number;
  isOpen: boolean;
  vote: VoteState | null;
  race: RaceState | null;
  challenge: ChallengeState | null;
  notes: string[];
}

export interface ClassPage {
  code: string;
  key: string;
  links: string;
  address: string;
  isLocal: boolean;
  lessons: string[][];
  graphs: string[][];
  graph: string;
  budgets: number[];
  formulas: string[][];
}
