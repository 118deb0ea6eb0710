// The figure: four sliders, the race, and p with the clique on the graph.
//
//   sliders ──► host ──► a source of runs ──► playback ──► chart and picture
//      └──► the browser's engine ──► previews ───────────► chart
import { count } from "../shared/canvas.js";
import { part } from "../shared/page/elements.js";
import { prefersStillness, stepOf } from "../shared/page/keys.js";
import { curveIn, RaceChart } from "./chart.js";
import { Clock } from "./clock.js";
import { RaceControls } from "./controls.js";
import { Film } from "./film.js";
import { MARKUP } from "./markup.js";
import { FilmPicture } from "./picture.js";
import { FINISH, Playback } from "./playback.js";
import { Previews } from "./previews.js";
import { aboutSeeds, noteOnSliders, showResult } from "./result.js";

/** @typedef {import("./payloads.js").RacePayload} Race */

/**
 * What else can be asked about a race, of whoever has run it.
 * @typedef {object} Source
 * @property {(vertex: number) => Promise<Set<number> | null>} neighboursOf
 */

const PLAY_TITLES = { playing: "Pause", paused: "Resume", waiting: "Play", finished: "Play" };

export class RaceFigure {
  /**
   * @param {HTMLElement} element
   * @param {import("./controls.js").Host} host
   */
  constructor(element, host) {
    element.innerHTML = MARKUP;
    element.className = "race";
    this.element = element;
    this.dark = false;
    /** @type {{ race: Race, source: Source, drawing: import("../shared/payloads.js").Drawing } | null} */
    this.shown = null;
    this.playback = new Playback();
    this.previews = new Previews(() => this.draw());
    /** @type {{ runs: import("./local_runs.js").LocalRuns | null, whyNot: string }} */
    this.engine = { runs: null, whyNot: "" };
    this.clock = new Clock((seconds) => this.advance(seconds));
    this.controls = new RaceControls(element, host, () => this.followSliders());
    this.chart = new RaceChart(part(element, ".race-plot"), part(element, ".race-gap"));
    this.picture = new FilmPicture(part(element, ".race-model"), (frame) => {
      if (this.playback.film.frames[frame]) this.playback.goTo(frame);
      this.draw();
    });
    this.pace = /** @type {HTMLSelectElement} */ (part(element, ".pace"));
    this.spread = /** @type {HTMLInputElement} */ (part(element, ".spread"));
    this.closing = new AbortController();
    this.listen();
  }

  listen() {
    const { element, playback } = this;
    /** @param {() => void} change */
    const thenDraw = (change) => () => {
      change();
      this.draw();
    };
    part(element, ".play").onclick = thenDraw(() =>
      playback.stop ? playback.resume() : playback.pause(),
    );
    part(element, ".replay").onclick = thenDraw(() => playback.restart());
    this.spread.onchange = () => this.draw();
    for (const button of element.querySelectorAll("button")) {
      const { saves, format } = button.dataset;
      if (saves) button.onclick = () => part(element, `${saves} [title$=${format}]`).click();
    }
    const { signal } = this.closing;
    addEventListener(
      "eag-hold",
      thenDraw(() => this.shown && playback.pause()),
      { signal },
    );
    document.addEventListener("keydown", (event) => this.stepByKey(event), { signal });
  }

  /** @param {KeyboardEvent} event */
  stepByKey(event) {
    const by = stepOf(event);
    if (!by || event.defaultPrevented || !this.element.isConnected) return;
    if (!this.playback.step(by)) return;
    event.preventDefault();
    this.draw();
  }

  /** @param {string} sentence why the race cannot go on yet; empty once it can */
  showWaiting(sentence, { dims = true } = {}) {
    const notice = part(this.element, ".race-waiting");
    Object.assign(notice, { textContent: sentence, hidden: !sentence });
    notice.classList.toggle("dims", dims);
  }

  /**
   * @param {import("./local_runs.js").LocalRuns | null} runs with which a drag is previewed
   * @param {string} whyNot if there are none
   */
  useEngine(runs, whyNot) {
    this.engine = { runs, whyNot };
    this.element.dataset.engine = runs ? "ready" : whyNot;
    this.followSliders();
  }

  /**
   * Takes a race, or more of the one on show.
   * @param {Race} race
   * @param {Source} source
   * @param {import("./playback.js").Place | null} place at which a link wants it to stand
   */
  async showRace(race, source, place = null) {
    const { playback, shown: before } = this;
    const drawing = race.drawing ?? before?.drawing;
    if (!drawing) throw new Error("The first race has to bring its graph's drawing.");
    if (race.id !== before?.race.id) this.begin(race, before?.race);
    if (place) playback.stop = place;
    const xs = curveIn(race.figure, race.leader)?.x ?? [];
    playback.course = { positions: race.positions, xs, isComplete: race.isComplete };
    this.shown = { race, source, drawing };
    this.previews.follow(race, this.controls.sliders.values, this.engine.runs);
    this.draw();
    if (!race.film) return;
    const film = await playback.film.continuedBy(race.film, drawing.labels.length);
    if (this.shown?.race === race) this.showFilm(film);
  }

