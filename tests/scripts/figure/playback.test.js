import assert from "node:assert/strict";
import { test } from "node:test";
import { FINISH, Playback, placeOf } from "../../../eag/ui/figure/playback.js";
import { filmOf, RECORD } from "../support/film.js";

const WHOLE = { positions: [0.1, 0.2, 0.4, 0.6, 1], xs: [5, 10, 15, 25, 40], isComplete: true };
const BEGUN = { positions: [0.1, 0.2, 0.4], xs: [5, 10, 15], isComplete: false };

/**
 * @param {typeof WHOLE} course
 * @param {Parameters<typeof filmOf>[1]} more
 */
async function playbackOf(course, more = { record: RECORD }) {
  const playback = new Playback();
  playback.course = course;
  playback.useFilm(await filmOf([[10, 20, 30]], more));
  return playback;
}

test("the curves take ten seconds, and the picture never passes them", async () => {
  const playback = await playbackOf(WHOLE);
  playback.advance(5);
  assert.deepEqual([playback.points, playback.frame], [3, 0]);
  playback.advance(1);
  assert.deepEqual([playback.points, playback.frame], [4, 1]);
});

test("a picture that has waited for the curves does not rush afterwards", async () => {
  const playback = await playbackOf(BEGUN, {});
  playback.advance(60);
  playback.course = { ...WHOLE, xs: [5, 10, 50, 60, 70] };
  playback.advance(0);
  assert.deepEqual([playback.points, playback.frame], [3, 1]);
});

test("it comes to rest on the record, and Play starts it again", async () => {
  const playback = await playbackOf(WHOLE);
  playback.advance(60);
  assert.deepEqual([playback.state, playback.frame, playback.moment], ["finished", 1, 0]);
  playback.resume();
  assert.deepEqual([playback.state, playback.frame, playback.points], ["playing", 0, 2]);
});

test("a finish that has not been computed is waited for", async () => {
  const playback = await playbackOf(BEGUN, {});
  playback.stop = FINISH;
  assert.deepEqual([playback.state, playback.points], ["waiting", 3]);
  playback.course = WHOLE;
  assert.deepEqual([playback.state, playback.points], ["waiting", 5]);
  playback.useFilm(await filmOf([[10, 20, 30]], { record: RECORD }));
  assert.equal(playback.state, "finished");
});

test("a link's place is kept until the race has got there", async () => {
  const playback = await playbackOf(BEGUN, {});
  playback.stop = placeOf(1004);
  assert.deepEqual([playback.frame, playback.points, playback.moment], [0, 3, 1004]);
  playback.course = WHOLE;
  assert.deepEqual([playback.frame, playback.points, playback.moment], [1, 4, 1004]);
});

test("a link's number also says that the picture follows the best run", async () => {
  const playback = await playbackOf(WHOLE, { firstMoment: 500_000 });
  playback.goTo(1);
  assert.equal(playback.moment, 501_004);
  assert.deepEqual(placeOf(playback.moment), playback.stop);
});

test("a pause holds the place, and resuming goes on from it", async () => {
  const playback = await playbackOf(WHOLE);
  playback.advance(6.5);
  playback.pause();
  playback.advance(60);
  assert.deepEqual([playback.state, playback.frame, playback.points], ["paused", 1, 4]);
  playback.resume();
  assert.deepEqual([playback.state, playback.frame, playback.points], ["playing", 1, 4]);
});

test("steps draw the curves as far as the picture, and end at the finish", async () => {
  const playback = await playbackOf(WHOLE);
  const after = (/** @type {number} */ by) => [playback.step(by), playback.frame, playback.points];
  assert.deepEqual(after(-1), [false, 0, 2]);
  assert.deepEqual(after(1), [true, 1, 4]);
  assert.deepEqual(after(1), [true, 2, 5]);
  assert.deepEqual([...after(1), playback.state], [true, 1, 5, "finished"]);
  assert.deepEqual(after(1), [false, 1, 5]);
  assert.deepEqual(after(-1), [true, 2, 5]);
});

test("no step leads out of an unfinished film", async () => {
  const playback = await playbackOf(WHOLE, {});
  playback.goTo(2);
  assert.equal(playback.step(1), false);
});

test("the film of another run plays from its start", async () => {
  const playback = await playbackOf(WHOLE, {});
  playback.advance(60);
  assert.equal(playback.frame, 2);
  playback.useFilm(await filmOf([[10, 20, 30]], { seed: 7 }));
  assert.equal(playback.frame, 0);
});
