// The sliders of λ, β, α and Δ, or those of them that a page has.
import { Slider } from "./slider.js";

/** @typedef {import("./payloads.js").SliderSpec} SliderSpec */
/** @typedef {Record<string, number>} SliderValues by the sliders' names */

export class Sliders {
  /**
   * @param {HTMLElement} element
   * @param {{ onMove?: () => void, onLetGo: (name: string, value: number) => void }} listeners
   */
  constructor(element, { onMove = () => {}, onLetGo }) {
    element.classList.add("sliders");
    this.element = element;
    this.onMove = onMove;
    this.onLetGo = onLetGo;
    /** @type {Map<string, Slider>} */
    this.byName = new Map();
  }

  /** @returns {SliderValues} */
  get values() {
    return Object.fromEntries([...this.byName].map(([name, slider]) => [name, slider.value]));
  }

  get isHeld() {
    return [...this.byName.values()].some((slider) => slider.isHeld);
  }

  /** @param {SliderSpec[]} specs */
  update(specs) {
    const names = specs.map((spec) => spec.name);
    if (`${names}` !== `${[...this.byName.keys()]}`) this.build(specs);
    for (const spec of specs) this.byName.get(spec.name)?.update(spec);
  }

  /** @param {SliderSpec[]} specs */
  build(specs) {
    this.byName.clear();
    this.element.replaceChildren();
    for (const spec of specs) {
      /** @type {Slider} */
      const slider = new Slider(spec, {
        onMove: this.onMove,
        onLetGo: () => this.onLetGo(spec.name, slider.value),
      });
      this.byName.set(spec.name, slider);
      this.element.append(slider.element);
    }
  }
}
