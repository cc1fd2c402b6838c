import { expect, test } from "vitest";
import { partitionOf } from "../../src/clusters/partition.js";
import { treeOf } from "../trees.js";

test("gathers each cluster and ranks them by size", async () => {
  const { count, sizes, membersOf, ranked } = partitionOf(await treeOf(0, 10, 11, 13, 30, 31), {
    height: 2,
  });
  expect(count).toBe(3);
  expect([...sizes]).toEqual([1, 3, 2]);
  expect([...membersOf(1)]).toEqual([1, 2, 3]);
  expect([...ranked]).toEqual([1, 2, 0]);
});

test("counts noise apart", async () => {
  const { noise, sizes } = partitionOf(await treeOf(0, 1, 10, 11, 99), { minSize: 2, noise: true });
  expect([noise, ...sizes]).toEqual([1, 2, 2]);
});
