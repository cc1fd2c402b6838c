import { cluster, findNeighbours, spanningForest, spanningTree } from "@primlink/core";
import { sparse } from "@primlink/engine-sparse";
import { expect } from "vitest";

const engine = sparse();
export const bind = (metric, items) => metric.bind(items, String);
const sorted = ({ heights }) => heights.toSorted();

/** The same distances, looked up and with no geometry, so that Prim's algorithm is quick to run again. */
export function tabulate({ size, distance }) {
  const table = new Float64Array(size * size);
  for (let i = 0; i < size; i++)
    for (let j = 0; j < i; j++) table[i * size + j] = table[j * size + i] = distance(i, j);
  return { size, distance: (i, j) => table[i * size + j] };
}

/** The engine must be the one that runs, and give Prim's very heights. */
export async function expectSameTree(items, metric, table, options) {
  const found = await cluster(items, { ...options, metric, engine });
  const expected = await cluster(table, options);
  expect(found.engine).toBe("sparse");
  expect(sorted(found)).toEqual(sorted(expected));
  expect(found.cores).toEqual(expected.cores);
  return expected;
}

/** Ceilings that are heights of the tree itself, where an edge is most easily lost. */
export function ceilingsOf({ heights }) {
  const levels = [...new Set(heights.toSorted())].filter(Number.isFinite);
  return [0, 0.2, 0.6].map((share) => levels[Math.floor(share * levels.length)]);
}

export async function expectSameNeighbours(dissimilarity, table, query) {
  const expected = await findNeighbours({ dissimilarity: table }, query);
  expect(await findNeighbours({ dissimilarity }, query, { engines: [engine], engine })).toEqual(expected);
}

/** With the trees of the two sides, the edges across must hold the whole tree. */
export async function expectSameAcross(problem, table) {
  const { split, maxHeight, cores } = problem;
  const within = {
    ...table,
    distance: (i, j) => (i < split === j < split ? table.distance(i, j) : Infinity),
  };
  const parts = [
    await spanningTree(problem, { engine }),
    await spanningTree({ dissimilarity: within, maxHeight, cores }),
  ];
  const whole = await spanningTree({ dissimilarity: table, maxHeight, cores });
  expect(sorted(spanningForest(table.size, parts))).toEqual(sorted(whole));
}
