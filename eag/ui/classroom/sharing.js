// Sends a student's notes on the homework's lessons, and brings those that their other device sent.

import { recall, remember } from "../shared/page/storage.js";
import { notebook } from "../shared/teaching/notebook.js";

const PAUSE_MS = 1200; // after the latest key
const RETRY_MS = 5000;

export class Sharing {
  /** @param {typeof import("./link.js").link} link */
  constructor(link) {
    this.link = link;
    this.timer = 0;
    this.isSending = false;
    link.addEventListener("change", () => this.sendAfter(0));
    notebook.addEventListener("change", () => this.sendAfter(PAUSE_MS));
    // The next person at a shared computer must not write in this student's name.
    notebook.addEventListener("forget", () => {
      if (!link.code || link.state?.isTeacher) return;
      remember(this.name, "");
      link.giveUpPlace();
    });
  }

  /** Under it are the sentences as both sides last had them, which tells who has changed one. */
  get name() {
    return `eag-class-shared ${this.link.code}`;
  }

  /** @returns {Record<string, string>} */
  get agreed() {
    try {
      return { ...JSON.parse(recall(this.name)) };
    } catch {
      return {};
    }
  }

  /** @param {number} milliseconds */
  sendAfter(milliseconds) {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.send(), milliseconds);
  }

  async send() {
    const { state } = this.link;
    if (!state || state.isTeacher || this.isSending) return;
    if (!state.sharesNotes) return void remember(this.name, "");
    this.isSending = true;
    try {
      for (const assignment of state.homework) await this.settle(assignment);
    } catch {
      this.sendAfter(RETRY_MS);
    }
    this.isSending = false;
  }

  /** @param {import("./payloads.js").Assignment} assignment */
  async settle({ lesson, title, note }) {
    const own = notebook.noteOn(lesson);
    const theirs = note ?? { prediction: "", measured: "", sentence: "" };
    const isUnchanged = own.sentence === (this.agreed[lesson] ?? "");
    const merged = {
      prediction: theirs.prediction || own.prediction,
      measured: theirs.measured || own.measured,
      sentence: isUnchanged && theirs.sentence ? theirs.sentence : own.sentence,
    };
    if (merged.sentence !== own.sentence)
      notebook.note(lesson, { title, sentence: merged.sentence });
    if (merged.prediction && !own.prediction) notebook.note(lesson, { title, ...merged });
    const fields = /** @type {const} */ (["prediction", "measured", "sentence"]);
    const hasNews = fields.some((field) => !theirs[field] && merged[field]);
    const isRewritten = !isUnchanged && merged.sentence !== theirs.sentence;
    if (hasNews || isRewritten) await this.link.do("share", { lesson, ...merged });
    remember(this.name, JSON.stringify({ ...this.agreed, [lesson]: merged.sentence }));
  }
}
