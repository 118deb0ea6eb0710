import assert from "node:assert/strict";
import { test } from "node:test";
import { EdgeImage, forEachEdge } from "../../../../eag/ui/shared/pictures/clique_web/edges.js";
import { between, Glide } from "../../../../eag/ui/shared/pictures/clique_web/glide.js";
import { layOut } from "../../../../eag/ui/shared/pictures/clique_web/layout.js";
import { firstVertices, sceneOf } from "../../support/scene.js";

const BEFORE = layOut(sceneOf(50, [0, 1, 2]));
const AFTER = layOut(sceneOf(50, [1, 2, 3]));

test("a glide starts from what is on the screen, and ends on the moment itself", () => {
  const glide = new Glide(BEFORE, AFTER, 10, 0.2);
  assert.deepEqual(glide.at(10).x, BEFORE.x);
  const halfway = glide.at(10.1);
  for (const name of /** @type {const} */ (["x", "y", "weight", "membership"])) {
    const share = (halfway[name][3] - BEFORE[name][3]) / (AFTER[name][3] - BEFORE[name][3]);
    assert.equal(share.toFixed(2), "0.75");
  }
  assert.equal(glide.at(10.2), AFTER);
});

test("with no time it jumps, and with much it comes to rest early", () => {
  assert.equal(new Glide(BEFORE, AFTER, 10, 0).at(10), AFTER);
  assert.equal(new Glide(BEFORE, AFTER, 10, 5).at(11), AFTER);
});

test("edges fade in and out, but none joins a vertex that leaves to one that enters", () => {
  /** @type {Record<string, number>} */
  const edges = {};
  forEachEdge(between(BEFORE, AFTER, 0.25).cliques, (u, v, opacity) => {
    edges[[u, v].sort().join("–")] = opacity;
  });
  assert.deepEqual(edges, { "0–1": 0.75, "0–2": 0.75, "1–2": 1, "1–3": 0.25, "2–3": 0.25 });
});

test("glides that are cut short do not pile up cliques", () => {
  let layout = BEFORE;
  for (let glides = 0; glides < 50; glides++) layout = between(layout, AFTER, 0.1);
  assert.equal(layout.cliques.length, 4);
});

/**
 * The opacity of each pixel, row by row.
 * @param {Parameters<typeof sceneOf>} scene
 */
function opacitiesOf(...scene) {
  const image = new EdgeImage(400, [1, 2, 3]);
  image.draw(BEFORE, 190); // which must leave no trace
  image.draw(layOut(sceneOf(...scene)), 190);
  return image.pixels.filter((_, at) => at % 4 === 3);
}

test("an edge runs between its vertices, and is darker where p is higher", () => {
  const [sure, unsure] = [1, 0].map((chance) =>
    opacitiesOf(50, [0, 1], { p: new Float32Array(50).fill(chance) }),
  );
  const centre = 200 * 400 + 200;
  assert.ok(sure[centre] > unsure[centre] + 20 && unsure[centre] > 100);
  const columns = new Set([...sure.keys()].filter((at) => sure[at]).map((at) => at % 400));
  assert.ok([...columns].every((column) => Math.abs(column - 200) <= 2));
});

test("no clique's edges merge into a plain disc", () => {
  for (const size of [11, 62, 100, 1100]) {
    const opacities = opacitiesOf(3321, firstVertices(size));
    const throughTheMiddle = opacities.slice(213 * 400 + 120, 213 * 400 + 280).sort();
    assert.ok(throughTheMiddle[150] - throughTheMiddle[10] > 60, `a clique of ${size}`);
  }
});
