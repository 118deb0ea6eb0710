import assert from "node:assert/strict";
import { test } from "node:test";
import { HeldAxis } from "../../../eag/ui/compare/axes.js";
import { Drag } from "../../../eag/ui/compare/drag.js";
import { Feed } from "../../../eag/ui/web/feed.js";
import { fakeServer } from "../support/server.js";

/**
 * @param {number} beta
 * @param {boolean} complete
 */
const raceAt = (beta, complete) => ({ sliders: { beta }, complete, figure: `race at ${beta}` });

/** @param {string} figure */
const previewOf = (figure, runs = 10) => ({ figure, runs, isComplete: runs === 10, note: figure });

/** @param {import("node:test").TestContext} context */
function start(context) {
  const server = fakeServer(context);
  /** @type {Record<string, number>} */
  const moved = {};
  const drag = new Drag(
    () => moved,
    () => {},
  );
  drag.use(new Feed("first"), raceAt(0.9, true));
  /** @param {number} beta */
  const move = (beta) => {
    moved.beta = beta;
    drag.follow();
  };
  return { server, drag, move };
}

test("positions that the finger has passed are never asked for", async (context) => {
  const { server, drag, move } = start(context);
  assert.equal(server.requests.length, 0);
  for (const beta of [0.8, 0.7, 0.6]) move(beta);
  assert.equal(drag.preview?.figure, "race at 0.9");
  await server.latest.answer(previewOf("0.8"));
  assert.equal(drag.preview?.figure, "0.8");
  await server.latest.answer(previewOf("0.6"));
  assert.deepEqual(
    server.requests.map(({ query }) => query.beta),
    ["0.8", "0.6"],
  );
});

test("a finger at rest gets the remaining runs", async (context) => {
  const { server, drag, move } = start(context);
  move(0.5);
  await server.latest.answer(previewOf("some", 4));
  assert.deepEqual(server.latest.query, { beta: "0.5", preview: "4" });
  await server.latest.answer(previewOf("all"));
  assert.equal(drag.preview?.figure, "all");
  assert.equal(server.requests.length, 2);
});

test("the preview stays after letting go, until its race is complete", async (context) => {
  const { server, drag, move } = start(context);
  move(0.5);
  await server.latest.answer(previewOf("0.5"));
  const second = new Feed("second");
  drag.use(second, raceAt(0.5, false));
  await server.pass(60000);
  assert.equal(drag.preview?.figure, "0.5");
  drag.use(second, raceAt(0.5, true));
  assert.equal(drag.preview, null);
});

test("another position's preview soon gives way to a slow race", async (context) => {
  const { server, drag, move } = start(context);
  move(0.5);
  await server.latest.answer(previewOf("0.5"));
  move(0.2);
  drag.use(new Feed("second"), raceAt(0.2, false));
  await server.pass(700);
  assert.equal(drag.preview, null);
  await server.latest.answer(previewOf("late"));
  assert.equal(drag.preview, null);
});

test("a slider that returns shows the race again, whatever is on its way", async (context) => {
  const { server, drag, move } = start(context);
  move(0.5);
  move(0.9);
  await server.latest.answer(previewOf("late"));
  assert.equal(drag.preview, null);
  assert.equal(server.requests.length, 1);
});

test("a long wait is said, and so is a refusal, which is not asked again", async (context) => {
  const { server, drag, move } = start(context);
  move(0.5);
  await server.pass(700);
  assert.match(drag.preview?.note ?? "", /waiting for its first run/);
  await server.latest.answerText("The formula gives NaN.", 400);
  await server.pass(700);
  assert.match(drag.preview?.note ?? "", /no preview here/);
  assert.equal(server.requests.length, 1);
});

test("the axis holds still until a curve would end off it, or the race is another", () => {
  const axis = new HeldAxis();
  /** @type {(end: number, range: number[], setup?: string) => number[]} */
  const rangeFor = (end, range, setup = "same") =>
    axis.layoutFor(
      { data: [{ endLabel: "EA/G", y: [0, end] }], layout: { yaxis: { range } } },
      setup,
    ).yaxis.range;
  assert.deepEqual(rangeFor(61, [52, 69]), [52, 69]);
  assert.deepEqual(rangeFor(55, [48, 69]), [52, 69]);
  assert.deepEqual(rangeFor(50, [42, 69]), [42, 69]);
  assert.deepEqual(rangeFor(61, [52, 69], "another"), [52, 69]);
});
