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
  hasExperiment: boolean;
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
  beatsPapers: boolean;
}

export interface ChallengeState {
  about: string;
  summary: string;
  standings: Standing[];
  ranked: number;
  waiting: number;
  own: string[];
  left: number;
}

export interface ClassState {
  version: string;
  code: string;
  name: string;
  isTeacher: boolean;
  isLocked: boolean;
  nickname: string;
  members: Member[];
  view: string;
  viewNumber: number;
  leadingTab: string;
  isCrowd: boolean;
  heldLesson: string;
  activity: number;
  isOpen: boolean;
  vote: VoteState | null;
  sentences: SentencesState | null;
  race: RaceState | null;
  challenge: ChallengeState | null;
  past: PastActivity[];
  homework: Assignment[];
  sharesNotes: boolean;
  notes: string[];
}

export interface ClassPage {
  code: string;
  key: string;
  invitations: string;
  addresses: string[];
  lessons: string[][];
  homework: string[][];
  graphs: string[][];
  graph: string;
  budgets: number[];
  formulas: string[][];
}

export interface SentencesState {
  question: string;
  answered: number;
  written: string[];
  shown: string[];
  own: string;
}

export interface PastActivity {
  id: number;
  title: string;
}

export interface SharedNote {
  prediction: string;
  measured: string;
  sentence: string;
  firstShared: string;
  isLate: boolean;
}

export interface Assignment {
  lesson: string;
  title: string;
  due: string;
  note: SharedNote | null;
}

export interface HomeworkRow {
  nickname: string;
  sharesNotes: boolean;
  notes: (SharedNote | null)[];
}

export interface HomeworkGrid {
  lessons: Assignment[];
  rows: HomeworkRow[];
}

export interface ClassSummary {
  code: string;
  name: string;
  isTeacher: boolean;
  students: number;
  deletedOn: string;
}

export interface Invitation {
  root: string;
  qr: string;
  isLocal: boolean;
  refusal: string;
}
