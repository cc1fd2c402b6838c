import { expect, test } from "vitest";
import { partitionOf } from "../../src/clusters/partition.js";
import { adviceOn } from "../../src/cut/advice.js";
import { treeOf } from "../trees.js";

const advise = (tree, cut) => adviceOn(tree, cut, partitionOf(tree, cut));
const run = (from, count) => Array.from({ length: count }, (_, index) => from + index);

test("tells of a cut inside a tie, and only then", async () => {
  const tree = await treeOf(5, 5, 5, 8, 8);
  expect(advise(tree, { k: 4 }).text).toMatch(/tie at 0/);
  for (const k of [1, 2, 5]) expect(advise(tree, { k })).toBeUndefined();
});

test("offers a minimum size when an outlier takes the split", async () => {
  const tree = await treeOf(...run(0, 20), ...run(30, 15), 1000);
  expect(advise(tree, { k: 2 }).minSize).toBe(15);
  expect(advise(tree, { k: 2, minSize: 15 })).toBeUndefined();
  expect(advise(tree, { k: 3, minSize: 15 }).text).toMatch(/only 2 clusters/);
});
