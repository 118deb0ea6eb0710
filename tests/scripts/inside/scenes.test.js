import assert from "node:assert/strict";
import { test } from "node:test";
import { Scenes } from "../../../eag/ui/inside/scenes.js";

/** Each phase of this run has ten populations. */
function start(length = 20) {
  const feed = {
    /** @type {number[]} */
    asked: [],
    isClosed: false,
    /** @param {{ scene: number }} query */
    async ask({ scene }) {
      this.asked.push(scene);
      const first = scene - (scene % 10);
      return this.isClosed ? null : { first, last: first + 9, lastClique: [] };
    },
  };
  const news = { arrivals: 0 };
  return { feed, news, scenes: new Scenes(feed, length, () => news.arrivals++) };
}

test("a scene is fetched once, and serves its whole phase", async () => {
  const { scenes, feed, news } = start();
  await scenes.prepare(3, false);
  await scenes.prepare(9, false);
  assert.deepEqual(
    [0, 9, 10].map((index) => scenes.at(index)?.first),
    [0, 0, undefined],
  );
  assert.deepEqual([feed.asked, news.arrivals], [[3], 1]);
});

test("one scene is fetched at a time", async () => {
  const { scenes, feed } = start();
  await Promise.all([scenes.prepare(3, false), scenes.prepare(15, false)]);
  assert.deepEqual(feed.asked, [3]);
});

test("playing fetches the next scene, but none beyond the run", async () => {
  const { scenes, feed } = start();
  for (const index of [3, 4, 5, 15]) await scenes.prepare(index, true);
  assert.deepEqual(feed.asked, [3, 10]);
});

test("a scene that never came is not announced, and can be asked for again", async () => {
  const { scenes, feed, news } = start();
  feed.isClosed = true;
  await scenes.prepare(3, false);
  await scenes.prepare(3, false);
  assert.deepEqual([feed.asked, news.arrivals], [[3, 3], 0]);
});

test("only the latest forty scenes are kept", async () => {
  const { scenes } = start(1000);
  for (let phase = 0; phase <= 40; phase++) await scenes.prepare(10 * phase, false);
  assert.deepEqual([scenes.at(0), scenes.at(10)?.first], [undefined, 10]);
});
