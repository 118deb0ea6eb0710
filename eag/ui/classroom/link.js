// This browser's place in a class, and its line to the server: see eag/ui/classroom/routes.py.
import { namesFrom, recall, remember } from "../shared/page/storage.js";
import { pause } from "../web/feed.js";

/** @typedef {import("./payloads.js").ClassState} ClassState */

const CURRENT = "eag-class"; // the code; tab.js looks for it
export const DOOR = "eag-class-door"; // set if this browser came by the join page
export const CODE_LENGTH = 5;
const KEY_OF = "eag-class-key ";
const TEACHER_ASKS_MS = 400;
const STUDENT_ASKS_MS = 1000;
const PATIENCE_MS = 10000;
const UNREACHED =
  "The server cannot be reached, so that may not have been saved. Try again in a moment.";

/** @param {string} code as it was typed */
export const tidyCode = (code) => code.toUpperCase().replace(/[^A-Z0-9]/g, "");

// The join page, which stands at the app's root, has its scripts within it.
const isWithinPage = import.meta.url.startsWith("data:");

/** @param {string} path from the app's root */
export const addressOf = (path) =>
  isWithinPage ? new URL(`./${path}`, location.href) : new URL(`../../${path}`, import.meta.url);

export function randomKey() {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

export class Refusal extends Error {
  /**
   * @param {string} sentence
   * @param {boolean} isOut whether the class, or this browser's place in it, is gone
   */
  constructor(sentence, isOut = false) {
    super(sentence);
    this.isOut = isOut;
  }
}

/**
 * @param {string} deed
 * @param {object} message
 */
async function post(deed, message) {
  const request = { method: "POST", headers: { "Content-Type": "application/json" } };
  const signal = AbortSignal.timeout(PATIENCE_MS);
  const sent = fetch(addressOf(`eag-class/${deed}`), {
    ...request,
    body: JSON.stringify(message),
    signal,
  });
  const response = await sent.catch(() => null);
  if (response?.ok) return response;
  // A proxy's own error page has no refusal, and must not cost anyone their place.
  const refusal = (await response?.json().catch(() => null))?.refusal;
  throw new Refusal(refusal ?? UNREACHED, Boolean(refusal) && response?.status === 404);
}

class ClassLink extends EventTarget {
  constructor() {
    super();
    this.code = recall(CURRENT);
    /** @type {ClassState | null} */
    this.state = null;
    this.farewell = ""; // why this browser is no longer in its class
    this.isReached = true;
    this.trouble = ""; // why it is not reached
    this.isStored = true; // whether its place would outlast this page
    this.deeds = 0; // begun or ended, so that an answer from before one cannot undo it
    this.keepAsking();
  }

  /** @param {string} code */
  keyFor(code = this.code) {
    return recall(KEY_OF + code);
  }

  /** @param {ClassState | null} state */
  show(state) {
    this.state = state;
    this.dispatchEvent(new Event("change"));
  }

  /**
   * It replaces this browser's key to that class only once the server has taken it.
   * @param {string} code
   * @param {string} key
   */
  async enter(code, key, deed = "state", more = {}) {
    const state = await (await post(deed, { code, key, ...more })).json();
    remember(KEY_OF + state.code, key);
    this.isStored = remember(CURRENT, state.code);
    Object.assign(this, { code: state.code, farewell: "", deeds: this.deeds + 1 });
    this.show(state);
  }

  async open() {
    const { code, key } = await (await post("open", {})).json();
    await this.enter(code, key);
  }

  /**
   * The key is kept before it is sent, so that a lost answer loses no place.
   * @param {string} code
   * @param {string} nickname
   */
  async join(code, nickname) {
    const key = this.keyFor(code) || randomKey();
    remember(KEY_OF + code, key);
    await this.enter(code, key, "join", { nickname });
  }

  /** @param {string} movingCode from the student's other device */
  moveHere(movingCode) {
    return this.enter(movingCode.slice(0, CODE_LENGTH), randomKey(), "arrive", { movingCode });
  }

  /**
   * Asks about each class to which this browser has a key.
   * @returns {Promise<import("./payloads.js").ClassSummary[]>}
   */
  async knownClasses() {
    const summaries = namesFrom(KEY_OF).map((name) =>
      post("summary", { code: name.slice(KEY_OF.length), key: recall(name) }).then(
        (answer) => answer.json(),
        () => null,
      ),
    );
    return (await Promise.all(summaries)).filter(Boolean);
  }

  giveUpPlace() {
    remember(KEY_OF + this.code, "");
    this.leave();
  }

  /** The key stays, so that the same code leads back to the same place. */
  leave(farewell = "") {
    remember(CURRENT, "");
    Object.assign(this, { code: "", farewell, deeds: this.deeds + 1 });
    this.show(null);
  }

  /**
   * @param {string} deed
   * @param {object} more
   */
  request(deed, more = {}) {
    return post(deed, {
      code: this.code,
      key: this.keyFor(),
      activity: this.state?.activity,
      ...more,
    });
  }

  /**
   * @param {string} deed
   * @param {object} more
   */
  async do(deed, more = {}) {
    const turn = ++this.deeds;
    const state = await (await this.request(deed, more)).json();
    if (state.code !== this.code) return; // another class has been opened meanwhile
    const isLatest = turn === this.deeds++;
    // If deeds crossed, nobody can tell which answer is the newer: the next question settles it.
    if (this.state) this.show(isLatest ? state : { ...this.state, version: "" });
  }

  async keepAsking() {
    for (;;) {
      if (this.code && !document.hidden) await this.ask();
      await pause(this.state?.isTeacher ? TEACHER_ASKS_MS : STUDENT_ASKS_MS);
    }
  }

  async ask() {
    const { deeds, isReached } = this;
    try {
      const response = await this.request("state", { seen: this.state?.version });
      const state = response.status === 200 ? await response.json() : this.state;
      this.isReached = true;
      if (deeds === this.deeds && state !== this.state) this.show(state);
      else if (!isReached) this.show(this.state);
    } catch (error) {
      if (deeds !== this.deeds) return;
      if (error instanceof Refusal && error.isOut) return this.leave(error.message);
      const isExplained = error instanceof Refusal && error.message !== UNREACHED;
      this.trouble = isExplained ? error.message : "The class cannot be reached just now.";
      this.isReached = false;
      if (isReached) this.show(this.state);
    }
  }
}

export const link = new ClassLink();
