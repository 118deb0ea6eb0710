// A slider that tells a drag from letting go. The browser's own input does the keys and the touch.
import { create } from "../page/elements.js";

/** @typedef {import("./payloads.js").SliderSpec} SliderSpec */

const MOVING_KEYS = /^(Arrow|Page|Home$|End$)/;

/**
 * Colours the track up to the thumb.
 * @param {HTMLInputElement} input
 */
export function showFill(input) {
  const [low, high, value] = [input.min, input.max, input.value].map(Number);
  input.style.setProperty("--filled", `${(value - low) / (high - low || 1)}`);
}

/**
 * Evenly spaced stops are their own positions on the track, and others are numbered.
 * @param {number[]} stops
 */
function positionsOf(stops) {
  const gap = stops[1] - stops[0];
  const isEven = stops.every((stop, place) => Math.abs(stop - stops[0] - place * gap) < 1e-9);
  return isEven ? stops : [...stops.keys()];
}

/**
 * @param {number[]} numbers
 * @param {number} wanted
 */
function placeOfNearest(numbers, wanted) {
  const distances = numbers.map((number) => Math.abs(number - wanted));
  return distances.indexOf(Math.min(...distances));
}

export class Slider {
  /**
   * @param {SliderSpec} spec
   * @param {{ onMove: () => void, onLetGo: () => void }} listeners
   */
  constructor(spec, { onMove, onLetGo }) {
    this.spec = spec;
    this.onLetGo = onLetGo;
    this.positions = positionsOf(spec.stops);
    this.value = spec.value;
    this.valueAtRest = spec.value;
    this.isKeyDown = false;

    const [min, next] = this.positions;
    const range = { type: "range", min, max: this.positions.at(-1), step: next - min };
    this.input = Object.assign(create("input", "track"), range);
    this.input.setAttribute("aria-label", `${spec.symbol}: ${spec.meaning}`);
    this.shownValue = create("b", "slider-value");
    const title = create("span", "slider-title");
    title.append(create("b", "", spec.symbol), create("span", "", `: ${spec.meaning}`));
    this.element = create("div", "slider");
    this.element.append(title, this.input, this.shownValue);

    this.input.oninput = () => {
      const place = placeOfNearest(this.positions, Number(this.input.value));
      this.show(spec.stops[place]);
      onMove();
    };
    this.listenForLettingGo();
    this.update(spec);
  }

  /** A key that repeats is one drag, though the input reports a change for each repeat. */
  listenForLettingGo() {
    const { input } = this;
    input.onkeydown = ({ key }) => {
      this.isKeyDown ||= MOVING_KEYS.test(key);
    };
    input.onchange = () => {
      if (!this.isKeyDown) this.letGo();
    };
    for (const type of ["keyup", "blur", "pointerup"]) {
      input.addEventListener(type, () => this.letGo());
    }
  }

  get isHeld() {
    return this.value !== this.valueAtRest;
  }

  letGo() {
    this.isKeyDown = false;
    if (!this.isHeld) return;
    this.valueAtRest = this.value;
    this.onLetGo();
  }

  /**
   * A hand on the slider comes first.
   * @param {SliderSpec} spec
   */
  update({ value, explanation, isDisabled }) {
    this.input.disabled = isDisabled;
    this.input.setAttribute("aria-description", explanation);
    this.element.dataset.explanation = explanation;
    const isHeld = this.isHeld;
    this.valueAtRest = value;
    if (isHeld) return;
    // A link may have a value between two stops, which holds until the slider is moved.
    this.input.value = `${this.positions[placeOfNearest(this.spec.stops, value)]}`;
    this.show(value);
  }

  /** @param {number} value */
  show(value) {
    this.value = value;
    this.shownValue.textContent = `${Number(value.toPrecision(3))}`;
    this.input.setAttribute("aria-valuetext", `${value}`);
    showFill(this.input);
  }
}
