import { cluster } from "@primlink/core";
import { euclidean } from "@primlink/metric-euclidean";
import { cutSuite } from "@primlink/testing";
import { expect, test } from "vitest";
import plugin, { dbscan } from "../src/index.js";

const ITEMS = [0, 1, 2, 3, 10, 11, 12, 13, 50];
const treeOf = (options) => cluster(ITEMS, { metric: euclidean(), minSamples: 3, ...options });

for (const { name, run } of cutSuite(dbscan({ height: 1, border: false }))) test(name, run);

test("the plugin lists the cut", () => {
  expect(plugin.cuts).toEqual([dbscan]);
});

test.each([undefined, 1, 5])("the core items need only the tree, with the ceiling %s", async (maxHeight) => {
  const tree = await treeOf({ maxHeight });
  expect([...tree.cut(dbscan({ height: 1, border: false }))]).toEqual([-1, 0, 0, -1, -1, 1, 1, -1, -1]);
});

test("a lone core item is a cluster", async () => {
  const tree = await cluster([0, 1, 2, 9], { metric: euclidean(), minSamples: 3 });
  expect([...tree.cut(dbscan({ height: 1, border: false }))]).toEqual([-1, 0, -1, -1]);
});

test("border items are never left as noise unasked", async () => {
  const tree = await treeOf();
  expect(() => tree.cut(dbscan({ height: 1 }))).toThrow("border: false");
});

test("a height is needed, and one under the ceiling", async () => {
  expect(() => dbscan()).toThrow("needs `height`");
  const tree = await treeOf({ maxHeight: 1 });
  expect(() => tree.cut(dbscan({ height: 2, border: false }))).toThrow("ceiling of 1");
});
