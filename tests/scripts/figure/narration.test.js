import assert from "node:assert/strict";
import { test } from "node:test";
import { storyOf, whenOf } from "../../../eag/ui/figure/narration.js";
import { filmOf, RACER } from "../support/film.js";

const [CLIP] = (await filmOf([[10, 20, 30]])).clips;
const PAPERS = { lambda: 0.7, beta: 0.9 };

test("a phase is told from its start, through its learning, to the cause of its end", () => {
  assert.deepEqual(
    [0, 1, 2].map((place) => storyOf(CLIP, place, false, PAPERS)),
    [
      "It starts afresh from random guesses.",
      "Dots in good cliques turn bluer, and are tried more often.",
      "A clique of 3 is a new record, so it starts afresh.",
    ],
  );
  assert.equal(storyOf(CLIP, 0, true, PAPERS), "It starts from random guesses.");
  assert.match(storyOf({ ...CLIP, ending: "settled" }, 2, true, PAPERS), /have become the same/);
});

test("nothing is said to be learnt or used where it is not", () => {
  assert.match(storyOf(CLIP, 1, true, { ...PAPERS, lambda: 0 }), /never learns/);
  assert.match(storyOf(CLIP, 1, true, { ...PAPERS, beta: 0 }), /ignores them/);
  for (const bars of /** @type {const} */ (["shares", "none"])) {
    const clip = { ...CLIP, racer: { ...RACER, bars } };
    assert.match(storyOf(clip, 1, true, PAPERS), /learns no chances/);
  }
});

test("the first set is a blind try, unless a greedy search has found it", () => {
  const first = { ...CLIP, phase: 0 };
  assert.match(storyOf(first, 0, true, PAPERS), /blind try/);
  const racer = { ...RACER, startsGreedy: true };
  assert.match(storyOf({ ...first, racer }, 0, true, PAPERS), /greedy search/);
});

test("generations count from the start of their phase", () => {
  assert.equal(whenOf(CLIP, 2), "seed 1, phase 2, generation 2");
  assert.equal(whenOf({ ...CLIP, phase: null }, 1), "seed 1, generation 1");
  assert.equal(whenOf({ ...CLIP, racer: null }, 0), "after the race");
});
