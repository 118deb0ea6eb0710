// The figure on a page of the app: the address holds its settings, and the server runs its races.
import { placeOf } from "../figure/playback.js";
import { RaceFigure } from "../figure/race_figure.js";
import { stepTo } from "../state/history.js";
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
    this.moment = 0;
  }

  /**
   * @param {import("./payloads.js").RaceView} payload
   * @param {import("../web/views.js").Surroundings} surroundings
   */
  update({ feed, controls, moment }, { dark, isBehind }) {
    const { figure } = this;
    figure.dark = dark;
    if (isBehind && this.race) return figure.draw(); // a newer payload is on its way
    figure.controls.update(controls);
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
    source.follow(this.figure, (race) => {
      const shown = this.figure.showRace(race, source, place);
      place = null;
      return shown;
    });
  }

  close() {
    this.race?.close();
    this.figure.close();
  }
}
