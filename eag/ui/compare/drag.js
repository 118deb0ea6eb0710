// Keeps a race's curves up with the sliders: see previews.py. It asks one question at a time, and
// always about the latest position, so those that the finger has passed are never worked out.

/** @typedef {Record<string, number>} Values of the sliders, by name */
/** @typedef {{ figure: unknown, note: string, runs?: number, isComplete?: boolean }} Preview */
/** @typedef {{ sliders: Values, complete: boolean, figure: unknown }} Race */

const PATIENCE_MS = 700;
const WAITING =
  "The preview is waiting for its first run, as the graph is slow or the server is busy.";
const FAILED = "There is no preview here. Let go to run the race.";

export class Drag {
  /**
   * @param {() => Values} moved gives the sliders that the visitor has moved
   * @param {() => void} onChange is told of each new `preview`
   */
  constructor(moved, onChange) {
    this.moved = moved;
    this.onChange = onChange;
    /** @type {{ feed: import("../web/feed.js").Feed, race: Race } | null} */
    this.source = null;
    /** @type {Preview | null} what is drawn in place of the race */
    this.preview = null;
    this.previewed = ""; // its position
    this.isAsking = false;
    this.timer = 0;
  }

  /**
   * @param {import("../web/feed.js").Feed} feed
   * @param {Race} race its latest answer
   */
  use(feed, race) {
    this.source = { feed, race };
    this.follow();
  }

  /** Where the sliders stand, as text that can be compared. */
  get position() {
    return JSON.stringify({ ...this.source?.race.sliders, ...this.moved() });
  }

  follow() {
    if (!this.source) return;
    const { race } = this.source;
    const { position, preview } = this;
    if (position !== JSON.stringify(race.sliders)) {
      if (!preview) this.keep({ figure: race.figure, note: "" }, "");
      if (position !== this.previewed || !preview?.isComplete) this.ask(position);
      if (!preview) this.onChange();
    } else if (race.complete) this.end();
    // The slider has been let go. A preview of this position stays until its race is complete.
    else if (preview && position !== this.previewed) this.unlessAnswered(() => this.end());
  }

  /** @param {string} position */
  async ask(position) {
    if (this.isAsking || !this.source) return;
    const { feed } = this.source;
    const runs = position === this.previewed ? (this.preview?.runs ?? 0) : 0;
    if (!runs) this.unlessAnswered(() => this.say(WAITING));
    this.isAsking = true;
    const query = { ...JSON.parse(position), preview: runs };
    const answer = await feed.ask(query, () => position === this.position);
    this.isAsking = false;
    // An answer for a position that has just been passed is still newer than what is drawn.
    if (answer && this.preview) this.keep(answer, position);
    if (answer || position !== this.position || feed !== this.source?.feed) this.follow();
    else this.unlessAnswered(() => this.say(FAILED));
    // It is drawn last, so that the server works on the next question meanwhile.
    if (answer && answer === this.preview) this.onChange();
  }

  /** @param {() => void} then */
  unlessAnswered(then) {
    this.onImpatience = then;
    this.timer ||= setTimeout(() => {
      this.timer = 0;
      this.onImpatience?.();
    }, PATIENCE_MS);
  }

  /** @param {string} note */
  say(note) {
    if (!this.preview) return;
    this.keep({ ...this.preview, note }, this.previewed);
    this.onChange();
  }

  /**
   * @param {Preview | null} preview
   * @param {string} position
   */
  keep(preview, position) {
    clearTimeout(this.timer);
    Object.assign(this, { preview, previewed: position, timer: 0 });
  }

  end() {
    if (!this.preview) return;
    this.keep(null, "");
    this.onChange();
  }

  close() {
    this.source = null;
    clearTimeout(this.timer);
  }
}
