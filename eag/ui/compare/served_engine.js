// Fetches the browser's engine for a page's race, and keeps it while the racers stay the same.
import { LocalRuns } from "../figure/local_runs.js";

/** @typedef {import("../web/feed.js").Feed} Feed */

export class ServedEngine {
  id = "";
  /** @type {LocalRuns | null} */
  runs = null;
  /** @type {Feed | null} which is being asked */
  feed = null;
  isSettled = false; // it has come, or it never will

  /** @param {(runs: LocalRuns | null, whyNot: string) => void} onChange */
  constructor(onChange) {
    this.onChange = onChange;
  }

  /**
   * Drops an engine that is for other racers, at once.
   * @param {string} id
   */
  expect(id) {
    if (id === this.id) return;
    this.close();
    this.id = id;
    this.onChange(null, "The algorithms are still on their way to the browser.");
  }

  /** @param {Feed} feed of a race with the expected id */
  async load(feed) {
    if (this.isSettled || feed === this.feed) return;
    this.feed = feed;
    /** @type {import("./payloads.js").EngineAnswer | null} */
    let answer = await feed.ask({ engine: 1 });
    if (answer?.isPending && feed === this.feed) {
      this.onChange(null, answer.whyNot);
      answer = await feed.ask({ engine: 1, seen: 1 });
    }
    if (!answer || feed !== this.feed) return;
    this.isSettled = true;
    if (answer.kit) await this.start(answer.kit);
    else this.onChange(null, answer.whyNot);
  }

  /** @param {import("../engine/payloads.js").EngineKit} kit */
  async start(kit) {
    const { id } = this;
    try {
      const { Engine } = await import("../engine/engine.js");
      const engine = await Engine.start(kit);
      if (id !== this.id || this.runs) return engine.close();
      this.runs = new LocalRuns(engine, kit);
      this.onChange(this.runs, "");
    } catch (error) {
      console.warn(error);
      if (id === this.id) this.onChange(null, "This browser refuses to run the algorithms itself.");
    }
  }

  close() {
    this.runs?.engine.close();
    Object.assign(this, { id: "", runs: null, feed: null, isSettled: false });
  }
}
