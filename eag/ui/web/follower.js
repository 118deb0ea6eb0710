// Keeps a picture up with a dragged control: one question at a time, always the latest.
import { Feed } from "./feed.js";

/** @typedef {Record<string, number | string>} Query */

/** @template Answer */
export class Follower {
  /**
   * @param {HTMLElement} element is marked as busy while an answer is on its way
   * @param {(answer: Answer, query: Query) => void} show
   */
  constructor(element, show) {
    this.element = element;
    this.show = show;
    /** @type {Feed | null} */
    this.feed = null;
    /** @type {Map<string, Answer>} */
    this.known = new Map();
    /** @type {Query | null} */
    this.wanted = null;
    this.isAsking = false;
  }

  /**
   * Returns whether the feed is a new one.
   * @param {string} token
   */
  use(token) {
    if (token === this.feed?.token) return false;
    this.close();
    this.feed = new Feed(token);
    this.known = new Map();
    return true;
  }

  /** @param {Query} query */
  follow(query) {
    const answer = this.known.get(JSON.stringify(query));
    this.wanted = answer ? null : query;
    this.element.setAttribute("aria-busy", `${!answer}`);
    if (answer) this.show(answer, query);
    else if (!this.isAsking) this.ask(query);
  }

  /** @param {Query} query */
  async ask(query) {
    const { feed, known } = this;
    this.isAsking = true;
    const answer = await feed?.ask(query, () => this.wanted === query);
    this.isAsking = false;
    if (answer) known.set(JSON.stringify(query), answer);
    const { wanted } = this;
    const isOutdated = wanted !== query;
    if (!wanted || (!answer && !isOutdated)) return;
    if (answer && isOutdated && feed === this.feed) this.show(answer, query);
    this.follow(wanted);
  }

  close() {
    this.feed?.close();
  }
}
