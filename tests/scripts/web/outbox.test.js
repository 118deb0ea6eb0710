import assert from "node:assert/strict";
import { test } from "node:test";
import { Outbox } from "../../../eag/ui/web/outbox.js";

function start() {
  const outbox = new Outbox();
  /** @type {string[]} */
  const published = [];
  /** @param {string} name */
  const connect = (name) =>
    outbox.connect(name, ({ inbox, actions }) => {
      published.push(`${inbox}: ${actions.map(({ number, action }) => `${number} ${action}`)}`);
    });
  connect("first");
  return { outbox, published, connect };
}

test("each action travels with all that the server has not heard", () => {
  const { outbox, published } = start();
  outbox.send("race", "pin");
  outbox.send("race", "unpin");
  outbox.acknowledge(1);
  outbox.send("course", "next");
  assert.deepEqual(published, ["first: 1 pin", "first: 1 pin,2 unpin", "first: 2 unpin,3 next"]);
});

test("a new inbox gets only what the old one had not heard", () => {
  const { outbox, published, connect } = start();
  outbox.send("race", "pin");
  outbox.acknowledge(1);
  connect("second");
  outbox.send("race", "unpin");
  connect("second");
  connect("third");
  assert.deepEqual(published, ["first: 1 pin", "second: 2 unpin", "third: 2 unpin"]);
});

test("only a sender's own actions make its data outdated", () => {
  const { outbox } = start();
  outbox.send("race", "pin");
  outbox.send("course", "next");
  assert.deepEqual([outbox.hasUnheard("race", 0), outbox.hasUnheard("race", 1)], [true, false]);
});
