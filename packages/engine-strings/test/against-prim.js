import { findNeighbours, spanningForest, spanningTree } from "@primlink/core";
import { strings } from "@primlink/engine-strings";
import { expect } from "vitest";

export const bind = (metric, items) => metric.bind(items, (item) => `row ${item}`);

/** Measures every pair once, so that the many runs of Prim's algorithm are quick. */
function tabulate({ size, distance }) {
  const table = new Float64Array(size * size);
  for (let i = 0; i < size; i++)
    for (let j = 0; j < i; j++) table[i * size + j] = table[j * size + i] = distance(i, j);
  return { size, distance: (i, j) => table[i * size + j] };
}

const spell = ({ from, to, heights }) =>
  Array.from(
    heights,
    (height, e) => `${Math.min(from[e], to[e])}-${Math.max(from[e], to[e])} at ${height}`,
  ).sort();

/** The edges are Prim's own, but with cores, where copies hang from their originals and only the heights must agree. */
async function expectPrim(dissimilarity, table, settings, threads = 1) {
  const { size } = table;
  const { split, maxHeight = Infinity } = settings;
  const found = await spanningTree({ dissimilarity, ...settings }, { engine: strings(), threads });
  const expected = await spanningTree({ dissimilarity: table, ...settings, split: undefined });
  const lists = [found];
  if (split) {
    const distance = (i, j) => (i < split === j < split ? table.distance(i, j) : Infinity);
    lists.push(await spanningTree({ dissimilarity: { size, distance }, ...settings, split: undefined }));
  }
  const [forest, reference] = [spanningForest(size, lists), spanningForest(size, [expected])];
  const label = JSON.stringify({ ...settings, cores: settings.cores && "given" });
  expect(forest.heights.sort(), label).toEqual(reference.heights.sort());
  const capped = (cores) => cores?.map((core) => (core > maxHeight ? Infinity : core));
  expect(capped(found.cores), label).toEqual(capped(expected.cores));
  const reach = (i, j) => Math.max(table.distance(i, j), expected.cores?.[i] ?? 0, expected.cores?.[j] ?? 0);
  expect(
    found.heights.findIndex((height, e) => height < Infinity && height !== reach(found.from[e], found.to[e])),
  ).toBe(-1);
  return { found: spell(spanningForest(size, lists)), expected: spell(spanningForest(size, [expected])) };
}

/** Ceilings that are heights of the tree itself, where an edge is most easily lost. */
async function ceilingsOf(table) {
  const heights = (await spanningTree({ dissimilarity: table })).heights.filter(Number.isFinite).sort();
  return [...new Set([0, 0.3, 0.55, 0.9].map((share) => heights[Math.floor(share * heights.length)]))];
}

export async function expectAllSettings(dissimilarity, { needsCeiling = false } = {}) {
  const table = tabulate(dissimilarity);
  const { size } = table;
  const ceilings = await ceilingsOf(table);
  const cores = { heights: (await findNeighbours({ dissimilarity: table }, { ranks: [2, 2] })).distances };
  for (const maxHeight of needsCeiling ? ceilings : [undefined, ...ceilings]) {
    const { found, expected } = await expectPrim(dissimilarity, table, { maxHeight });
    if (!needsCeiling) expect(found).toEqual(expected);
  }
  for (const maxHeight of [needsCeiling ? ceilings.at(-1) : undefined, ceilings.at(-2) ?? 0]) {
    for (const settings of [{ minSamples: 4 }, { split: size - 9 }, { split: size >> 2, cores }])
      await expectPrim(dissimilarity, table, { ...settings, maxHeight });
  }
  if (needsCeiling) return;
  for (const query of [{ ranks: [1, 5] }, { ranks: [2, 3], from: size - 40 }, { ranks: [1, 4], from: 2 }]) {
    const [found, expected] = [
      await findNeighbours({ dissimilarity }, query, { engine: strings(), threads: 1 }),
      await findNeighbours({ dissimilarity: table }, query),
    ];
    expect(found, JSON.stringify(query)).toEqual(expected);
  }
}
