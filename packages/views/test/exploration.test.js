import { expect, test } from "vitest";
import { explore } from "../src/exploration.js";
import { treeOf } from "./trees.js";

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
