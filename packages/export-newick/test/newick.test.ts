import { cluster, createDendrogram } from "@primlink/core";
import { euclidean } from "@primlink/metric-euclidean";
import { exporterSuite, seededRandom } from "@primlink/testing";
import { expect, test } from "vitest";
import plugin, { newick, toNewick } from "../src/index.js";
import { readNewick } from "./read-newick.js";

const treeOf = (items, labels?) => cluster(items, { metric: euclidean(), labels });
const readLabels = (text) => readNewick(text).map((leaf) => leaf.label);
const byTens = (a, b) => (Math.floor(a / 10) === Math.floor(b / 10) ? Math.abs(a - b) : Infinity);

for (const { name, run } of exporterSuite(newick(), { readLabels })) test(name, run);

test("the plugin lists the exporter", () => {
  expect(plugin.exporters).toEqual([newick]);
});

test("a node's distance to its leaves is its merge height", async () => {
  expect(toNewick(await treeOf([2, 9, 10], ["a", "b", "c"]))).toBe("(a:7,(b:1,c:1):6);\n");
});

test("halve makes the path between two leaves their merge height", async () => {
  expect(toNewick(await treeOf([2, 9, 10]), { halve: true })).toBe("(1:3.5,(2:0.5,3:0.5):3);\n");
});

test("the leaves come in Prim's order, all as deep as the root is high", async () => {
  const random = seededRandom(1);
  const tree = await treeOf(Array.from({ length: 300 }, () => [random(), Math.floor(5 * random())]));
  const leaves = readNewick(toNewick(tree));
  expect(leaves.map((leaf) => leaf.label - 1)).toEqual([...tree.order]);
  for (const { depth } of leaves) expect(depth).toBeCloseTo(tree.root.height, 13);
});

test.each([0.1 + 0.2, Math.PI * 1e200, Math.PI * 1e-200])("the length %d keeps every digit", async (gap) => {
  expect(readNewick(toNewick(await treeOf([0, gap])))[0].depth).toBe(gap);
});

test("one leaf is a tree", async () => {
  expect(toNewick(await treeOf([5], ["only"]))).toBe("(only:0);\n");
});

test("groups at Infinity get a number that reads as Infinity, and never NaN", async () => {
  const tree = await cluster([1, 2, 10, 20], { metric: byTens });
  expect(toNewick(tree)).toBe("(((1:1,2:1):1e999,3:1e999):0,4:1e999);\n");
  expect(toNewick(tree, { infinity: 5 })).toBe("(((1:1,2:1):4,3:5):0,4:5);\n");
  expect(() => toNewick(tree, { infinity: 0.5 })).toThrow(/at least 1, the highest finite merge/);
});

test("a chain of 200,000 leaves is written whole", () => {
  const order = Int32Array.from({ length: 200_000 }, (_, i) => i);
  const heights = Float64Array.from(order, (i) => Math.max(2 * i - 1, 0));
  const leaves = readNewick(
    toNewick(createDendrogram({ order, heights, attachedTo: order.map((i) => i - 1) })),
  );
  expect(leaves).toHaveLength(200_000);
  expect(new Set(leaves.map((leaf) => leaf.depth))).toEqual(new Set([399_997]));
});

test("strict quotes an underscore, which is bare by default", async () => {
  const tree = await treeOf([0, 1], ["sample_12", "b"]);
  expect(toNewick(tree)).toBe("(sample_12:1,b:1);\n");
  expect(toNewick(tree, { strict: true })).toBe("('sample_12':1,b:1);\n");
});
