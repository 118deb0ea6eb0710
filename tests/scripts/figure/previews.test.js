import assert from "node:assert/strict";
import { test } from "node:test";
import { LocalRuns } from "../../../eag/ui/figure/local_runs.js";
import { Previews } from "../../../eag/ui/figure/previews.js";
import { noteOnSliders } from "../../../eag/ui/figure/result.js";
import { settle } from "../support/server.js";

/** @typedef {import("../../../eag/ui/figure/local_runs.js").Request} Request */
/** @typedef {Request & { signal: AbortSignal, end: (failure?: Error) => void }} Order */

const RACERS = { eag: { uses: ["beta", "alpha"] }, hga: { uses: ["alpha"] } };
const FIGURE = {
  data: Object.keys(RACERS).map((racer) => ({ racer, shows: "mean", x: [9], y: [1] })),
  layout: { yaxis: { range: [0, 5] } },
};

/** A complete race of two runs, and an engine whose runs end when the test says so. */
function start() {
  /** @type {Order[]} */
  const orders = [];
  const engine = {
    run: (/** @type {Request} */ request, /** @type {AbortSignal} */ signal) =>
      new Promise((resolve, reject) => {
        const size = 10 * request.values.beta + request.seed;
        const outcome = { steps: 9, generations: 1, gains: [{ steps: 1, generation: 0, size }] };
        signal.addEventListener("abort", () => resolve(null));
        orders.push({
          ...request,
          signal,
          end: (error) => (error ? reject(error) : resolve(outcome)),
        });
      }),
  };
  const runs = new LocalRuns(/** @type {any} */ (engine), /** @type {any} */ ({ racers: RACERS }));
  const previews = new Previews(() => {});
  let values = { beta: 0.9, alpha: 0.1, delta: 3 };
  const shape = { axis: "repairs", points: [9], limit: 9, runs: 2, firstSeed: 1, figure: FIGURE };
  /** @type {any} */
  let race = { ...shape, id: "first", sliders: values, isComplete: true };
  return {
    previews,
    orders,
    /** @param {Partial<typeof values>} changes */
    move(changes) {
      values = { ...values, ...changes };
      previews.follow(race, values, runs);
    },
    /** @param {boolean} isComplete */
    raceAtTheSliders(isComplete) {
      race = { ...shape, id: "second", sliders: values, isComplete };
      previews.follow(race, values, runs);
    },
    /** @param {number[]} seeds whose runs end */
    async finish(...seeds) {
      for (const seed of seeds) {
        for (const order of [...orders]) if (order.seed === seed) order.end();
        await settle();
      }
    },
    endOfEag: () => previews.shown?.figure.data.find(({ racer }) => racer === "eag")?.y.at(-1),
  };
}

test("values that the finger has passed are never run, and those under way get one seed", async () => {
  const { orders, move, finish, endOfEag } = start();
  for (const beta of [0.9, 0.8, 0.7, 0.6]) move({ beta });
  await finish(1);
  assert.equal(endOfEag(), 9);
  assert.deepEqual(
    orders.map(({ values, seed, signal }) => [values.beta, seed, signal.aborted]),
    [
      [0.8, 1, false],
      [0.6, 1, false],
    ],
  );
});

test("a finger at rest gets the remaining runs, and is told how many there are", async () => {
  const { previews, move, finish, endOfEag } = start();
  move({ beta: 0.5 });
  await finish(1);
  assert.equal(previews.shown?.note, "This preview of β = 0.5 has only 1 of the 2 runs so far.");
  await finish(2);
  assert.equal(previews.shown?.note, "With β = 0.5, the race ends like this.");
  assert.equal(endOfEag(), 6.5);
});

test("only the racers that use a slider run, and their old curves stay as faint ones", async () => {
  const { previews, orders, move, finish } = start();
  move({ beta: 0.5 });
  await finish(1, 2);
  assert.deepEqual(new Set(orders.map(({ racer }) => racer)), new Set(["eag"]));
  const faint = previews.shown?.figure.data.filter(({ isBefore }) => isBefore);
  assert.deepEqual(
    faint?.map(({ name, y }) => [name, y]),
    [["Before: β = 0.9", [1]]],
  );
});

test("a slider that no racer uses says so", async () => {
  const { previews, orders, move } = start();
  move({ delta: 4 });
  await settle();
  assert.match(previews.shown?.note ?? "", /none of them uses it/);
  assert.deepEqual(orders, []);
});

test("a run is made once, however often the finger comes by", async () => {
  const { orders, move, finish, endOfEag } = start();
  for (const beta of [0.5, 0.4, 0.5]) {
    move({ beta });
    await finish(1, 2);
  }
  assert.deepEqual([orders.length, endOfEag()], [4, 6.5]);
});

test("the preview stays after letting go, until its race is complete", async () => {
  const { previews, move, finish, raceAtTheSliders, endOfEag } = start();
  move({ beta: 0.5 });
  await finish(1, 2);
  raceAtTheSliders(false);
  assert.equal(endOfEag(), 6.5);
  raceAtTheSliders(true);
  assert.equal(previews.shown, null);
});

test("the preview of other values gives way to a slow race", async () => {
  const { previews, move, finish, raceAtTheSliders } = start();
  move({ beta: 0.5 });
  await finish(1, 2);
  move({ beta: 0.2 });
  raceAtTheSliders(false);
  await finish(1, 2);
  assert.equal(previews.shown, null);
});

test("a slider that returns shows the race again, and stops the runs", async () => {
  const { previews, orders, move, finish } = start();
  move({ beta: 0.5 });
  await finish(1);
  move({ beta: 0.9 });
  await finish(2);
  assert.equal(previews.shown, null);
  assert.deepEqual(
    orders.map(({ signal }) => signal.aborted),
    [false, true],
  );
});

test("a run that fails gives its sentence, and the next value is tried afresh", async () => {
  const { previews, orders, move, finish, endOfEag } = start();
  move({ beta: 0.5 });
  orders[0].end(new Error("The formula gives no number."));
  await settle();
  assert.equal(noteOnSliders(previews, true, ""), "The formula gives no number.");
  move({ beta: 0.4 });
  await finish(1, 2);
  assert.deepEqual([previews.failure, endOfEag()], ["", 5.5]);
});

test("only a slider that is still held is asked to be let go", async () => {
  const { previews, move, finish } = start();
  const whyNot = "RLS does not run in a browser.";
  assert.equal(
    noteOnSliders(previews, true, whyNot),
    `The curves change when you let go. ${whyNot}`,
  );
  assert.doesNotMatch(noteOnSliders(previews, false, whyNot), /let go/i);
  move({ beta: 0.5 });
  await finish(1, 2);
  assert.match(noteOnSliders(previews, true, ""), /Let go/);
  assert.doesNotMatch(noteOnSliders(previews, false, ""), /let go/i);
});
