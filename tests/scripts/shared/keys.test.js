import assert from "node:assert/strict";
import { test } from "node:test";
import { part } from "../../../eag/ui/shared/page/elements.js";
import { stepOf } from "../../../eag/ui/shared/page/keys.js";
import { openPage, press, startPresenting } from "../support/page.js";

/** @param {string[]} keys */
const stepsOf = (...keys) => keys.map((key) => stepOf(press(key)));

test("the arrows step, and other keys do not", () => {
  openPage();
  assert.deepEqual(stepsOf("ArrowLeft", "ArrowRight", "ArrowUp", "a"), [-1, 1, 0, 0]);
});

test("a clicker's keys step only in a presentation", () => {
  openPage();
  assert.deepEqual(stepsOf("PageUp", "PageDown"), [0, 0]);
  startPresenting();
  assert.deepEqual(stepsOf("PageUp", "PageDown"), [-1, 1]);
});

test("the browser's shortcuts are left to it", () => {
  const element = openPage();
  for (const modifier of ["altKey", "ctrlKey", "metaKey"]) {
    assert.equal(stepOf(press("ArrowLeft", element, { [modifier]: true })), 0, modifier);
  }
});

test("a control keeps its own arrows, unless it is the scrubber", () => {
  const element = openPage();
  element.innerHTML = `<input><select></select><textarea></textarea><p role="tab"><b></b></p>
    <input class="scrubber">`;
  const controls = ["input", "select", "textarea", "b", ".scrubber"];
  const steps = controls.map((selector) => stepOf(press("ArrowRight", part(element, selector))));
  assert.deepEqual(steps, [0, 0, 0, 0, 1]);
});
