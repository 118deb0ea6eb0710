// Some racers' runs at one set of values, made seed by seed.

/** @typedef {import("../engine/types.js").Outcome} Outcome */
/** @typedef {import("./local_runs.js").LocalRuns} LocalRuns */
/** @typedef {import("../shared/controls/sliders.js").SliderValues} SliderValues */

export class Heat {
  stop = new AbortController();

  /**
   * @param {LocalRuns} runs
   * @param {string[]} racers
   * @param {SliderValues} values
   * @param {{ firstSeed: number, runs: number }} race
   */
  constructor(runs, racers, values, { firstSeed, runs: count }) {
    this.racers = racers;
    this.values = values;
    /** @type {Outcome[][]} for each seed that all racers have run, and all seeds before it */
    this.bySeed = [];
    /** @type {Promise<unknown>} */
    let earlier = Promise.resolve();
    /** Each resolves when its seed has joined `bySeed`, or when the heat has been stopped. */
    this.arrivals = Array.from({ length: count }, (_, place) => {
      const seed = firstSeed + place;
      const made = racers.map((racer) => runs.outcomeOf({ racer, values, seed }, this.stop.signal));
      earlier = Promise.all([earlier, ...made]).then(([, ...outcomes]) => {
        if (!this.stop.signal.aborted) this.bySeed.push(/** @type {Outcome[]} */ (outcomes));
      });
      earlier.catch(() => {}); // whoever waits for it hears of a failure, and nobody else need
      return earlier;
    });
  }

  /** @returns {[string, Outcome[]][]} each racer with its runs so far */
  get outcomes() {
    return this.racers.map((racer, place) => [racer, this.bySeed.map((row) => row[place])]);
  }
}
