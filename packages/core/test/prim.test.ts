import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cluster, prim } from "../src/index.js";
import { dissimilarityOf, forAll, graphOf, tableOf, tables } from "./inputs.js";
import { agglomerate, ascending, isPrimOrder, range } from "./naive.js";
import { refusal } from "./refusal.js";

const context = { describe: String, checkpoint: () => undefined };

/** Runs prim, and lists the pairs that it measured. */
async function watch(table: number[][], split?: number, checkpoint = context.checkpoint) {
  const pairs: string[] = [];
  const distance = (i, j) => {
    pairs.push(ascending([i, j]).join());
    return table[i][j];
  };
  const edges = await prim.run(
    { dissimilarity: { size: table.length, distance }, split },
    { ...context, checkpoint },
  );
  return { pairs: pairs.sort(), edges };
}

const pairsOf = (size: number) => range(size).flatMap((j) => range(j).map((i) => [i, j]));

describe("prim", () => {
  it("measures each pair once", () =>
    forAll(tables, async (table) => {
      expect((await watch(table)).pairs).toEqual(pairsOf(table.length).map(String).sort());
    }));

  it("is not asked again by cluster", async () => {
    let calls = 0;
    await cluster(range(100), { metric: () => ++calls });
    expect(calls).toBe(4950);
  });

  it("finds the same edges however often it is paused", () =>
    forAll(tables, async (table) => {
      expect(await watch(table, undefined, () => Promise.resolve())).toEqual(await watch(table));
    }));

  it("gives a metric the same tree as its dissimilarity", () =>
    forAll(tables, async (table) => {
      const { order, heights, attachedTo } = await cluster(dissimilarityOf(table));
      const tree = await cluster(range(table.length), { metric: (a, b) => table[a][b] });
      expect(tree).toMatchObject({ order, heights, attachedTo });
    }));

  it.each([Number.NaN, undefined, null, -1, -Infinity, "900", 900n, true, [900]].map((value) => [value]))(
    "names both items when a distance is %o, even one that is not in the tree",
    async (value) => {
      const distance = (a, b) => (a * b === 3 * 7 ? value : Math.abs(a - b));
      const error = refusal("BAD_DISTANCE", "between row 3 and row 7", { items: [3, 7] });
      await expect(cluster(range(9), { metric: distance })).rejects.toEqual(error);
      await expect(cluster({ size: 9, distance })).rejects.toEqual(error);
    },
  );

  it("takes −0 for 0", async () => {
    expect([...(await cluster(range(3), { metric: () => -0 })).heights]).toEqual([0, 0, 0]);
  });

  it("passes on what a metric throws", async () => {
    const error = new Error("no such city");
    const metric = () => {
      throw error;
    };
    await expect(cluster(range(3), { metric })).rejects.toBe(error);
  });
});

describe("prim with a split", () => {
  const splitTables = fc
    .tuple(tables, fc.nat())
    .filter(([table]) => table.length > 1)
    .map(([table, pick]) => ({ table, split: 1 + (pick % (table.length - 1)) }));

  it("measures each pair across the split once, and no other", () =>
    forAll(splitTables, async ({ table, split }) => {
      const across = pairsOf(table.length).filter(([i, j]) => i < split && j >= split);
      expect((await watch(table, split)).pairs).toEqual(across.map(String).sort());
    }));

  it("finds the tree that it would if the other pairs were at Infinity", () =>
    forAll(splitTables, async ({ table, split }) => {
      const across = tableOf(table.length, (i, j) => (i < split && j >= split ? table[i][j] : Infinity));
      const { edges } = await watch(table, split);
      expect(ascending(edges.heights)).toEqual(agglomerate(across).map(({ height }) => height));
      expect(edges).toEqual((await watch(across)).edges);
    }));

  it.each([0, 4, 1.5])("refuses a split of %d among three items", async (split) => {
    await expect(watch(tableOf(3, Math.max), split)).rejects.toEqual(refusal("BAD_OPTION", "split"));
  });
});

describe("prim on a graph", () => {
  const graphs = fc.integer({ min: 1, max: 14 }).chain((size) => {
    const edge = fc.tuple(fc.nat(size - 1), fc.nat(size - 1), fc.constantFrom(0, 1, 2, 3, 1e200, Infinity));
    return fc.tuple(fc.constant(size), fc.array(edge, { maxLength: 30, size: "max" }), fc.nat(size - 1));
  });

  it("reads only the edges, with loops, repeats and gaps among them", () =>
    forAll(graphs, async ([size, edges, start]) => {
      const between = (i, j) => edges.filter(([a, b]) => Math.min(a, b) === i && Math.max(a, b) === j);
      const table = tableOf(size, (i, j) => Math.min(...between(i, j).map(([, , height]) => height)));
      expect(isPrimOrder(table, await cluster(graphOf(size, edges), { start }))).toBe(true);
    }));

  it("joins components at Infinity, and every cut stays valid", async () => {
    const tree = await cluster(
      graphOf(4, [
        [0, 2, 1],
        [1, 3, 2],
      ]),
    );
    expect(tree.root.height).toBe(Infinity);
    expect([...tree.cut({ height: Number.MAX_VALUE })]).toEqual([0, 1, 0, 1]);
    expect([...tree.cut({ k: 2 })]).toEqual([0, 1, 0, 1]);
    expect([...tree.cut({ height: Infinity })]).toEqual([0, 0, 0, 0]);
  });

  it.each([
    [[1, 3, 1], refusal("BAD_ITEMS", "Edge 1 joins 1 and 3")],
    [[-1, 2, 1], refusal("BAD_ITEMS", "Edge 1 joins -1 and 2")],
    [[2, 1, Number.NaN], refusal("BAD_DISTANCE", "row 1 and row 2")],
    [[1, 2, -1], refusal("BAD_DISTANCE", "row 1 and row 2")],
  ])("refuses the edge %o", async (edge, error) => {
    await expect(cluster(graphOf(3, [[0, 1, 1], edge]))).rejects.toEqual(error);
  });
});
