// Some racers' runs at one set of values, made seed by seed.

/** @typedef {import("../engine/types.js").Outcome} Outcome */
/** @typedef {import("./local_runs.js").LocalRuns} LocalRuns */
/** @typedef {import("../shared/controls/sliders.js").SliderValues} SliderValues */

export class Heat {
  stop = new AbortController();
  /** @type {Outcome[][]} for each seed that all racers have run, and all seeds before it */
  bySeed = [];
  /** @type {Promise<void>[]} one for each seed that has been started */
  arrivals = [];

  /**
   * @param {LocalRuns} runs
   * @param {string[]} racers
   * @param {SliderValues} values
   * @param {number} firstSeed
   */
  constructor(runs, racers, values, firstSeed) {
    this.runs = runs;
    this.racers = racers;
    this.values = values;
    this.firstSeed = firstSeed;
  }

  /**
   * Resolves when `bySeed` has so many seeds, or when the heat has been stopped.
   * @param {number} count
   */
  runUpTo(count) {
    while (this.arrivals.length < count) {
      const arrival = this.runSeed(this.firstSeed + this.arrivals.length, this.arrivals.at(-1));
      arrival.catch(() => {}); // whoever waits for it hears of a failure, and nobody else need
      this.arrivals.push(arrival);
    }
    return this.arrivals[count - 1];
  }

  /**
   * @param {number} seed
   * @param {Promise<void> | undefined} earlier
   */
  async runSeed(seed, earlier) {
    const { runs, racers, values, stop } = this;
    const made = racers.map((racer) => runs.outcomeOf({ racer, values, seed }, stop.signal));
    const [outcomes] = await Promise.all([Promise.all(made), earlier]);
    if (!stop.signal.aborted) this.bySeed.push(/** @type {Outcome[]} */ (outcomes));
  }

  /** @returns {[string, Outcome[]][]} each racer with its runs so far */
  get outcomes() {
    return this.racers.map((racer, place) => [racer, this.bySeed.map((row) => row[place])]);
  }
}
