import assert from "node:assert/strict";
import { test } from "node:test";
import { Previews } from "../../../eag/ui/figure/previews.js";
import { noteOnSliders } from "../../../eag/ui/figure/result.js";
import { settle } from "../support/server.js";

/** @typedef {import("../../../eag/ui/figure/payloads.js").PreviewPayload} Preview */

/** @param {string} figure */
const previewOf = (figure, runs = 10) => ({ figure, runs, isComplete: runs === 10, note: figure });

/** A complete race at β = 0.9, whose source answers when the test says so. */
function start() {
  /** @type {{ beta: number, knownRuns: number, resolve: (preview: Preview | null) => void }[]} */
  const questions = [];
  /** @type {import("../../../eag/ui/figure/previews.js").AskPreview} */
  const ask = ({ beta }, knownRuns) =>
    new Promise((resolve) => questions.push({ beta, knownRuns, resolve }));
  const previews = new Previews(() => {});
  let race = { sliders: { beta: 0.9 }, isComplete: true };
  let beta = 0.9;
  return {
    previews,
    questions,
    /** @param {number} value */
    move(value) {
      beta = value;
      previews.follow(race, { beta }, ask);
    },
    /** @param {boolean} isComplete */
    raceAtTheSlider(isComplete) {
      race = { sliders: { beta }, isComplete };
      previews.follow(race, { beta }, ask);
    },
    /** @param {Preview | null} preview */
    answer(preview) {
      questions.at(-1)?.resolve(preview);
      return settle();
    },
  };
}

test("values that the finger has passed are never asked for", async () => {
  const { previews, questions, move, answer } = start();
  for (const beta of [0.9, 0.8, 0.7, 0.6]) move(beta);
  await answer(previewOf("0.8"));
  assert.equal(previews.shown?.figure, "0.8");
  await answer(previewOf("0.6"));
  assert.deepEqual(
    questions.map(({ beta }) => beta),
    [0.8, 0.6],
  );
});

test("a finger at rest gets the remaining runs", async () => {
  const { previews, questions, move, answer } = start();
  move(0.5);
  await answer(previewOf("some", 4));
  await answer(previewOf("all"));
  assert.equal(previews.shown?.figure, "all");
  assert.deepEqual(
    questions.map(({ knownRuns }) => knownRuns),
    [0, 4],
  );
});

test("the preview stays after letting go, until its race is complete", async () => {
  const { previews, move, answer, raceAtTheSlider } = start();
  move(0.5);
  await answer(previewOf("0.5"));
  raceAtTheSlider(false);
  assert.equal(previews.shown?.figure, "0.5");
  raceAtTheSlider(true);
  assert.equal(previews.shown, null);
});

test("the preview of other values gives way to a slow race", async () => {
  const { previews, move, answer, raceAtTheSlider } = start();
  move(0.5);
  await answer(previewOf("0.5"));
  move(0.2);
  raceAtTheSlider(false);
  await answer(previewOf("late"));
  assert.equal(previews.shown, null);
});

test("a slider that returns shows the race again, whatever is on its way", async () => {
  const { previews, questions, move, answer } = start();
  move(0.5);
  move(0.9);
  await answer(previewOf("late"));
  assert.deepEqual([previews.shown, questions.length], [null, 1]);
});

test("a refusal is not asked again", async () => {
  const { previews, questions, move, answer } = start();
  move(0.5);
  await answer(null);
  assert.deepEqual([previews.shown, previews.isAhead, questions.length], [null, true, 1]);
});

test("only a slider that is still held is asked to be let go", () => {
  for (const preview of [null, previewOf("It ends so.")]) {
    assert.match(noteOnSliders(preview, true), /Let go/);
    assert.doesNotMatch(noteOnSliders(preview, false), /Let go/);
  }
});
