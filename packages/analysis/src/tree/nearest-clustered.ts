import {
  type Binding,
  type Dissimilarity,
  findNeighbours,
  type Items,
  isMatrix,
  type Neighbours,
  type Problem,
  pickItems,
  type RunOptions,
  toArray,
} from "@primlink/core";
import { among } from "./among.js";

/** By item, the nearest item that is in a cluster; for such an item, itself. Where there is none: −1, at Infinity. */
export async function nearestClustered(
  binding: Binding,
  clusters: Int32Array,
  options: RunOptions,
): Promise<Neighbours> {
  const all = clusters.map((_, item) => item);
  const [clustered, noise] = [
    all.filter((item) => clusters[item] >= 0),
    all.filter((item) => clusters[item] < 0),
  ];
  const items = all.map((item) => (clusters[item] < 0 ? -1 : item));
  const distances = Float64Array.from(items, (item) => (item < 0 ? Infinity : 0));
  if (clustered.length === 0 || noise.length === 0) return { items, distances };

  // Of equally near items an engine takes the first. In this order that does not depend on the order of the rows.
  all.set(clustered.sort(byIdentity(binding)));
  all.set(noise, clustered.length);
  const describe = (item: number) => binding.describe(all[item]);
  const query = { ranks: [1, 1], from: clustered.length } as const;
  const found = await findNeighbours(reorder(binding.problem, all, describe), query, {
    ...options,
    describe,
  });
  for (const [index, item] of noise.entries()) {
    if (found.distances[index] === Infinity) continue;
    [items[item], distances[item]] = [all[found.items[index]], found.distances[index]];
  }
  return { items, distances };
}

/** Orders items by their labels, and then by what they hold. */
function byIdentity({ labels, problem: { source } }: Binding): (a: number, b: number) => number {
  const contentOf = contentReader(source?.items ?? []);
  return (a, b) => compare(labels?.[a], labels?.[b]) || compare(contentOf(a), contentOf(b));
}

function contentReader(items: Items<unknown>): (item: number) => unknown {
  const list = isMatrix(items) ? toArray(items) : items;
  return (item) => list[item];
}

/** Compares plain data entry by entry. It looks no deeper than a record's lists, so a cycle does no harm. */
function compare(a: unknown, b: unknown, depth = 3): number {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b || a instanceof Date)
    return (a as number) < (b as number) ? -1 : +((a as number) > (b as number));
  if (depth === 0) return 0;
  const [ours, theirs] = [a, b].map(
    (value) => ("length" in value ? value : Object.values(value)) as ArrayLike<unknown>,
  );
  for (let at = 0; at < Math.min(ours.length, theirs.length); at++) {
    const order = compare(ours[at], theirs[at], depth - 1);
    if (order !== 0) return order;
  }
  return ours.length - theirs.length;
}

/** Engines search the items from some index on among those before it, so the metric is bound again in that order. */
function reorder(
  { dissimilarity, source }: Problem,
  order: Int32Array,
  describe: Binding["describe"],
): Problem {
  if (!source) return { dissimilarity: permute(dissimilarity, order) };
  const items = pickItems(source.items, order) as Items<never>;
  return {
    // Bound again, a costly metric would forget what it has measured.
    dissimilarity:
      dissimilarity.costly && !dissimilarity.geometry
        ? among(dissimilarity, order)
        : source.metric.bind(items, describe, dissimilarity.learnt),
    source: { ...source, items },
  };
}

function permute(dissimilarity: Dissimilarity, order: Int32Array): Dissimilarity {
  const { size, geometry } = dissimilarity;
  const permuted = among(dissimilarity, order);
  if (geometry?.kind !== "graph") return permuted;
  const places = new Int32Array(size);
  for (const [place, item] of order.entries()) places[item] = place;
  const [from, to] = [geometry.edges.from, geometry.edges.to].map((ends) => ends.map((item) => places[item]));
  return { ...permuted, geometry: { kind: "graph", edges: { ...geometry.edges, from, to } } };
}
