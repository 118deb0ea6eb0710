import assert from "node:assert/strict";
import { test } from "node:test";
import { Adjacency } from "../../../../eag/ui/shared/pictures/adjacency.js";
import { Marking } from "../../../../eag/ui/shared/pictures/marking.js";
import { sceneOf } from "../../support/scene.js";
import { pack, settle } from "../../support/server.js";

const BAND = { first: 2, rowBytes: 2, packed: pack([0b1001, 0, 0b100, 0b10]) };

test("one answer serves every vertex of its band, and is asked for once", async (context) => {
  const ask = context.mock.fn(async () => BAND);
  const { neighboursOf } = new Adjacency(ask);
  const [third] = await Promise.all([neighboursOf(3), neighboursOf(3)]);
  assert.deepEqual([third, await neighboursOf(2)], [new Set([2, 9]), new Set([0, 3])]);
  assert.deepEqual(
    ask.mock.calls.map((call) => call.arguments),
    [[{ rows: 3 }]],
  );
});

test("rows that never came are unknown, and are asked for again", async () => {
  const answers = [null, BAND];
  const { neighboursOf } = new Adjacency(async () => answers.shift() ?? null);
  assert.deepEqual([await neighboursOf(2), await neighboursOf(2)], [null, new Set([0, 3])]);
});

test("a file knows the rows that it holds, and no others", async () => {
  assert.deepEqual(await Adjacency.saved(BAND).neighboursOf(2), new Set([0, 3]));
  assert.equal(await Adjacency.saved(null).neighboursOf(2), null);
});

/** Each vertex is joined to the one that is five below it. */
function start() {
  /** @type {number[]} */
  const asked = [];
  const neighboursOf = async (/** @type {number} */ vertex) => {
    asked.push(vertex);
    return new Set([vertex - 5]);
  };
  return { asked, scene: sceneOf(10, [0, 1, 2], { neighboursOf }), marking: new Marking(() => {}) };
}

test("a mark follows the clique on show, without asking again", async () => {
  const { asked, scene, marking } = start();
  assert.equal(marking.markOf(5, scene)?.strangers, null);
  await settle();
  assert.deepEqual(marking.markOf(5, scene)?.strangers, [1, 2]);
  assert.deepEqual(marking.markOf(5, { ...scene, clique: [0, 3] })?.strangers, [3]);
  assert.deepEqual(asked, [5]);
});

test("a sweep asks about its first vertex and its last, and mixes up neither", async () => {
  const { asked, scene, marking } = start();
  for (const vertex of [5, 6, 7]) marking.markOf(vertex, scene);
  await settle();
  assert.equal(marking.markOf(7, scene)?.strangers, null);
  await settle();
  assert.deepEqual(marking.markOf(7, scene)?.strangers, [0, 1]);
  assert.deepEqual(asked, [5, 7]);
});

test("another graph does not inherit the neighbours", async () => {
  const { scene, marking } = start();
  marking.markOf(5, scene);
  await settle();
  const drawing = { ...scene.drawing, id: "another" };
  assert.equal(marking.markOf(5, { ...scene, drawing })?.strangers, null);
});

test("what one source did not know, the next is asked", async () => {
  const { scene, marking } = start();
  const closed = { ...scene, neighboursOf: async () => null };
  marking.markOf(5, closed);
  await settle();
  assert.equal(marking.markOf(5, closed)?.neighbours, null);
  marking.markOf(5, scene);
  await settle();
  assert.deepEqual(marking.markOf(5, scene)?.strangers, [1, 2]);
});
