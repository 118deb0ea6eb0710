// Keeps a race's curves up with the sliders, by runs in the browser. Values that the finger has
// passed are never run, but those under way get their first seed, or a quick drag would show nothing.
import { meanCurve, withCurves } from "./curves.js";
import { Heat } from "./heat.js";

/** @typedef {import("../shared/controls/sliders.js").SliderValues} SliderValues */
/** @typedef {import("./payloads.js").RacePayload} Race */
/** @typedef {import("./local_runs.js").LocalRuns} LocalRuns */

/**
 * @typedef {object} Preview
 * @property {import("./chart.js").Figure} figure
 * @property {number} runs of each racer that the sliders affect
 * @property {boolean} isComplete
 * @property {string} note
 */

/** @type {Record<string, string>} */
const SYMBOLS = { lambda: "λ", beta: "β", alpha: "α", delta: "Δ" };
// Drawing a chart takes time from the runs, so further runs are gathered for this long.
const GATHERING_MS = 400;

/**
 * @param {SliderValues} values
 * @param {SliderValues} others
 */
function differences(values, others) {
  const names = Object.keys(values).filter((name) => values[name] !== others[name]);
  return names.map((name) => `${SYMBOLS[name]} = ${values[name]}`).join(", ");
}

/**
 * @param {Race} race
 * @param {Heat} heat
 * @returns {Preview}
 */
export function previewOf(race, { outcomes, values, bySeed }) {
  const curves = outcomes.map(([racer, runs]) => [racer, meanCurve(runs, race)]);
  const before = `Before: ${differences(race.sliders, values)}`;
  const raced = /** @type {import("./chart.js").Figure} */ (race.figure);
  const moved = differences(values, race.sliders);
  const runs = bySeed.length;
  let note = `With ${moved}, the race ends like this.`;
  if (runs < race.runs)
    note = `This preview of ${moved} has only ${runs} of the ${race.runs} runs so far.`;
  if (!curves.length)
    note = `With ${moved} these algorithms run as before, as none of them uses it.`;
  const figure = withCurves(raced, Object.fromEntries(curves), before);
  return { figure, runs, isComplete: runs === race.runs, note };
}

/**
 * @param {SliderValues} one
 * @param {SliderValues} other
 */
export const areSame = (one, other) => !differences(one, other);

export class Previews {
  /** @type {Preview | null} what is drawn in place of the race */
  shown = null;
  /** @type {SliderValues | null} */
  shownFor = null;
  /** @type {{ race: Race, values: SliderValues, runs: LocalRuns | null } | null} */
  wanted = null;
  /** @type {Heat | null} */
  heat = null;
  failure = ""; // why the wanted values have no preview
  /** Ends the wait for further runs. */
  interrupt = () => {};

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.onChange = onChange;
  }

  /** Whether the sliders stand elsewhere than the race that is on hand. */
  get isAhead() {
    return this.wanted !== null && !areSame(this.wanted.values, this.wanted.race.sliders);
  }

  /**
   * @param {Race} race
   * @param {SliderValues} values of the sliders that are on show
   * @param {LocalRuns | null} runs null while the engine cannot serve
   */
  follow(race, values, runs) {
    const before = this.wanted;
    const wanted = { race, values: { ...race.sliders, ...values }, runs };
    const isAsBefore =
      before?.race.id === race.id && before.runs === runs && areSame(before.values, wanted.values);
    this.wanted = isAsBefore ? Object.assign(before, { race }) : wanted;
    if (!this.isAhead) this.giveWayTo(race);
    else if (isAsBefore) return;
    else if (this.heat) this.interrupt();
    else this.catchUp();
  }

  /**
   * After letting go, the preview stays until its race has caught up with it.
   * @param {Race} race
   */
  giveWayTo(race) {
    this.stop();
    const standsForIt = this.shownFor && areSame(this.shownFor, race.sliders) && !race.isComplete;
    if (!standsForIt) Object.assign(this, { shown: null, shownFor: null });
  }

  stop() {
    this.heat?.stop.abort();
    this.heat = null;
    this.failure = "";
    this.interrupt();
  }

  /** @returns {Promise<void>} */
  async catchUp() {
    const { wanted } = this;
    this.stop();
    if (!wanted?.runs || !this.isAhead) return;
    const { race, values, runs } = wanted;
    const heat = new Heat(runs, runs.racersAffected(values, race.sliders), values, race.firstSeed);
    this.heat = heat;
    try {
      await this.showAsItGrows(heat, wanted);
    } catch (error) {
      if (this.heat !== heat) return;
      this.stop();
      if (this.wanted !== wanted) return this.catchUp();
      Object.assign(this, {
        shown: null,
        shownFor: null,
        failure: /** @type {Error} */ (error).message,
      });
      this.onChange();
    }
  }

  /**
   * @param {Heat} heat
   * @param {NonNullable<Previews["wanted"]>} wanted
   */
  async showAsItGrows(heat, wanted) {
    // A moving finger gets one seed, which leaves a core free to draw it.
    await heat.runUpTo(1);
    while (this.heat === heat) {
      const isPassed = this.wanted !== wanted;
      const isNew = this.shownFor !== heat.values || this.shown?.runs !== heat.bySeed.length;
      if (isNew)
        Object.assign(this, { shown: previewOf(wanted.race, heat), shownFor: heat.values });
      // The next runs start before the chart is drawn, so that the workers are never idle.
      if (isPassed) this.catchUp();
      else if (this.shown?.isComplete) this.heat = null;
      else heat.runUpTo(wanted.race.runs);
      if (isNew) this.onChange();
      if (this.heat === heat) await this.furtherRuns(heat);
    }
  }

  /** @param {Heat} heat */
  furtherRuns({ arrivals, bySeed }) {
    const gathered = new Promise((resolve) => setTimeout(resolve, GATHERING_MS));
    const interrupted = new Promise((resolve) => {
      this.interrupt = () => resolve(null);
    });
    const some = Promise.all([arrivals[bySeed.length], gathered]);
    return Promise.race([some, arrivals.at(-1), interrupted]);
  }
}
