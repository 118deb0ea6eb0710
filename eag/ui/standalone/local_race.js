// The races on one graph where there is no server. Python has run the first, and the browser's
// engine runs all the others.
import { Engine } from "../engine/engine.js";
import { meanCurve, withCurves } from "../figure/curves.js";
import { Film } from "../figure/film.js";
import { Heat } from "../figure/heat.js";
import { LocalRuns } from "../figure/local_runs.js";
import { areSame, previewOf } from "../figure/previews.js";
import { aboutSeeds } from "../figure/result.js";
import { count } from "../shared/canvas.js";

/** @typedef {import("../figure/payloads.js").RacePayload} Race */
/** @typedef {import("../shared/controls/sliders.js").SliderValues} SliderValues */
/** @typedef {{ values: SliderValues, firstSeed: number }} Settings */

const NOT_THE_PAPERS = "The paper's figure is for its own settings. Reset brings them back.";
const REFUSED = "This browser refuses to run the algorithms, so the race cannot change.";

export class LocalRace {
  /**
   * @param {import("../figure/race_figure.js").RaceFigure} figure
   * @param {import("./payloads.js").Exhibit} exhibit
   */
  constructor(figure, exhibit) {
    this.figure = figure;
    this.exhibit = exhibit;
    this.first = this.described(exhibit.race);
    /** @type {Race | null} the last whole one that the figure was handed */
    this.race = null;
    this.running = new AbortController();
    this.isClosed = false;
    figure.useEngine(null, "The algorithms are still starting.");
    this.runs = this.start();
  }

  async start() {
    const { exhibit, figure } = this;
    await figure.chart.firstDrawing; // which the engine must not delay
    try {
      const runs = new LocalRuns(await Engine.start(exhibit.kit), exhibit.kit);
      if (!this.isClosed) figure.useEngine(runs, "");
      return runs;
    } catch (error) {
      console.warn(error);
      if (!this.isClosed) figure.showWaiting(REFUSED, { dims: false });
      return null;
    }
  }

  /** @param {number} vertex */
  neighboursOf = async (vertex) => (await this.runs)?.engine.neighboursOf(vertex) ?? null;

  /**
   * In the place of a verdict, which needs Python's statistics, it says which runs these are.
   * @param {Race} race
   * @returns {Race}
   */
  described(race, why = race.result?.why ?? "") {
    const runs = race.runs > 1 ? `the mean of ${race.runs} runs` : "one run";
    const sentence = `Each curve is ${runs} of ${count(race.limit)} tries, with ${aboutSeeds(race)}.`;
    const whole = `${sentence} ${this.exhibit.settings}`.trim();
    return { ...race, result: { sentence: whole, means: [], why, otherReading: "" } };
  }

  /** @param {Settings} settings */
  async show(settings) {
    const { figure, first } = this;
    this.running.abort();
    this.running = new AbortController();
    const { signal } = this.running;
    const isFirst = nameOf(settings) === nameOf({ ...first, values: first.sliders });
    if (isFirst && !this.race) return this.hand(first);
    // Nothing can be drawn before there is a race, and the engine starts after that.
    if (!this.race) figure.showRace({ ...first, film: null, result: null }, this);
    const runs = await this.runs;
    if (!runs || signal.aborted) return;
    try {
      figure.showWaiting("");
      await this.run(runs, settings, isFirst, signal);
    } catch (error) {
      if (!signal.aborted) figure.showWaiting(/** @type {Error} */ (error).message);
    }
  }

  /** @param {Race} race */
  hand(race) {
    this.race = race;
    return this.figure.showRace(race, this);
  }

  /**
   * @param {LocalRuns} runs
   * @param {Settings} settings
   * @param {boolean} isFirst whether these are the settings of the race that Python has run
   * @param {AbortSignal} signal
   */
  async run(runs, settings, isFirst, signal) {
    const { values, firstSeed } = settings;
    const { first } = this;
    const earlier = this.race ?? first;
    const hasSameSeeds = firstSeed === earlier.firstSeed;
    const racers = hasSameSeeds ? runs.racersAffected(values, earlier.sliders) : runs.allRacers;
    const outcomesOf = async (/** @type {string[]} */ wanted) => {
      const heat = new Heat(runs, wanted, values, firstSeed);
      signal.addEventListener("abort", () => heat.stop.abort());
      await heat.runUpTo(first.runs);
      return heat;
    };
    if (!hasSameSeeds) this.figure.showRace({ ...earlier, film: null, result: null }, this);
    const heat = await outcomesOf(racers);
    if (signal.aborted) return;

    const curves = heat.outcomes.map(([racer, outcomes]) => [racer, meanCurve(outcomes, first)]);
    const chart = /** @type {import("../figure/chart.js").Figure} */ (earlier.figure);
    const keepsBefore = hasSameSeeds && this.race;
    const figure = keepsBefore
      ? previewOf(earlier, heat).figure
      : withCurves(chart, Object.fromEntries(curves), "");
    if (isFirst) return this.hand({ ...first, figure, setup: setupOf(first, firstSeed) });
    const id = `${first.id} ${nameOf(settings)}`;
    const changes = { id, setup: setupOf(first, firstSeed), sliders: values, firstSeed, figure };
    const why = areSame(values, this.exhibit.papers) ? "" : NOT_THE_PAPERS;
    const race = this.described({ ...first, ...changes, film: null }, why);
    await this.hand(race);

    const [[, leadersRuns]] = (await outcomesOf([this.exhibit.leader.key])).outcomes;
    if (!signal.aborted) await this.film(runs, race, leadersRuns, signal);
  }

  /**
   * The picture follows the first racer's best run.
   * @param {LocalRuns} runs
   * @param {Race} race
   * @param {import("../engine/types.js").Outcome[]} outcomes
   * @param {AbortSignal} signal
   */
  async film(runs, race, outcomes, signal) {
    const racer = this.exhibit.leader;
    const sizes = outcomes.map(({ clique }) => clique.length);
    const seed = race.firstSeed + sizes.indexOf(Math.max(...sizes));
    const filmed = await runs.engine.film({ racer: racer.key, values: race.sliders, seed }, signal);
    if (!filmed || signal.aborted) return;
    const clips = filmed.clips.map((clip) => {
      const moments = clip.moments.map((moment) => ({ ...moment, x: moment.steps }));
      return { ...clip, racer, seed, moments };
    });
    const [clip, moment] = filmed.record;
    const story = `Orange is the largest clique that ${racer.name} found.`;
    this.figure.showFilm(new Film(clips, { record: { clip, moment, story } }));
  }

  async close() {
    this.isClosed = true;
    this.running.abort();
    (await this.runs)?.engine.close();
  }
}

/** @param {Settings} settings */
const nameOf = ({ values: { lambda, beta, alpha, delta }, firstSeed }) =>
  [lambda, beta, alpha, delta, firstSeed].join();

/**
 * @param {Race} first
 * @param {number} firstSeed
 */
const setupOf = (first, firstSeed) =>
  firstSeed === first.firstSeed ? first.setup : `${first.setup} ${firstSeed}`;