  /** @param {Film} film of the race that is on show */
  showFilm(film) {
    this.playback.useFilm(film);
    this.draw();
  }

  /**
   * @param {Race} race
   * @param {Race | undefined} before
   */
  begin(race, before) {
    const { playback } = this;
    const onlySlidersMoved = race.setup === before?.setup;
    const isSameRunsAgain = race.graph === before?.graph && aboutSeeds(race) === aboutSeeds(before);
    const staysPaused = isSameRunsAgain && playback.state === "paused";
    playback.useFilm(new Film());
    if (onlySlidersMoved) playback.stop = FINISH;
    else if (staysPaused) return;
    else if (prefersStillness()) playback.stop = FINISH;
    else playback.restart();
  }

  /** Whether the race on show has other values than the sliders. */
  get isBehindSliders() {
    const raced = this.shown?.race.sliders;
    const values = Object.entries(this.controls.sliders.values);
    return Boolean(raced && values.some(([name, value]) => raced[name] !== value));
  }

  followSliders() {
    if (!this.shown) return;
    this.previews.follow(this.shown.race, this.controls.sliders.values, this.engine.runs);
    if (this.previews.isAhead) this.playback.stop = FINISH;
    this.draw();
  }

  /** @param {number} seconds */
  advance(seconds) {
    // Nobody has seen a race whose chart is still loading.
    if (this.chart.isReady) this.playback.advance(seconds * Number(this.pace.value));
    this.draw();
  }

  draw() {
    const { element, playback, previews, shown, dark } = this;
    this.clock.setRunning(Boolean(shown) && playback.state === "playing");
    if (!shown || !element.isConnected) return;
    const { race, source, drawing } = shown;
    const preview = previews.shown;
    const isPreviewing = previews.isAhead || Boolean(preview);
    const { isHeld } = this.controls.sliders;
    const note = isPreviewing ? noteOnSliders(previews, isHeld, this.engine.whyNot) : "";
    showResult(element, race.result, playback.areCurvesWhole, note);
    this.showState(race, isPreviewing);
    part(element, ".film-caption").textContent = drawing.caption;

    this.chart.draw({
      figure: /** @type {import("./chart.js").Figure} */ ((preview ?? race).figure),
      setup: race.setup,
      points: preview ? Infinity : playback.points,
      showsSpread: this.spread.checked,
      dark,
    });
    const frame = isPreviewing ? undefined : playback.film.frames[playback.frame];
    this.chart.mark(
      frame?.clip.racer ? { x: frame.moment.x, size: frame.moment.fittest.length } : null,
    );
    if (isPreviewing) return; // The picture is of the race, and would take time from the runs.
    const pace = Number(this.pace.value);
    const { neighboursOf } = source;
    this.picture.draw(playback, { drawing, neighboursOf, values: race.sliders, dark, pace });
  }

  /**
   * @param {Race} race
   * @param {boolean} isPreviewing
   */
  showState(race, isPreviewing) {
    const { element, playback } = this;
    const { state, moment } = playback;
    const play = part(element, ".play");
    if (play.textContent !== PLAY_TITLES[state]) play.textContent = PLAY_TITLES[state];
    this.controls.showRace(race);
    part(element, ".race-caption").textContent = race.caption;
    part(element, ".race-status").textContent = aboutProgress(race, playback);
    element.classList.toggle("previewing", isPreviewing);
    const { shownFor } = this.previews;
    const preview = shownFor ? JSON.stringify(shownFor) : "";
    Object.assign(element.dataset, { state, race: race.id, preview });
    if (moment) element.dataset.link = `moment=${moment}`;
    else delete element.dataset.link;
  }

  close() {
    this.clock.setRunning(false);
    this.closing.abort();
    this.previews.stop();
    this.chart.close();
    this.shown = null;
  }
}

/**
 * @param {Race} race
 * @param {Playback} playback
 */
function aboutProgress(race, playback) {
  const { limit, unit, points } = race;
  const reached = playback.areCurvesWhole ? limit : points[playback.points - 1];
  const amounts =
    unit === "seconds"
      ? `${reached.toFixed(2)} of ${limit.toFixed(2)} seconds`
      : `${count(reached)} of ${count(limit)} tries`;
  return `The chart has reached ${amounts}, with ${aboutSeeds(race)}.`;
}
