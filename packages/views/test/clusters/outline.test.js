import { expect, test } from "vitest";
import { leafSlot, outlineOf } from "../../src/clusters/outline.js";
import { chainOf, cluster, gridPoints, treeOf } from "../trees.js";

test("holds every node of the tree, each between its children", async () => {
  const tree = await cluster(gridPoints(200, 20));
  const { parents, heights, starts, ends, downward } = outlineOf(tree);
  const nodes = Array.from(downward, (slot) => [starts[slot], ends[slot], heights[slot]]);
  expect(nodes).toEqual(Array.from(tree.nodes(), ({ start, end, height }) => [start, end, height]));
  for (const slot of downward.subarray(1)) {
    const parent = parents[slot];
    expect(slot < parent ? ends[slot] : starts[slot]).toBe(parent / 2);
  }
});

test("takes one item, and a chain too deep for recursion", async () => {
  expect([...outlineOf(await treeOf(5)).downward]).toEqual([leafSlot(0)]);
  const chain = chainOf(Array.from({ length: 50_000 }, (_, i) => i * i));
  expect(outlineOf(chain).parents[leafSlot(49_999)]).toBe(2 * 49_999);
});
