import { cluster } from "@primlink/core";
import { euclidean } from "@primlink/metric-euclidean";
import { expect, test } from "vitest";
import { assign } from "../src/index.js";

const items = [0, 1, 2, 10, 11, 12, 40];
const tree = await cluster(items, { metric: euclidean() });
const clustersOf = async (newItems, cut) => [
  ...(await assign(newItems, { tree, items, metric: euclidean() })).cut(cut),
];

test("an item at exactly the cut's height joins, and one beyond it does not", async () => {
  expect(await clustersOf([-3, -3.001, 15, 41], { height: 3 })).toEqual([0, -1, 1, 2]);
});

test("a cut by k reaches as far as its lowest split", async () => {
  expect(await clustersOf([-8, -9, 48, 49], { k: 3 })).toEqual([0, -1, 2, -1]);
  expect(await clustersOf([-28, -29], { k: 2 })).toEqual([0, -1]);
  expect(await clustersOf([1e9], { k: 1 })).toEqual([0]);
});

test("runt pruning keeps a lone item with the cluster that it hangs from", async () => {
  expect(await clustersOf([-1000, 1000], { minSize: 3 })).toEqual([0, 1]);
  expect(await clustersOf([-1000, -5], { minSize: 3, height: 5 })).toEqual([-1, 0]);
});

test("with noise, an item next to noise or beyond its cluster's split has no cluster", async () => {
  expect(await clustersOf([-8, -9, 13, 39], { minSize: 3, noise: true })).toEqual([0, -1, 1, -1]);
});

test("an item at Infinity from all others joins nothing", async () => {
  const metric = (a, b) => (a < 0 || b < 0 ? Infinity : Math.abs(a - b));
  const found = await assign([-1], { tree, items, metric });
  expect([found.nearest[0], found.distances[0], found.cut({ k: 1 })[0]]).toEqual([0, Infinity, -1]);
});

test("a bad cut is refused as the tree refuses it", async () => {
  await expect(clustersOf([1], { k: 8 })).rejects.toMatchObject({ code: "BAD_CUT" });
});
