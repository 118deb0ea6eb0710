import assert from "node:assert/strict";
import { test } from "node:test";
import { FINISH, momentOf, placeOf, stepFrom } from "../../../eag/ui/compare/places.js";
import { openFilm, RECORD } from "../support/film.js";

const CLIPS = [[10, 20, 30]];
const CURVE = [5, 10, 15, 25];

test("a link's number holds both the frame and the points", () => {
  assert.equal(momentOf({ frame: 12, points: 999 }), 12999);
  assert.deepEqual(placeOf(12999), { frame: 12, points: 999 });
});

test("a step draws the curves as far as the picture, or as far as they go", async () => {
  const { film } = await openFilm(CLIPS);
  assert.deepEqual(stepFrom(film, CURVE, 1), { frame: 1, points: 4 });
  film.shown = 1;
  assert.deepEqual(stepFrom(film, CURVE, -1), { frame: 0, points: 2 });
  assert.deepEqual(stepFrom(film, [5, 10], 1), { frame: 2, points: 2 });
});

test("no step leads out of an unfinished film", async () => {
  const { film } = await openFilm(CLIPS);
  assert.equal(stepFrom(film, CURVE, -1), null);
  film.shown = 2;
  assert.equal(stepFrom(film, CURVE, 1), null);
});

test("the finish follows the last frame, and only a step back leaves it", async () => {
  const { film } = await openFilm(CLIPS, RECORD);
  film.shown = 2;
  assert.equal(stepFrom(film, CURVE, 1), FINISH);
  film.advance(60, Infinity);
  film.draw(false, Infinity);
  assert.equal(stepFrom(film, CURVE, 1), null);
  assert.equal(stepFrom(film, CURVE, -1)?.frame, 2);
});
