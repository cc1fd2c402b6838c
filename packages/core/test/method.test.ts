import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cluster } from "../src/index.js";
import { dissimilarityOf, edgesOf, engineOf, forAll, forAllTrees, tables } from "./inputs.js";
import { agglomerate, ascending, components, gap, isPrimOrder, range } from "./naive.js";

describe("against a naive agglomeration", () => {
  it("has the same heights", () =>
    forAllTrees((tree, table) => {
      expect(ascending(tree.heights.subarray(1))).toEqual(agglomerate(table).map(({ height }) => height));
    }));

  it("has the same heights and partitions when the items are shuffled", () => {
    const shuffled = (size: number) => fc.shuffledSubarray(range(size), { minLength: size });
    return forAll(
      tables.chain((table) => fc.tuple(fc.constant(table), shuffled(table.length))),
      async ([table, items]) => {
        const tree = await cluster(dissimilarityOf(table));
        const other = await cluster(items, { metric: (a, b) => table[a][b] });
        expect(ascending(other.heights)).toEqual(ascending(tree.heights));
        for (const height of new Set(tree.heights)) {
          const clusters = tree.cut({ height });
          const expected = components(items.length, (i, j) => clusters[items[i]] === clusters[items[j]]);
          expect([...other.cut({ height })]).toEqual(expected);
        }
      },
    );
  });
});

describe("every cluster is a range of Prim's order", () => {
  it("gives an order that Prim's algorithm could have given", () =>
    forAllTrees((tree, table) => expect(isPrimOrder(table, tree)).toBe(true)));

  it("holds each cluster of the agglomeration, once its ties are all merged, as a node", () =>
    forAllTrees((tree, table) => {
      const ranges = [...tree.nodes()].map(({ start, end }) => ascending(tree.order.subarray(start, end)));
      const merges = agglomerate(table);
      const isAbsorbed = ({ height, members }, index) =>
        merges
          .slice(index + 1)
          .some((later) => later.height === height && later.members.includes(members[0]));
      for (const [index, merge] of merges.entries()) {
        if (!isAbsorbed(merge, index)) expect(ranges).toContainEqual(ascending(merge.members));
      }
    }));
});

describe("of equally long edges, the latest breaks first", () => {
  it("never makes a cluster of two items that only a third connects", async () => {
    const [c, a, b] = range(3);
    const table = [
      [0, 1, 1],
      [1, 0, 2],
      [1, 2, 0],
    ];
    const { root } = await cluster(dissimilarityOf(table));
    expect(root.children.map(({ members }) => [...members])).toEqual([[c, a], [b]]);
  });

  it.each([0, 1, 2])("never joins (0,0) and (4,4) without (2,2), from item %i", async (start) => {
    const points = [0, 2, 4].map((x) => [x, x]);
    const tree = await cluster(points, { metric: (p, q) => Math.hypot(p[0] - q[0], p[1] - q[1]), start });
    const [first, , last] = tree.cut({ k: 2 });
    expect(first).not.toBe(last);
  });

  it("leaves every node connected at its own height, with its sides exactly that far apart", () =>
    forAllTrees((tree, table) => {
      for (const { members, height, children } of tree.nodes()) {
        const pieces = components(members.length, (i, j) => table[members[i]][members[j]] <= height);
        expect(Math.max(...pieces)).toBe(0);
        if (!children) continue;
        expect(gap(table, children[0].members, children[1].members)).toBe(height);
        expect(tree.heights.subarray(children[1].start + 1, children[1].end)).not.toContain(height);
      }
    }));
});

describe("Prim's algorithm on a minimum spanning tree alone", () => {
  /** Kruskal's algorithm, with its ties broken by `ranks`, so that any of the minimum trees can come out. */
  function kruskal(table: number[][], ranks: number[]) {
    const pairs = table.flatMap((row, i) => range(i).map((j) => [i, j, row[j]]));
    const rank = ([i, j]: number[]) => ranks[(i * table.length + j) % ranks.length];
    let pieces = range(table.length);
    return pairs
      .sort((a, b) => (a[2] === b[2] ? rank(a) - rank(b) : a[2] - b[2]))
      .filter(([i, j]) => {
        const [kept, lost] = [pieces[i], pieces[j]];
        pieces = pieces.map((piece) => (piece === lost ? kept : piece));
        return kept !== lost;
      });
  }

  it("gives a Prim's order of the whole graph, whichever tree and start it is given", () =>
    forAll(fc.tuple(tables, fc.array(fc.nat(), { minLength: 7 }), fc.nat()), async ([table, ranks, pick]) => {
      const engine = engineOf("kruskal", 0, edgesOf(kruskal(table, ranks)));
      const start = pick % table.length;
      const tree = await cluster(dissimilarityOf(table), { engine, start });
      expect(tree.order[0]).toBe(start);
      expect(isPrimOrder(table, tree)).toBe(true);
    }));

  it("gives the same order however the tree's edges are listed", () =>
    forAll(tables, async (table) => {
      const edges = kruskal(table, [0]);
      const flipped = edges.map(([i, j, height]) => [j, i, height]).reverse();
      const [one, other] = await Promise.all(
        [edges, flipped].map((list) =>
          cluster(dissimilarityOf(table), { engine: engineOf("listed", 0, edgesOf(list)) }),
        ),
      );
      expect(other).toEqual(one);
    }));
});
