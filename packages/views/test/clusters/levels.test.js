import { expect, test } from "vitest";
import { heightOfCut, levelsOf, roundBetween, stepHeight } from "../../src/clusters/levels.js";
import { cluster, gridPoints, treeOf } from "../trees.js";

test.each([
  [0.734, 0.818, 0.78],
  [7, 8, 7],
  [1, 1 + 2 ** -52, 1],
  [1e200, 3e200, 2e200],
  [0, Infinity, 0],
])("a round number from %d up to %d is %d", (low, high, expected) => {
  expect(roundBetween(low, high)).toBe(expected);
});

test("a step passes one level, and stops at the ends", async () => {
  const tree = await treeOf(0, 1, 3, 7, 15);
  const countAfter = (steps) => new Set(tree.cut({ height: stepHeight(levelsOf(tree), 2, steps) })).size;
  expect([-Infinity, -1, 0, 1, Infinity].map(countAfter)).toEqual([5, 4, 3, 2, 1]);
});

test("the line of a cut by size gives the same clusters, so that a drag begins without a jump", async () => {
  const tree = await cluster(gridPoints(400, 60));
  for (const minSize of [2, 5, 20, 400]) {
    const height = heightOfCut(tree, levelsOf(tree), { minSize });
    expect(tree.cut({ height, minSize })).toEqual(tree.cut({ minSize }));
  }
});

test("the line of a cut by number lies between its merges", async () => {
  const tree = await treeOf(0, 1, 3, 7, 15);
  for (const k of [1, 2, 3, 4, 5]) {
    expect(tree.cut({ height: heightOfCut(tree, levelsOf(tree), { k }) })).toEqual(tree.cut({ k }));
  }
});
