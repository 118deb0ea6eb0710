// The figure on a page of the app: the address holds its settings, and the server runs its races.
import { placeOf } from "../figure/playback.js";
import { RaceFigure } from "../figure/race_figure.js";
import { stepTo } from "../state/history.js";
import { ServedEngine } from "./served_engine.js";
import { ServedRace } from "./served_race.js";

export class View {
  /**
   * @param {HTMLElement} element
   * @param {(action: unknown) => void} act
   */
  constructor(element, act) {
    this.figure = new RaceFigure(element, {
      change: (name, value) => act(stepTo(name, value)),
      act,
    });
    /** @type {ServedRace | null} */
    this.race = null;
    this.engine = new ServedEngine((runs, whyNot) => this.figure.useEngine(runs, whyNot));
    this.moment = 0;
  }

  /**
   * @param {import("./payloads.js").RaceView} payload
   * @param {import("../web/views.js").Surroundings} surroundings
   */
  update({ feed, engine, controls, moment }, { dark, isBehind }) {
    const { figure } = this;
    figure.dark = dark;
    if (isBehind && this.race) return figure.draw(); // a newer payload is on its way
    figure.controls.update(controls);
    this.engine.expect(engine);
    const linkedPlace = moment && moment !== this.moment ? placeOf(moment) : null;
    this.moment = moment;
    if (feed !== this.race?.feed.token) return this.follow(feed, linkedPlace);
    if (linkedPlace) figure.playback.stop = linkedPlace;
    figure.followSliders();
  }

  /**
   * @param {string} token
   * @param {import("../figure/playback.js").Place | null} linkedPlace
   */
  follow(token, linkedPlace) {
    this.race?.close();
    const source = new ServedRace(token);
    this.race = source;
    let place = linkedPlace;
    source.follow(this.figure, async (race) => {
      const shown = this.figure.showRace(race, source, place);
      place = null;
      await shown;
      this.loadEngineFor(source);
    });
  }

  /** @param {ServedRace} source whose first curve the engine must not delay */
  async loadEngineFor(source) {
    await this.figure.chart.firstDrawing;
    if (source === this.race) this.engine.load(source.feed);
  }

  close() {
    this.race?.close();
    this.engine.close();
    this.figure.close();
  }
}
