import fc from "fast-check";
import { cluster } from "../src/index.js";
import { range } from "./naive.js";

/** Checks a property on the same seeded inputs every time. */
export function forAll<Input>(inputs: fc.Arbitrary<Input>, check: (input: Input) => unknown, numRuns = 200) {
  const property = fc.asyncProperty(inputs, async (input) => void (await check(input)));
  return fc.assert(property, { seed: 2019, numRuns });
}

export const tableOf = (size: number, distance: (i: number, j: number) => number) =>
  range(size).map((i) => range(size).map((j) => (i === j ? 0 : distance(Math.min(i, j), Math.max(i, j)))));

const sizes = fc.integer({ min: 1, max: 16 });

const exactly = <Value>(length: number, values: fc.Arbitrary<Value>) =>
  fc.array(values, { minLength: length, maxLength: length });

/** Any symmetric table of these values: there is no triangle inequality. */
const tablesOf = (values: fc.Arbitrary<number>) =>
  sizes.chain((size) =>
    exactly(size * size, values).map((cells) => tableOf(size, (i, j) => cells[i * size + j])),
  );

/** Manhattan distances on a small grid, so full of ties and duplicates, at some scale. */
const grids = fc
  .tuple(
    sizes.chain((size) => exactly(size, exactly(2, fc.nat(5)))),
    fc.constantFrom(1, 0.1, 1e200, 1e-200),
  )
  .map(([points, scale]) =>
    tableOf(
      points.length,
      (i, j) => scale * points[i].reduce((sum, x, c) => sum + Math.abs(x - points[j][c]), 0),
    ),
  );

/** Dissimilarities full of ties, duplicates, extreme scales and Infinity. */
export const tables = fc.oneof(
  grids,
  tablesOf(fc.nat(3)),
  tablesOf(fc.nat(40)),
  tablesOf(fc.constantFrom(0, 5e-324, 1e-200, 1, 1 + 2 ** -52, 1e200, Number.MAX_VALUE, Infinity)),
  tablesOf(fc.oneof({ arbitrary: fc.constant(Infinity), weight: 6 }, { arbitrary: fc.nat(3), weight: 1 })),
  tablesOf(fc.double({ min: 0, noNaN: true })),
);

export const dissimilarityOf = (table: number[][]) => ({
  size: table.length,
  distance: (i: number, j: number) => table[i][j],
});

/** Checks a property on the tree of each table, from any start. */
export function forAllTrees(
  check: (tree: Awaited<ReturnType<typeof cluster>>, table: number[][]) => unknown,
) {
  return forAll(fc.tuple(tables, fc.nat()), async ([table, start]) =>
    check(await cluster(dissimilarityOf(table), { start: start % table.length }), table),
  );
}

export const difference = (a: number, b: number) => Math.abs(a - b);

/** The tree of some numbers on a line. */
export const treeOf = (values: number[], options = {}) => cluster(values, { metric: difference, ...options });

export const edgesOf = (triples: number[][]) => ({
  from: Int32Array.from(triples, ([from]) => from),
  to: Int32Array.from(triples, ([, to]) => to),
  heights: Float64Array.from(triples, ([, , height]) => height),
});

/** An engine that returns what it is told to. */
export const engineOf = (name: string, cost: number | undefined, tree?: object) => ({
  name,
  cost: () => cost,
  run: () => tree,
});

/** A graph with no need of `distance`, which throws. */
export const graphOf = (size: number, triples: number[][]) => ({
  size,
  distance: () => {
    throw new Error("A graph is read from its edges.");
  },
  geometry: { kind: "graph", edges: edgesOf(triples) },
});
