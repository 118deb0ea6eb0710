import assert from "node:assert/strict";
import { test } from "node:test";
import { spreadOut } from "../../../eag/ui/shared/charts/end_labels.js";

test("labels with room stay at their curves", () => {
  assert.deepEqual(spreadOut([10, 40, 90], 20, 100), [10, 40, 90]);
});

test("labels that touch are centred on their curves, and push their neighbours along", () => {
  assert.deepEqual(spreadOut([50, 50], 20, 200), [40, 60]);
  assert.deepEqual(spreadOut([36, 57, 57, 150], 20, 200), [30, 50, 70, 150]);
});

test("no label leaves the chart", () => {
  assert.deepEqual(spreadOut([100, 100, 100], 20, 100), [60, 80, 100]);
  assert.deepEqual(spreadOut([0, 0], 20, 100), [0, 20]);
});
