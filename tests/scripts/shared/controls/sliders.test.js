import assert from "node:assert/strict";
import { test } from "node:test";
import { Sliders } from "../../../../eag/ui/shared/controls/sliders.js";
import { enter, openPage, press } from "../../support/page.js";

const COMMON = { meaning: "a share", explanation: "", isDisabled: false };
const BETA = { ...COMMON, name: "beta", symbol: "β", stops: [0, 0.25, 0.5, 0.75, 1], value: 0.75 };
const ALPHA = { ...COMMON, name: "alpha", symbol: "α", stops: [0.001, 0.01, 0.1], value: 0.001 };

function start(specs = [BETA, ALPHA]) {
  const element = openPage();
  /** @type {[string, number][]} */
  const letGo = [];
  const sliders = new Sliders(element, { onLetGo: (name, value) => letGo.push([name, value]) });
  sliders.update(specs);
  const [beta, alpha] = element.querySelectorAll("input");
  return { sliders, letGo, beta, alpha };
}

/**
 * @param {Element} input
 * @param {string[]} types
 */
function fire(input, ...types) {
  for (const type of types) input.dispatchEvent(new window.Event(type));
}

test("a drag is told once, when it is let go", () => {
  const { sliders, letGo, beta } = start();
  for (const value of ["0.5", "0.25"]) enter(beta, value);
  assert.deepEqual([sliders.values.beta, sliders.isHeld, letGo], [0.25, true, []]);
  fire(beta, "pointerup", "change", "blur");
  assert.deepEqual([sliders.isHeld, letGo], [false, [["beta", 0.25]]]);
});

test("a key that repeats is one drag", () => {
  const { letGo, beta } = start();
  for (const value of ["0.5", "0.25"]) {
    press("ArrowLeft", beta);
    enter(beta, value);
    fire(beta, "change");
  }
  assert.deepEqual(letGo, []);
  fire(beta, "keyup");
  assert.deepEqual(letGo, [["beta", 0.25]]);
});

test("a screen reader's step, which has no key or pointer, is told at once", () => {
  const { letGo, alpha } = start();
  enter(alpha, "2");
  fire(alpha, "change");
  assert.deepEqual([letGo, alpha.getAttribute("aria-valuetext")], [[["alpha", 0.1]], "0.1"]);
});

test("a drag that returns changes nothing", () => {
  const { letGo, beta } = start();
  for (const value of ["0.5", "0.75"]) enter(beta, value);
  fire(beta, "pointerup");
  assert.deepEqual(letGo, []);
});

test("a link's value between two stops holds until the slider is moved", () => {
  const { sliders, letGo, beta } = start([{ ...BETA, value: 0.33 }]);
  fire(beta, "pointerup", "blur");
  assert.deepEqual([sliders.values, beta.value, letGo], [{ beta: 0.33 }, "0.25", []]);
});

test("a value from elsewhere moves a slider, but not from under a hand", () => {
  const { sliders, beta } = start();
  enter(beta, "0.5");
  sliders.update([
    { ...BETA, value: 0 },
    { ...ALPHA, value: 0.1 },
  ]);
  assert.deepEqual(sliders.values, { beta: 0.5, alpha: 0.1 });
});
