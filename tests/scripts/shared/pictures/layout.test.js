import assert from "node:assert/strict";
import { test } from "node:test";
import { layOut } from "../../../../eag/ui/shared/pictures/clique_web/layout.js";
import { firstVertices, sceneOf } from "../../support/scene.js";

/** @typedef {import("../../../../eag/ui/shared/pictures/clique_web/layout.js").Layout} Layout */

const CLIQUE = [3, 4, 5, 90, 200, 201, 777];

/** @type {(layout: Layout, vertex: number) => number} */
const degreesOf = ({ x, y }, vertex) =>
  (360.0001 + (180 / Math.PI) * Math.atan2(x[vertex], -y[vertex])) % 360;
/** @type {(layout: Layout, vertex: number) => number} */
const radiusOf = ({ x, y }, vertex) => Math.hypot(x[vertex], y[vertex]);

test("the phase's last clique is evenly spread, even while another is on show", () => {
  const layout = layOut(sceneOf(1000, [1, 2, 3], { lastClique: CLIQUE }));
  const slots = CLIQUE.map((vertex) => ((degreesOf(layout, vertex) * 7) / 360).toFixed(2));
  assert.deepEqual(slots.sort().map(Number), firstVertices(7));
});

test("every vertex has an angle of its own, within the disc", () => {
  const layout = layOut(sceneOf(4000, CLIQUE));
  const angles = firstVertices(4000).map((vertex) => degreesOf(layout, vertex).toFixed(3));
  assert.equal(new Set(angles).size, 4000);
  assert.ok(firstVertices(4000).every((vertex) => radiusOf(layout, vertex) < 1.0001));
});

test("p draws a vertex straight inwards", () => {
  for (const vertex of [3, 500, 999]) {
    const layouts = [0, 0.1, 0.5, 1].map((chance) =>
      layOut(sceneOf(1000, CLIQUE, { p: new Float32Array(1000).fill(chance) })),
    );
    for (const [at, layout] of layouts.slice(1).entries()) {
      assert.ok(radiusOf(layout, vertex) < radiusOf(layouts[at], vertex) - 0.01);
      assert.ok(Math.abs(degreesOf(layout, vertex) - degreesOf(layouts[0], vertex)) < 0.01);
    }
  }
});

test("a new phase moves no vertex but those of the two last cliques", () => {
  const p = new Float32Array(1000);
  const [before, after] = [[1, 2, 3], CLIQUE].map((last) => layOut(sceneOf(1000, last, { p })));
  const moved = firstVertices(1000).filter((vertex) => before.x[vertex] !== after.x[vertex]);
  assert.deepEqual(moved, [1, 2, ...CLIQUE]);
});

test("without weights, it is the clique that stands inside", () => {
  const unweighted = layOut(sceneOf(1000, CLIQUE, { bars: "none", p: new Float32Array(1000) }));
  assert.deepEqual(unweighted.x, layOut(sceneOf(1000, CLIQUE)).x);
});

test("a clique of up to 100 has all its edges, and a larger one those of 24 members", () => {
  const joinedOf = (/** @type {number} */ size) =>
    layOut(sceneOf(3321, firstVertices(size))).cliques[0].members;
  assert.deepEqual(joinedOf(100), firstVertices(100));
  for (const size of [101, 1100]) {
    assert.equal(new Set(joinedOf(size).filter((vertex) => vertex < size)).size, 24);
  }
});

test("the dots of a clique do not cover one another, but where its rows end", () => {
  for (const size of [2, 62, 345, 1100]) {
    const { x, y, fullDot } = layOut(sceneOf(3321, firstVertices(size)));
    let covered = 0;
    for (let u = 0; u < size; u++) {
      for (let v = 0; v < u; v++) {
        if (Math.hypot(x[u] - x[v], y[u] - y[v]) < 1.7 * fullDot) covered++;
      }
    }
    assert.ok(covered <= Number(size > 100) && fullDot > 0.01, `a clique of ${size}`);
  }
});

test("an empty clique leaves every vertex with a place", () => {
  assert.ok(layOut(sceneOf(10, [])).x.every(Number.isFinite));
});
