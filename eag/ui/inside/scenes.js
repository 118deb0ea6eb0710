// The last clique of each phase of a recorded run, fetched as the cursor comes near it.

/** @typedef {import("./payloads.js").ScenePayload} ScenePayload */
/** @typedef {{ ask(query: { scene: number }): Promise<ScenePayload | null> }} Feed */

const MOST_KEPT = 40;

export class Scenes {
  /**
   * @param {Feed} feed
   * @param {number} length of the run, in populations
   * @param {() => void} onArrival
   */
  constructor(feed, length, onArrival) {
    this.feed = feed;
    this.length = length;
    this.onArrival = onArrival;
    /** @type {ScenePayload[]} */
    this.kept = [];
    this.asking = false;
  }

  /**
   * Undefined while it is on its way.
   * @param {number} index of a population
   */
  at(index) {
    return this.kept.find(({ first, last }) => first <= index && index <= last);
  }

  /**
   * Fetches the scene of that population, or if `ahead` and that is here, the next.
   * @param {number} index
   * @param {boolean} ahead
   */
  async prepare(index, ahead) {
    const current = this.at(index);
    const wanted = current && ahead ? current.last + 1 : index;
    if (this.asking || wanted >= this.length || this.at(wanted)) return;
    this.asking = true;
    const scene = await this.feed.ask({ scene: wanted });
    this.asking = false;
    if (!scene) return;
    this.kept = [...this.kept.slice(1 - MOST_KEPT), scene];
    this.onArrival();
  }
}
