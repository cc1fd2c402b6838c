import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { prim, spanningForest } from "../src/index.js";
import { dissimilarityOf, edgesOf, forAll, tables } from "./inputs.js";
import { agglomerate, ascending, range } from "./naive.js";
import { refusal } from "./refusal.js";

const triplesOf = (table: number[][]) => table.flatMap((row, i) => range(i).map((j) => [i, j, row[j]]));

describe("spanningForest", () => {
  it("has the finite heights of the agglomeration", () =>
    forAll(tables, (table) => {
      const { heights } = spanningForest(table.length, [edgesOf(triplesOf(table))]);
      const expected = agglomerate(table).map(({ height }) => height);
      expect(ascending(heights)).toEqual(expected.filter(Number.isFinite));
    }));

  it("gives the same forest when parts are folded in one by one, in any order", () =>
    forAll(fc.tuple(tables, fc.array(fc.nat(3), { minLength: 5 })), ([table, parts]) => {
      const triples = triplesOf(table);
      let folded = edgesOf([]);
      for (const part of range(4)) {
        const edges = edgesOf(triples.filter((_, e) => parts[e % parts.length] === part).reverse());
        folded = spanningForest(table.length, [spanningForest(table.length, [edges]), folded]);
      }
      expect(folded).toEqual(spanningForest(table.length, [edgesOf(triples)]));
    }));

  it("breaks ties as prim does", () =>
    forAll(tables, async (table) => {
      const context = { describe: String, checkpoint: () => undefined };
      const tree = await prim.run({ dissimilarity: dissimilarityOf(table) }, context);
      expect(spanningForest(table.length, [tree])).toEqual(
        spanningForest(table.length, [edgesOf(triplesOf(table))]),
      );
    }));

  it("refuses an edge to an item that is not there, or with no length", () => {
    expect(() => spanningForest(2, [edgesOf([[0, 2, 1]])])).toThrow(refusal("BAD_ITEMS"));
    expect(() => spanningForest(2, [edgesOf([[0, 1, Number.NaN]])])).toThrow(refusal("BAD_DISTANCE"));
  });
});
