import assert from "node:assert/strict";
import { test } from "node:test";
import {
  aboutPointed,
  aboutSampledEdges,
  describeWeb,
} from "../../../../eag/ui/shared/pictures/descriptions.js";
import { markOf } from "../../../../eag/ui/shared/pictures/marking.js";
import { firstVertices, sceneOf } from "../../support/scene.js";

/**
 * What is said of a vertex, when the clique is the first so many of 100.
 * @param {number} vertex
 * @param {number} size
 * @param {number[] | null | undefined} neighbours
 * @param {import("../../../../eag/ui/shared/payloads.js").Bars} bars
 */
function tip(vertex, size, neighbours, bars = "none") {
  const scene = sceneOf(100, firstVertices(size), { bars, p: new Float32Array(100).fill(0.4) });
  return aboutPointed(markOf(vertex, scene.clique, neighbours && new Set(neighbours)), scene);
}

test("a member is joined to all the others, which needs no neighbours", () => {
  assert.deepEqual(
    [62, 3, 2, 1].map((size) => tip(0, size, null)),
    [
      "Vertex 1 is in the clique: it is joined to all 61 others.",
      "Vertex 1 is in the clique: it is joined to both others.",
      "Vertex 1 is in the clique: it is joined to the other member.",
      "Vertex 1 is the clique's only vertex.",
    ],
  );
});

test("an outsider's sentence names or counts the members that it is not joined to", () => {
  assert.deepEqual(
    [4, 2, 1, 0].map((joined) => tip(99, 5, [...firstVertices(joined), 50])),
    ["vertex 5", "vertices 3, 4 and 5", "4 of the 5 members", "any of the 5 members"].map(
      (whom) => `Vertex 100 is outside the clique: it is not joined to ${whom}.`,
    ),
  );
});

test("no reason is made up for an outsider", () => {
  assert.equal(tip(99, 5, undefined), "Vertex 100 is outside the clique.");
  assert.match(tip(99, 5, null), /Its edges are not available here\.$/);
  assert.match(tip(99, 5, firstVertices(5)), /joined to all of it and could enter\.$/);
});

test("only a model has a p", () => {
  assert.match(tip(0, 5, null, "model"), /others\. Its chance p is 0\.40\.$/);
  assert.match(tip(0, 5, null, "shares"), /others\. It is in 40% of the cliques\.$/);
});

test("the picture says when it draws only some of the clique's edges", () => {
  const [whole, sampled] = [100, 1100].map((size) =>
    describeWeb(sceneOf(3321, firstVertices(size))),
  );
  assert.match(whole, /^All 3,321 vertices, with all the edges .* clique on show has 100 /);
  assert.match(sampled, /the edges among 24 members .* clique on show has 1,100 /);
  assert.deepEqual(aboutSampledEdges(100), []);
  assert.deepEqual(aboutSampledEdges(1100), ["All 1,100 are joined.", "Edges among 24 are drawn."]);
});
