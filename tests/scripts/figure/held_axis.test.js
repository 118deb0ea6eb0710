import assert from "node:assert/strict";
import { test } from "node:test";
import { HeldAxis } from "../../../eag/ui/figure/held_axis.js";

test("the axis holds still until a curve would end off it, or the race is another", () => {
  const axis = new HeldAxis();
  /** @type {(end: number, range: number[], setup?: string) => number[]} */
  const rangeFor = (end, range, setup = "same") =>
    axis.layoutFor(
      { data: [{ endLabel: "EA/G", y: [0, end] }], layout: { yaxis: { range } } },
      setup,
    ).yaxis.range;
  assert.deepEqual(rangeFor(61, [52, 69]), [52, 69]);
  assert.deepEqual(rangeFor(55, [48, 69]), [52, 69]);
  assert.deepEqual(rangeFor(50, [42, 69]), [42, 69]);
  assert.deepEqual(rangeFor(61, [52, 69], "another"), [52, 69]);
});
