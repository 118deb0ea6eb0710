// The figure in a saved file, which holds one finished race.
import { Adjacency } from "../shared/pictures/adjacency.js";
import { RaceFigure } from "./race_figure.js";

export class View {
  /** @param {HTMLElement} element */
  constructor(element) {
    this.figure = new RaceFigure(element, { change() {}, act() {} });
  }

  /** @param {import("./payloads.js").SavedRace} saved */
  update({ race, rows }) {
    const { neighboursOf } = Adjacency.saved(rows);
    this.figure.showRace(race, { preview: async () => null, neighboursOf });
  }
}
