// The runs that the browser's engine makes, each made once and shared by whoever wants it.

/** @typedef {import("../engine/engine.js").Engine} Engine */
/** @typedef {import("../engine/types.js").Outcome} Outcome */
/** @typedef {import("../shared/controls/sliders.js").SliderValues} SliderValues */
/** @typedef {{ racer: string, values: SliderValues, seed: number }} Request */
/** @typedef {{ outcome: Promise<Outcome | null>, stop: AbortController, wanters: number }} Making */

const MOST_KEPT = 3000;

export class LocalRuns {
  /** @type {Map<string, Outcome>} */
  finished = new Map();
  /** @type {Map<string, Making>} */
  underWay = new Map();

  /**
   * @param {Engine} engine
   * @param {import("../engine/payloads.js").EngineKit} kit
   */
  constructor(engine, kit) {
    this.engine = engine;
    this.racers = kit.racers;
    this.allRacers = Object.keys(kit.racers);
  }

  /**
   * Those that would run differently.
   * @param {SliderValues} one
   * @param {SliderValues} other
   */
  racersAffected(one, other) {
    const differs = (/** @type {string} */ name) => one[name] !== other[name];
    return this.allRacers.filter((racer) => this.racers[racer].uses.some(differs));
  }

  /** @param {Request} request */
  keyOf({ racer, values, seed }) {
    return JSON.stringify([racer, seed, this.racers[racer].uses.map((name) => values[name])]);
  }

  /**
   * Resolves to null if it has been stopped, which it is once nobody wants it.
   * @param {Request} request
   * @param {AbortSignal} signal
   */
  async outcomeOf(request, signal) {
    const key = this.keyOf(request);
    if (signal.aborted || this.finished.has(key)) return this.finished.get(key) ?? null;
    const making = this.underWay.get(key) ?? this.start(key, request);
    const leave = () => {
      making.wanters -= 1;
      if (making.wanters) return;
      this.underWay.delete(key);
      making.stop.abort();
    };
    making.wanters += 1;
    signal.addEventListener("abort", leave, { once: true });
    try {
      const outcome = await making.outcome;
      if (outcome) this.keep(key, outcome);
      return outcome;
    } finally {
      signal.removeEventListener("abort", leave);
      if (!signal.aborted) this.underWay.delete(key);
    }
  }

  /**
   * @param {string} key
   * @param {Request} request
   */
  start(key, request) {
    const stop = new AbortController();
    const making = { outcome: this.engine.run(request, stop.signal), stop, wanters: 0 };
    this.underWay.set(key, making);
    return making;
  }

  /**
   * @param {string} key
   * @param {Outcome} outcome
   */
  keep(key, outcome) {
    this.finished.set(key, outcome);
    const [oldest] = this.finished.keys();
    if (this.finished.size > MOST_KEPT) this.finished.delete(oldest);
  }
}
