import { expect, test } from "vitest";
import { remeasure } from "../src/remeasure.js";

function compare(here, reported) {
  const edges = { from: Int32Array.of(7), to: Int32Array.of(3), heights: Float64Array.of(reported) };
  const run = { dissimilarity: { distance: () => here }, metric: { name: "edit" } };
  return remeasure(edges, run, { describe: (item) => `item ${item}`, checkpoint() {} });
}

test.each([
  [0, 0],
  [Infinity, Infinity],
  [0.3, 0.1 + 0.2],
])("keeps its own %d where a worker has %d", async (here, reported) => {
  expect([...(await compare(here, reported)).heights]).toEqual([here]);
});

test.each([
  [1, 1.000001],
  [1e-200, 2e-200],
  [0, 1e-300],
  [1e308, Infinity],
  [Infinity, 1],
  [1, Number.NaN],
])("fails with %d here and %d on a worker", async (here, reported) => {
  await expect(compare(here, reported)).rejects.toMatchObject({
    code: "INCONSISTENT_METRIC",
    items: [3, 7],
    message: expect.stringContaining("between item 3 and item 7"),
  });
});
