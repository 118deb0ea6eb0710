// A learner's notes, which stay in their browser. docs/teaching.md has the format.
import { recall, remember } from "../page/storage.js";

/**
 * @typedef {object} Note what is kept of one lesson
 * @property {string} title
 * @property {string} question
 * @property {string} prediction the first that was made
 * @property {number} answer its number in links
 * @property {string} measured the answer that the latest runs gave
 * @property {number} seed of those runs
 * @property {string[][]} table its first row has the titles
 * @property {Record<string, any>} figure Plotly's data and layout
 * @property {string} prompt
 * @property {string} sentence
 */

/**
 * @typedef {object} Notes
 * @property {number} version
 * @property {string} name
 * @property {string} place the query of the lesson that was last open
 * @property {string} formula the latest that was tried
 * @property {string[][]} formulas that were kept: a name and a formula each
 * @property {Record<string, Note>} lessons
 */

const KEY = "eag-notes";
const VERSION = 1;

/** @returns {Note} */
const blankNote = () => ({
  title: "",
  question: "",
  prediction: "",
  answer: 0,
  measured: "",
  seed: 1,
  table: [],
  figure: {},
  prompt: "",
  sentence: "",
});

/** @returns {Notes} */
const blankNotes = () => ({
  version: VERSION,
  name: "",
  place: "",
  formula: "",
  formulas: [],
  lessons: {},
});

/** @param {unknown} value */
function kindOf(value) {
  if (!Array.isArray(value)) return value === null ? "null" : typeof value;
  const isText = (/** @type {unknown} */ cell) => typeof cell === "string";
  return value.every((row) => Array.isArray(row) && row.every(isText)) ? "table" : "other";
}

/**
 * Takes from `stored` each field that is of the right kind, so that damage costs only that field.
 * @template {object} Fields
 * @param {Fields} blank
 * @param {any} stored
 * @returns {Fields}
 */
function salvaged(blank, stored) {
  const sound = Object.entries(blank).filter(([key, own]) => kindOf(stored?.[key]) === kindOf(own));
  return { ...blank, ...Object.fromEntries(sound.map(([key]) => [key, stored[key]])) };
}

/** @param {string} text */
function parsed(text) {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

export class Notebook extends EventTarget {
  constructor() {
    super();
    this.isStored = true;
    this.besideNewer = ""; // today's notes, while the storage holds those of a newer release
  }

  get hasNewer() {
    return parsed(recall(KEY))?.version > VERSION;
  }

  /** It is read anew each time, as another tab may have written. */
  get notes() {
    const notes = salvaged(blankNotes(), parsed(this.hasNewer ? this.besideNewer : recall(KEY)));
    const lessons = Object.entries(notes.lessons).map(([name, note]) => [
      name,
      salvaged(blankNote(), note),
    ]);
    return /** @type {Notes} */ ({ ...notes, lessons: Object.fromEntries(lessons) });
  }

  /** A sentence if the notes will not outlast a reload. */
  get warning() {
    const advice = "so save the sheet under My notes before you leave.";
    if (this.hasNewer) return `This browser holds notes of a newer release, ${advice}`;
    return this.isStored ? "" : `This browser does not let us keep your notes, ${advice}`;
  }

  /** @param {string} lesson */
  noteOn(lesson) {
    const { lessons } = this.notes;
    return Object.hasOwn(lessons, lesson) ? lessons[lesson] : blankNote();
  }

  /** @param {Partial<Notes>} changes */
  change(changes) {
    const [before, after] = [this.notes, { ...this.notes, ...changes }].map((notes) =>
      JSON.stringify(notes),
    );
    if (after === before) return;
    if (this.hasNewer) this.besideNewer = after;
    else this.isStored = remember(KEY, after === JSON.stringify(blankNotes()) ? "" : after);
    this.dispatchEvent(new Event("change"));
  }

  /**
   * @param {string} lesson
   * @param {Partial<Note>} changes
   */
  note(lesson, changes) {
    const note = { ...this.noteOn(lesson), ...changes };
    this.change({ lessons: { ...this.notes.lessons, [lesson]: note } });
  }

  /**
   * @param {string} name
   * @param {string} formula empty to drop it
   */
  keepFormula(name, formula) {
    const others = this.notes.formulas.filter(([other]) => other !== name);
    this.change({ formulas: formula ? [...others, [name, formula]] : others });
  }

  forget() {
    this.besideNewer = "";
    remember(KEY, "");
    this.dispatchEvent(new Event("forget"));
    this.dispatchEvent(new Event("change"));
  }
}

/** @param {Note} note */
export const isBegun = ({ prediction, sentence, table }) =>
  Boolean(prediction || sentence.trim() || table.length);

export const notebook = new Notebook();

globalThis.addEventListener?.("storage", ({ key }) => {
  if (key === KEY || key === null) notebook.dispatchEvent(new Event("change"));
});
