import assert from "node:assert/strict";
import { test } from "node:test";
import { membersOf, Recording, SavedFeed } from "../../../eag/ui/shared/recording.js";
import { pack } from "../support/server.js";

/**
 * Each frame has two vertices, and one member is shown. Its first byte is its index.
 * @param {number[]} indices
 */
const packedFrames = (indices) => ({
  frames: indices.map((index) => ({ index, shown: 1 })),
  packed: pack(indices.flatMap((index) => [index, 255, 3, 2, 1])),
});

/** @param {number} number */
const stretch = (number) => packedFrames([0, 1, 2, 3].map((place) => 4 * number + place));

const OVERVIEW = {
  ...packedFrames([0, 10]),
  drawing: { labels: ["a", "b"] },
  length: 40,
  stretchLength: 4,
  stretchShift: 0,
  restarts: [[4], [9]],
};

async function start(overview = OVERVIEW) {
  /** @type {object[]} */
  const queries = [];
  /** @type {(answer: unknown) => void} */
  let respond;
  /** @type {(nothing?: unknown) => void} */
  let announce;
  /** @param {object} query */
  const ask = (query) => {
    queries.push(query);
    return new Promise((resolve) => {
      respond = resolve;
    });
  };
  const recording = await Recording.open(overview, { ask }, () => announce());
  /** @param {unknown} payload for the latest query; the promise waits for the recording's news */
  const answer = (payload) =>
    new Promise((resolve) => {
      announce = resolve;
      respond(payload);
    });
  return { recording, queries, answer };
}

test("a set's bits are read from the lowest of each byte", () => {
  assert.deepEqual(membersOf(Uint8Array.of(0b10000101, 0, 0b10)), [0, 2, 7, 17]);
});

test("a frame's bytes are p, the best, the fittest and the members", async () => {
  const { recording } = await start();
  const { p, bestBits, fittestBits, rows } = recording.keyFrameBefore(10);
  const parts = [p, bestBits, fittestBits, ...rows].map((bytes) => [...bytes]);
  assert.deepEqual(parts, [[10, 255], [3], [2], [1]]);
  assert.equal(recording.keyFrameBefore(9).index, 0);
});

test("the one frame is fetched first, then its stretch, then the next", async () => {
  const { recording, queries, answer } = await start();
  recording.prepare(6);
  recording.prepare(6);
  assert.equal(recording.frameAt(6), undefined);
  await answer(packedFrames([5, 6]));
  assert.equal(recording.frameAt(6).p[0], 6);
  for (const number of [1, 2]) {
    recording.prepare(6);
    await answer(stretch(number));
  }
  recording.prepare(6);
  assert.deepEqual(queries, [{ frame: 6 }, { stretch: 1 }, { stretch: 2 }]);
  assert.equal(recording.frameAt(9).p[0], 9);
});

test("a shift moves the borders of the stretches", async () => {
  const { recording, queries, answer } = await start({ ...OVERVIEW, stretchShift: 1 });
  recording.prepare(3);
  await answer(packedFrames([3]));
  recording.prepare(3);
  assert.deepEqual(queries[1], { stretch: 1 });
});

test("when the cursor has left a frame that never came, the new one is fetched", async () => {
  const { recording, queries, answer } = await start();
  recording.prepare(6);
  recording.prepare(7);
  await answer(null);
  recording.prepare(7);
  assert.deepEqual(queries, [{ frame: 6 }, { frame: 7 }]);
});

test("only the latest eight stretches are kept", async () => {
  const { recording, answer } = await start();
  for (let number = 0; number < 9; number++) {
    for (const payload of [packedFrames([4 * number]), stretch(number)]) {
      recording.prepare(4 * number);
      await answer(payload);
    }
  }
  assert.deepEqual([recording.frameAt(3), recording.frameAt(4).index], [undefined, 4]);
});

test("each restart adds a population that is no generation", async () => {
  const { recording } = await start();
  const indices = [3, 4, 7, 8].map((generation) => recording.indexOfGeneration(generation));
  assert.deepEqual(indices, [3, 5, 8, 10]);
});

test("the whole run is fetched once", async () => {
  const { recording, queries, answer } = await start();
  assert.equal(recording.wholeRun(), undefined);
  await answer("phases");
  assert.deepEqual([recording.wholeRun(), queries], ["phases", [{ whole: 1 }]]);
});

test("a saved file answers what the server would", async () => {
  const scenes = [
    { first: 0, last: 4 },
    { first: 5, last: 9 },
  ];
  const stretches = ["first", "second"];
  const feed = new SavedFeed({ overview: OVERVIEW, stretches, scenes, rows: "rows", whole: "run" });
  const queries = [
    { frame: 4 },
    { stretch: 0 },
    { scene: 0 },
    { scene: 9 },
    { rows: 0 },
    { whole: 1 },
  ];
  const answers = await Promise.all(queries.map((query) => feed.ask(query)));
  assert.deepEqual(answers, ["second", "first", ...scenes, "rows", "run"]);
});

test("a file without stretches plays its key frames, and is asked nothing", async (context) => {
  const feed = new SavedFeed({ overview: OVERVIEW, stretches: [] });
  const ask = context.mock.method(feed, "ask");
  const recording = await Recording.open(OVERVIEW, feed, () => {});
  recording.prepare(15);
  assert.deepEqual([recording.frameAt(15).index, ask.mock.callCount()], [10, 0]);
});
