import assert from "node:assert/strict";
import { test } from "node:test";
import { filmOf, payloadOf, RECORD, VERTEX_COUNT } from "../support/film.js";

/** @param {import("../../../eag/ui/figure/film.js").Film} film */
const placesIn = (film) => film.frames.map(({ moment }) => moment.x);

test("later clips follow the earlier ones, and the record is found among them", async () => {
  const first = await filmOf([[10, 20, 30]]);
  const more = payloadOf([[40, 50], [60]], { firstClip: 1, record: { ...RECORD, clip: 1 } });
  const film = await first.continuedBy(more, VERTEX_COUNT);
  assert.deepEqual(placesIn(film), [10, 20, 30, 40, 50, 60]);
  assert.deepEqual([first.record, film.record], [-1, 4]);
});

test("the clips of another run take the place of those it has", async () => {
  const first = await filmOf([[10, 20, 30]]);
  const film = await first.continuedBy(payloadOf([[7, 8]], { seed: 5 }), VERTEX_COUNT);
  assert.deepEqual([placesIn(film), film.seed], [[7, 8], 5]);
});

for (const [length, seconds] of [
  [3, 2.5 / 3],
  [5, 0.5],
  [40, 0.22],
]) {
  test(`a phase of ${length} moments lingers at its ends`, async () => {
    const film = await filmOf([Array.from({ length }, (_, x) => x)]);
    assert.deepEqual(
      film.frames.map((frame) => frame.seconds),
      [1.4, ...Array(length - 2).fill(seconds), 1.4],
    );
  });
}

test("a moment's bytes become p and its clique", async () => {
  const [first, last] = (await filmOf([[10, 51]])).clips[0].moments;
  assert.deepEqual([...first.weights], [10, 0, 255]);
  assert.deepEqual(
    [first.fittest, last.fittest],
    [
      [1, 2],
      [0, 1, 2],
    ],
  );
});
