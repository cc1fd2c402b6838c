import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cluster, createDendrogram, findNeighbours, prim } from "../src/index.js";
import { dissimilarityOf, edgesOf, forAll, tableOf, tables, treeOf } from "./inputs.js";
import { ascending, isPrimOrder, range } from "./naive.js";
import { refusal } from "./refusal.js";

const coresOf = (table: number[][], minSamples: number) => table.map((row) => ascending(row)[minSamples - 1]);

/** Checks the cores and the order that some way of clustering gives, against their definitions. */
const checkReachability = (build) =>
  forAll(fc.tuple(tables, fc.nat()), async ([table, count]) => {
    const minSamples = 1 + (count % table.length);
    const cores = coresOf(table, minSamples);
    const tree = await build(table, minSamples);
    expect([tree.minSamples, ...tree.cores]).toEqual([minSamples, ...cores]);
    const reach = tableOf(table.length, (i, j) => Math.max(cores[i], cores[j], table[i][j]));
    expect(isPrimOrder(reach, tree)).toBe(true);
  });

describe("minSamples gives the tree of the mutual reachability", () => {
  it("for any dissimilarity", () =>
    checkReachability((table, minSamples) => cluster(dissimilarityOf(table), { minSamples })));

  it("for a graph with loops and repeated edges, whose absent pairs are at Infinity", () =>
    checkReachability((table, minSamples) => {
      const triples = table.flatMap((row, i) =>
        row.flatMap((height, j) => (height < Infinity ? [[i, j, height]] : [])),
      );
      const geometry = { kind: "graph", edges: edgesOf(triples) } as const;
      return cluster({ ...dissimilarityOf(table), geometry }, { minSamples });
    }));

  it("on an engine that knows nothing of cores, even one made from Prim's", () => {
    const engine = {
      ...prim,
      name: "old",
      run: ({ dissimilarity }, context) => prim.run({ dissimilarity }, context),
    };
    return checkReachability((table, minSamples) => cluster(dissimilarityOf(table), { minSamples, engine }));
  });
});

it("has another engine stand in for a named one that needs a geometry and knows no cores", async () => {
  const values = [0, 1, 3, 10];
  const geometry = { kind: "points", dimensions: 1, writePoint() {} } as const;
  const line = { size: 4, distance: (i, j) => Math.abs(values[i] - values[j]), geometry };
  const engine = {
    name: "line",
    cost: (problem) => problem.dissimilarity.geometry && 0,
    run: () => undefined,
  };
  const notes = [];
  const tree = await cluster(line, {
    engine,
    minSamples: 3,
    onProgress: ({ note }) => note && notes.push(note),
  });
  expect([tree.engine, ...tree.heights]).toEqual(["prim", 0, 3, 3, 9]);
  expect(notes).toEqual([expect.stringContaining("cannot take minSamples")]);
});

it.each([0, 4, 1.5, "2"])("refuses a minSamples of %o for three items", (minSamples) =>
  expect(treeOf([1, 2, 4], { minSamples })).rejects.toEqual(refusal("BAD_OPTION", "from 1 to 3")),
);

it("keeps the cores in a copy and in a subtree", async () => {
  const tree = await treeOf([40, 0, 1, 3, 41, 45], { minSamples: 2 });
  expect(createDendrogram(structuredClone({ ...tree })).cores).toEqual(tree.cores);
  const side = tree.root.children.find(({ members }) => members.includes(1));
  expect([tree.subtree(side).minSamples, ...tree.subtree(side).cores]).toEqual([2, 1, 1, 2]);
});

it("finds neighbours by distance and then by index, with −1 where there are too few", () =>
  forAll(
    fc.tuple(tables, fc.nat(5), fc.nat(5), fc.option(fc.nat(), { nil: undefined })),
    async ([table, skipped, more, at]) => {
      const from = at === undefined ? undefined : 1 + (at % table.length);
      const ranks = [skipped + 1, skipped + 1 + more] as const;
      const expected = range(table.length)
        .slice(from)
        .flatMap((item) => {
          const others = range(from ?? table.length).filter((other) => other !== item);
          others.sort((a, b) => table[item][a] - table[item][b] || a - b);
          return range(more + 1).map((rank) => others[skipped + rank] ?? -1);
        });
      const { items } = await findNeighbours({ dissimilarity: dissimilarityOf(table) }, { ranks, from });
      expect([...items]).toEqual(expected);
    },
  ));
