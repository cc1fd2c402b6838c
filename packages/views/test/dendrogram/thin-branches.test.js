import { expect, test } from "vitest";
import { outlineOf } from "../../src/clusters/outline.js";
import { thinBranches } from "../../src/dendrogram/thin-branches.js";
import { chainOf, cluster } from "../trees.js";

test("keeps every node that has room", async () => {
  const outline = outlineOf(await cluster(Array.from({ length: 50 }, (_, i) => i * i)));
  const { stems, crossbars, twigs } = thinBranches(outline, [0, 50], 400, (height) => height);
  expect([stems.length, crossbars.length, twigs.filter(Boolean).length]).toEqual([98, 98, 0]);
});

test("keeps about as many as there are pixels", async () => {
  // From one end, these heights fall and then rise: every crossbar spans the middle.
  const values = Array.from({ length: 20_000 }, (_, i) => (i - 10_000) * Math.abs(i - 10_000));
  const outline = outlineOf(chainOf(values));
  const { stems, crossbars, twigs } = thinBranches(outline, [0, 20_000], 200, (height) => height / 100);
  expect(twigs.filter(Boolean)).toHaveLength(200);
  expect(stems.length + crossbars.length).toBeLessThan(1500);
});

test("hangs nothing from the split between two crowds, but shows an outlier at its height", async () => {
  const crowd = (from) => Array.from({ length: 500 }, (_, i) => from + i);
  const outline = outlineOf(await cluster([...crowd(0), ...crowd(1000), 9499]));
  const { twigs } = thinBranches(outline, [0, 1001], 100, (height) => height);
  expect(new Set(Array.from(twigs, (slot) => outline.heights[outline.parents[slot]]))).toEqual(
    new Set([1, 8000]),
  );
});

test("keeps a crossbar that passes through the view with both ends outside", async () => {
  const outline = outlineOf(await cluster([0, 1, 2, 3, 10, 11, 12, 13, 14, 15, 100]));
  const { crossbars } = thinBranches(outline, [6, 8], 100, (height) => height);
  expect(crossbars).toContain(2 * 4);
});
