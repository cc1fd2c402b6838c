import { expect, it } from "vitest";
import { forAllTrees, treeOf } from "./inputs.js";
import { agglomerate, gap, range } from "./naive.js";

it("writes SciPy's rows", async () => {
  expect((await treeOf([0, 10, 1, 13])).toLinkage()).toEqual([
    [0, 2, 1, 2],
    [1, 3, 3, 2],
    [4, 5, 9, 4],
  ]);
});

it("replays as an agglomeration that agrees with every cut by k", () =>
  forAllTrees((tree, table) => {
    const linkage = tree.toLinkage();
    expect(linkage.map(([, , height]) => height)).toEqual(agglomerate(table).map(({ height }) => height));
    const unmerged = new Map(range(tree.size).map((item) => [item, [item]]));
    for (const [row, [first, second, height, size]] of linkage.entries()) {
      const [a, b] = [unmerged.get(first), unmerged.get(second)];
      expect([first < second, height, size]).toEqual([true, gap(table, a, b), a.length + b.length]);
      unmerged.set(tree.size + row, [...a, ...b]);
      unmerged.delete(first);
      unmerged.delete(second);
      const clusters = tree.cut({ k: unmerged.size });
      expect(clusters.filter((number) => number === clusters[a[0]]).length).toBe(size);
    }
  }));
