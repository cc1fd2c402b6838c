import { expect, test } from "vitest";
import { levelsOf } from "../../src/clusters/levels.js";
import { carryCut, openingCut } from "../../src/cut/opening-cut.js";
import { cluster, gridPoints, treeOf } from "../trees.js";

test("prunes by size where a height would leave confetti", async () => {
  const tree = await cluster(gridPoints(2000, 5000));
  const cut = openingCut(tree, levelsOf(tree));
  expect(Object.keys(cut)).toEqual(["minSize"]);
  expect(new Set(tree.cut(cut)).size).toBeLessThan(20);
});

test("carries a number of clusters to a new metric, and a height only to the same tree", async () => {
  const [tree, doubled, shorter] = await Promise.all([treeOf(0, 1, 5), treeOf(0, 2, 10), treeOf(0, 1)]);
  expect(carryCut({ height: 2 }, tree, tree)).toEqual({ height: 2 });
  expect(carryCut({ height: 2 }, tree, doubled)).toBeUndefined();
  expect(carryCut({ k: 3 }, tree, doubled)).toEqual({ k: 3 });
  expect(carryCut({ k: 3 }, tree, shorter)).toBeUndefined();
});
