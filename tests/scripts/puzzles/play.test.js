import assert from "node:assert/strict";
import { test } from "node:test";
import { PuzzleFigure } from "../../../eag/ui/puzzles/figure.js";
import { Hand, spotBeyond } from "../../../eag/ui/puzzles/hand.js";
import { Library } from "../../../eag/ui/puzzles/library.js";
import { Projector } from "../../../eag/ui/puzzles/projector.js";
import { bestFit } from "../../../eag/ui/puzzles/stars.js";
import { fakeServer } from "../support/server.js";

/** @type {(kind: string, data: object) => PuzzleFigure} */
const figureOf = (kind, data) => new PuzzleFigure({ kind, data, units: ["one", "many"] });

// The right photo is the left one, turned by a quarter and shifted.
const SKY = {
  tolerance: 20,
  photos: [
    [
      [0, 0, 1],
      [100, 0, 1],
      [0, 300, 1],
    ],
    [
      [50, 0, 1],
      [50, 100, 1],
      [-250, 0, 1],
    ],
  ],
};

test("a digit replaces its cell's, a clue stays, and what clashes does not count", () => {
  const hand = new Hand(figureOf("sudoku", { given: [4], choices: [] }), { goal: 80, rule: "" });
  hand.press(0, "1");
  assert.deepEqual(hand.chosen, []);
  hand.press(1, "5");
  assert.deepEqual([hand.clashes, hand.score], [[[13, 4]], 0]);
  hand.press(1, "6");
  assert.deepEqual([hand.chosen, hand.score], [[14], 1]);
  hand.press(1, "0");
  assert.deepEqual(hand.chosen, []);
});

test("stars are paired from either side, and set free by another press", () => {
  const hand = new Hand(figureOf("stars", SKY), { goal: 3, rule: "" });
  for (const spot of [1, 0, 3, 4, 1]) hand.press(spot);
  assert.deepEqual([hand.chosen, hand.score, hand.picked], [[0, 4], 2, -1]);
  for (const spot of [2, 5]) hand.press(spot);
  assert.ok(hand.isComplete);
  hand.press(0);
  assert.deepEqual(hand.chosen, [4, 8]);
});

test("the glide undoes the turn and the shift", () => {
  const { turn, shift } = bestFit(SKY, [0, 4, 8]);
  const rounded = [turn / Math.PI, ...shift].map((value) => Math.round(1000 * value) + 0);
  assert.deepEqual(rounded, [-500, 0, 50]);
});

test("an arrow key leads to the next spot that way, and stops at the edge", () => {
  const { spots } = figureOf("queens", { size: 4 });
  assert.equal(spotBeyond(spots, 5, [1, 0]), 6);
  assert.equal(spotBeyond(spots, 5, [0, 1]), 9);
  assert.equal(spotBeyond(spots, 3, [1, 0]), 3);
});

test("a run lingers where its story turns, can be paused, and ends on its finale", async (context) => {
  const server = fakeServer(context);
  /** @type {(boolean | undefined)[]} */
  const finales = [];
  const projector = new Projector({ draw: (_, { isFinal }) => finales.push(isFinal) }, () => {});
  const frames = [true, false, false].map((isTurningPoint) => ({ isTurningPoint }));
  projector.load(figureOf("queens", { size: 4 }).drawing, /** @type {any} */ ({ frames }), true);
  await server.pass(1000);
  assert.equal(projector.place, 0);
  await server.pass(500);
  projector.toggle();
  await server.pass(9000);
  assert.equal(projector.place, 1);
  projector.toggle();
  await server.pass(400);
  assert.deepEqual([projector.place, projector.isPlaying, finales.at(-1)], [2, false, true]);
  assert.equal(finales.filter(Boolean).length, 1);
});

test("the library keeps only the latest few, and no refusal", async (context) => {
  const server = fakeServer(context);
  const library = new Library("token");
  for (let size = 0; size < 100; size++) {
    library.sheet(`queens-n${size}`);
    await server.latest.answer({ recipe: `queens-n${size}` });
  }
  assert.equal(library.kept.size, 24);
  library.sheet("queens-n99");
  assert.equal(server.requests.length, 100);
  const refused = assert.rejects(library.sheet("queens-n3"), /Too small/);
  await server.latest.answer({ refusal: "Too small." });
  await refused;
  assert.equal(library.kept.has("queens-n3"), false);
});
