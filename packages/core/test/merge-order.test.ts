import fc from "fast-check";
import { expect, it } from "vitest";
import { findMergeOrder } from "../src/dendrogram/merge-order.js";
import { forAll } from "./inputs.js";
import { range } from "./naive.js";

it("sorts as a stable comparison sort does, down to the last bit", () => {
  const height = fc.oneof(
    fc.double({ min: 0, noNaN: true }),
    fc.nat().map((steps) => 1 + steps * 2 ** -52),
    fc.constantFrom(-0, 0, 1, Infinity),
  );
  return forAll(fc.array(height, { minLength: 1, maxLength: 60, size: "max" }), (heights) => {
    const byHeight = (p, q) => (heights[p] === heights[q] ? 0 : heights[p] - heights[q]);
    expect([...findMergeOrder(Float64Array.from(heights))]).toEqual(
      range(heights.length).slice(1).sort(byHeight),
    );
  });
});
