import fc from "fast-check";
import { expect, it } from "vitest";
import { cluster, defineCut, partition } from "../src/index.js";
import { dissimilarityOf, edgesOf, engineOf, forAll, tableOf, tables, treeOf } from "./inputs.js";
import { isPrimOrder } from "./naive.js";
import { refusal } from "./refusal.js";

it("gives the full tree with every higher edge at Infinity", () =>
  forAll(fc.tuple(tables, fc.nat()), async ([table, at]) => {
    const maxHeight = table[0][at % table.length];
    const tree = await cluster(dissimilarityOf(table), { maxHeight });
    const lifted = tableOf(table.length, (i, j) => (table[i][j] > maxHeight ? Infinity : table[i][j]));
    expect(isPrimOrder(lifted, tree)).toBe(true);
    expect(tree.maxHeight).toBe(maxHeight < Infinity ? maxHeight : undefined);
  }));

const VALUES = [0, 1, 3, 10, 13, 40];
const halves = defineCut({
  name: "halves",
  description: "",
  create: () => ({ divide: (tree) => ({ clusters: tree.cut({ height: 0 }) }) }),
});

it.each([{ height: 3 }, { height: 1 }, { k: 3 }, { k: 5 }])("allows the cut %o", async (cut) => {
  expect((await treeOf(VALUES, { maxHeight: 3 })).cut(cut)).toEqual((await treeOf(VALUES)).cut(cut));
});

it.each([{ height: 3.5 }, { k: 2 }, { minSize: 2 }, { height: 1, minSize: 2 }, halves()])(
  "refuses the cut %o",
  async (cut) => {
    const tree = await treeOf(VALUES, { maxHeight: 3 });
    expect(() => tree.cut(cut)).toThrow(refusal("ABOVE_CEILING", "ceiling of 3"));
    expect(() => partition(tree, cut)).toThrow(refusal("ABOVE_CEILING"));
  },
);

it("takes a forest from an engine only under a ceiling, and never a cycle", async () => {
  const forest = engineOf("forest", 0, edgesOf([[0, 1, 1]]));
  expect([...(await treeOf([0, 1, 5], { engine: forest, maxHeight: 2 })).heights]).toEqual([0, 1, Infinity]);
  await expect(treeOf([0, 1, 5], { engine: forest })).rejects.toEqual(refusal("BAD_ENGINE"));
  const cycle = engineOf(
    "cycle",
    0,
    edgesOf([
      [0, 1, 1],
      [1, 0, 1],
    ]),
  );
  await expect(treeOf([0, 1, 5], { engine: cycle, maxHeight: 2 })).rejects.toEqual(refusal("BAD_ENGINE"));
});

it.each([-1, NaN, "2"])("refuses a ceiling of %o", (maxHeight) =>
  expect(treeOf(VALUES, { maxHeight })).rejects.toEqual(refusal("BAD_OPTION", "maxHeight")),
);
