import assert from "node:assert/strict";
import { test } from "node:test";
import { detour } from "../../../eag/ui/shared/pictures/detour.js";

const CLEARANCE = 20;

/** @param {[number, number][]} obstacles */
const heightsPast = (...obstacles) =>
  detour([0, 0], [200, 0], obstacles, CLEARANCE).map(([_x, y]) => y);

test("a line with nothing in its way is straight", () => {
  assert.deepEqual(heightsPast([100, 21], [230, 0]), [0, 0]);
});

test("a line bends round a vertex, on the side that is nearer, and keeps its ends", () => {
  const heights = heightsPast([100, 5]);
  assert.equal(Math.min(...heights), -CLEARANCE);
  assert.deepEqual([heights[0], heights.at(-1), Math.max(...heights)], [0, 0, 0]);
});

test("a line does not bend into another vertex", () => {
  assert.equal(Math.max(...heightsPast([100, 5], [100, -25])), 1.5 * CLEARANCE);
});

test("a line between vertices at one place can still be drawn", () => {
  const points = detour([3, 3], [3, 3], [[3, 4]], CLEARANCE);
  assert.ok(points.flat().every(Number.isFinite));
});
