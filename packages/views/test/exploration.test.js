import { createDendrogram } from "@primlink/core";
import { expect, test } from "vitest";
import { explore } from "../src/exploration.js";
import { cluster, treeOf } from "./trees.js";

test("opens below the substantial split, not at the outlier's", async () => {
  const { partition } = explore(await treeOf(0, 1, 2, 10, 11, 12, 500));
  expect([...partition.value.sizes]).toEqual([3, 3, 1]);
});

test.each([[[5]], [[5, 5, 5]]])("opens on %j as one cluster", async (values) => {
  expect(explore(await treeOf(...values)).partition.value.count).toBe(1);
});

test("a selected item's cluster follows the cut", async () => {
  const { adjustCut, selected, highlight } = explore(await treeOf(0, 1, 4, 20), { cut: { k: 2 } });
  selected.value = { kind: "item", item: 1 };
  expect([...highlight.value]).toEqual([0, 1, 2]);
  adjustCut({ k: 3 });
  expect([...highlight.value]).toEqual([0, 1]);
});

test("the user's first change replaces the opening cut, and later ones add to it", async () => {
  const { cut, adjustCut } = explore(await treeOf(0, 1, 4, 20), { cut: { minSize: 2 } });
  adjustCut({ height: 2 });
  expect(cut.value).toEqual({ height: 2, noise: false });
  adjustCut({ minSize: 2 });
  adjustCut({ height: undefined });
  adjustCut({ minSize: undefined });
  expect(cut.value).toEqual({ minSize: 2, noise: false });
});

test("a step highlights the items attached so far", async () => {
  const { step, highlight } = explore(await treeOf(0, 9, 1));
  step.value = 1;
  expect([...highlight.value]).toEqual([0, 2]);
});

test("below a ceiling it opens there, and a cut above is refused with its cause", async () => {
  const { cut, adjustCut, refusal } = explore(await cluster([0, 1, 4, 20], { maxHeight: 2 }));
  adjustCut({ k: 2 });
  expect(cut.value).toEqual({ height: 2 });
  expect(refusal.value).toContain("ceiling");
  adjustCut({ height: 0.5 });
  expect([cut.value.height, refusal.value]).toEqual([0.5, undefined]);
});

test("a cluster that is no range of Prim's order is selected whole, and its cut has no line", async () => {
  const cut = { name: "odd", options: {}, divide: () => ({ clusters: Int32Array.of(0, 1, 0, -1) }) };
  const { select, highlight, cutHeight, overview } = explore(await treeOf(0, 1, 4, 20), { cut });
  select({ kind: "cluster", item: 2 });
  expect([...highlight.value]).toEqual([0, 2]);
  expect([cutHeight.value, overview.value[0].height]).toEqual([undefined, 3]);
});

test("a chain is highlighted until something else is selected", async () => {
  const { select, chainTo, highlight, chain } = explore(await treeOf(0, 4, 1, 20), { cut: { k: 4 } });
  select({ kind: "item", item: 1 });
  chainTo(0);
  expect([...highlight.value]).toEqual([1, 2, 0]);
  select({ kind: "item", item: 3 });
  expect([chain.value, ...highlight.value]).toEqual([undefined, 3]);
});

test("a tree with changes opens coloured by them, and its clusters are found by name", async () => {
  const names = { height_1: { names: ["82", "7"], changes: [{ cluster: "7", change: "new" }] } };
  const tree = createDendrogram({ ...(await treeOf(0, 1, 9)), names });
  const { colouring, query, matches } = explore(tree, { cuts: [{ height: 1 }] });
  expect(colouring.value.legend.map(({ text, count }) => [text, count])).toEqual([
    ["new", 1],
    ["unchanged", 2],
  ]);
  query.value = "Cluster 82";
  expect([...matches.value]).toEqual([0, 1]);
});

test("a retired name finds the cluster that it is now in, and a bare name gives way to other text", async () => {
  const retired = [{ name: "2", into: "cluster_81" }, { name: "19" }];
  const names = { height_1: { names: ["cluster_81", "7"], retired } };
  const tree = createDendrogram({ ...(await treeOf(0, 1, 9)), names });
  const { query, matches, foundName } = explore(tree, { cuts: [{ height: 1 }] });
  const find = (text) => {
    query.value = text;
    return [foundName.value.fate, ...matches.value];
  };
  expect(["cluster 2", "2", "7", "CLUSTER_81", "cluster 19"].map(find)).toEqual([
    ["Cluster 2 has merged into cluster_81.", 0, 1],
    ["Cluster 2 has merged into cluster_81.", 1],
    [undefined, 2],
    [undefined, 0, 1],
    ["Cluster 19 is gone."],
  ]);
});

test("opens on the clusters in focus, where an item of noise stands for itself", async () => {
  const cut = { name: "odd", options: {}, divide: () => ({ clusters: Int32Array.of(0, 0, 1, -1, -1) }) };
  const tree = await treeOf(0, 1, 9, 20, 40);
  expect([...explore(tree, { cut, focus: [1, 3] }).highlight.value]).toEqual([0, 1, 3]);
  expect([...explore(tree, { cut, focus: [1] }).framed.value.items]).toEqual([0, 1]);
});

test("the run's own cut comes back when its numbers are typed again", async () => {
  const columns = { filled: Float64Array.of(0, 0, 1) };
  const options = { height: 1, minSize: 2 };
  const filled = { name: "", ...options, options, divide: () => ({ clusters: new Int32Array(3), columns }) };
  const { cut, adjustCut } = explore(await treeOf(0, 1, 9), { cuts: [filled] });
  adjustCut({ height: 2 });
  expect(cut.value).toMatchObject({ height: 2, minSize: 2 });
  adjustCut({ height: 1 });
  expect(cut.value).toBe(filled);
});
