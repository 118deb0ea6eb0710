import assert from "node:assert/strict";
import { test } from "node:test";
import { Repeating } from "../../../eag/ui/shared/repeating.js";
import { fakeTimers } from "../support/timers.js";

test("a message is repeated until another takes its place, or it is heard", (context) => {
  fakeTimers(context);
  /** @type {string[]} */
  const sent = [];
  const repeating = new Repeating();
  for (const message of ["first", "second"]) {
    repeating.start(() => sent.push(message));
    context.mock.timers.tick(2000);
  }
  assert.ok(repeating.isOn);
  repeating.stop();
  context.mock.timers.tick(2000);
  assert.deepEqual(sent, ["first", "first", "second", "second"]);
  assert.ok(!repeating.isOn);
});

test("a message that may not be repeated is still sent once", (context) => {
  fakeTimers(context);
  const send = context.mock.fn();
  new Repeating().start(send, () => false);
  context.mock.timers.tick(2000);
  assert.equal(send.mock.callCount(), 1);
});
