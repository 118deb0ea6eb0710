import assert from "node:assert/strict";
import { test } from "node:test";
import { part } from "../../../eag/ui/shared/pictures/sheet.js";
import { DRAWING, openFilm, payloadOf, RECORD } from "../support/film.js";
import { enter } from "../support/page.js";

const CLIP = [10, 20, 30];

test("later clips follow the earlier ones, and the record is found among them", async () => {
  const { film } = await openFilm([CLIP]);
  await film.add(payloadOf([[40, 50], [60]], { ...RECORD, clip: 1 }), DRAWING);
  assert.deepEqual(
    film.frames.map(({ clip }) => clip),
    [0, 0, 0, 1, 1, 2],
  );
  assert.deepEqual(
    film.frames.map(({ bytes }) => bytes[0]),
    [10, 20, 30, 40, 50, 60],
  );
  assert.deepEqual([film.recordIndex, film.scrubber.max], [4, "5"]);
});

for (const [length, seconds] of [
  [3, 2.5 / 3],
  [5, 0.5],
  [40, 0.22],
]) {
  test(`a phase of ${length} moments lingers at its ends`, async () => {
    const { film } = await openFilm([Array.from({ length }, (_, x) => x)]);
    const expected = [1.4, ...Array(length - 2).fill(seconds), 1.4];
    assert.deepEqual(
      film.frames.map((frame) => frame.seconds),
      expected,
    );
  });
}

test("clearing keeps the place, and drops clips that are still being unpacked", async () => {
  const { film } = await openFilm([CLIP]);
  film.go(2);
  const added = film.add(payloadOf([[40]]), DRAWING);
  film.clear();
  await added;
  assert.deepEqual([film.frames, film.source, film.cursor], [[], null, 2]);
  assert.equal(film.advance(1, Infinity), false);
  assert.equal(film.draw(false, Infinity), undefined);
});

test("time that is left over counts towards the next frame", async () => {
  const { film } = await openFilm([CLIP]);
  assert.equal(film.advance(1, Infinity), false);
  assert.deepEqual([film.advance(1, Infinity), film.cursor], [true, 1]);
  assert.deepEqual([film.advance(0.3, Infinity), film.cursor], [true, 2]);
});

test("the picture waits for the curves, and does not rush afterwards", async () => {
  const { film } = await openFilm([[10, 20, 30, 40, 50]]);
  film.advance(60, 20);
  assert.equal(film.cursor, 1);
  film.advance(0, Infinity);
  assert.equal(film.cursor, 2);
});

test("a cursor ahead of the curves shows the last moment that they reach", async () => {
  const { film } = await openFilm([CLIP]);
  film.go(9);
  assert.deepEqual([film.draw(false, 20), film.shown], [20, 1]);
});

test("an unfinished film waits on its last frame", async () => {
  const { film } = await openFilm([CLIP]);
  film.advance(60, Infinity);
  assert.deepEqual([film.resting, film.draw(false, Infinity)], [false, 30]);
});

test("a finished film rests on its record until it is scrubbed", async () => {
  const { film, scrubs } = await openFilm([CLIP], RECORD);
  assert.equal(film.advance(60, Infinity), true);
  assert.equal(film.advance(60, Infinity), false);
  assert.equal(film.draw(false, Infinity), 20);
  assert.equal(part(film.element, ".film-story").textContent, "The record.");
  enter(film.scrubber, "2");
  assert.deepEqual([scrubs, film.draw(false, Infinity)], [[30], 30]);
  assert.equal(part(film.element, ".film-story").textContent, "Story 30.");
});

test("a frame's bytes become p and the clique", async () => {
  const { film, scenes } = await openFilm([[10, 51]]);
  film.go(1);
  film.draw(false, Infinity);
  assert.deepEqual(scenes[0].p, Float32Array.of(0.2, 0, 1));
  assert.deepEqual([scenes[0].clique, film.scrubber.value], [[1, 2], "1"]);
});

test("a frame is painted again only when its look changes", async () => {
  const { film, scenes } = await openFilm([CLIP]);
  for (const dark of [false, false, true]) film.draw(dark, Infinity);
  assert.deepEqual(
    scenes.map(({ dark }) => dark),
    [false, true],
  );
  await film.add(payloadOf([], { ...RECORD, moment: 0 }), DRAWING);
  film.draw(true, Infinity);
  assert.equal(part(film.element, ".film-story").textContent, "The record.");
});
