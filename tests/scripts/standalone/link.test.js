import assert from "node:assert/strict";
import { test } from "node:test";
import { readLink } from "../../../eag/ui/standalone/link.js";

const SITE = {
  groups: [],
  files: { first: "0.json", "queens:8": "1.json" },
  firstGraph: "first",
  limits: [
    { name: "beta", low: 0, high: 1, isWhole: false },
    { name: "delta", low: 1, high: 20, isWhole: true },
  ],
};

test("a link names a graph and settings, and may have other things too", () => {
  assert.deepEqual(readLink("?graph=queens%3A8&beta=0&delta=7&utm=x", SITE), {
    graph: "queens:8",
    changes: { beta: 0, delta: 7 },
    notice: "",
  });
});

for (const bad of ["beta=2", "beta=", "beta=NaN", "delta=1.5", "graph=constructor"]) {
  test(`${bad} gets a sentence and the default`, () => {
    assert.deepEqual(readLink(bad, SITE), {
      graph: "first",
      changes: {},
      notice: `The link's ${bad} is not allowed, so the default is used.`,
    });
  });
}
