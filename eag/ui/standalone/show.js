// The figure's host where there is no server: it holds the settings, and has the browser race.
import { areSame } from "../figure/previews.js";
import { RaceFigure } from "../figure/race_figure.js";
import { create, part } from "../shared/page/elements.js";
import { LocalRace } from "./local_race.js";

/** @typedef {import("./payloads.js").Exhibit} Exhibit */
/** @typedef {Record<string, number>} Settings the sliders' values and `seed`, by their names in a link */

export class Show {
  /**
   * @param {HTMLElement} element
   * @param {(changes: Record<string, string | number>) => void} onChange by the visitor's hand
   */
  constructor(element, onChange) {
    this.figure = new RaceFigure(element, {
      change: (name, value) => onChange({ [name]: value }),
      act: () => this.race && onChange({ seed: this.settings.seed + this.race.first.runs }),
    });
    this.reset = create("button", "quiet", "Reset");
    Object.assign(this.reset, { title: "Back to the paper's settings", hidden: true });
    this.reset.onclick = () => this.race && onChange(this.race.exhibit.papers);
    part(element, ".play").before(this.reset);
    // A frame may forbid downloads, and nothing tells whether it does.
    part(element, ".race-saving").hidden = window.self !== window.top;
    /** @type {LocalRace | null} */
    this.race = null;
    /** @type {Settings} */
    this.settings = {};
  }

  /**
   * @param {Exhibit} exhibit
   * @param {Settings} changes from the settings that it was written with
   * @param {Partial<import("../shared/controls/payloads.js").GraphChoices>} choices of other graphs
   */
  open(exhibit, changes, choices = {}) {
    if (exhibit !== this.race?.exhibit) {
      this.race?.close();
      this.race = new LocalRace(this.figure, exhibit);
    }
    this.settings = { ...exhibit.race.sliders, seed: exhibit.race.firstSeed, ...changes };
    const { seed, ...values } = this.settings;
    const { title, task } = exhibit;
    const facts = task ? `${exhibit.facts}. ${task}` : exhibit.facts;
    this.reset.hidden = areSame(values, exhibit.papers);
    this.figure.controls.update({
      graphs: { setting: "graph", chosen: "", title, facts, groups: [], ...choices },
      sliders: exhibit.sliders.map((slider) => ({ ...slider, value: values[slider.name] })),
      rivals: [],
      scales: {},
      isPinned: false,
      hasPins: false,
    });
    this.race.show({ values, firstSeed: seed });
  }
}
