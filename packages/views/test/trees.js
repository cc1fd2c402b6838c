import { cluster as clusterWith, createDendrogram } from "@primlink/core";
import { euclidean } from "@primlink/metric-euclidean";
import { randomInt, randomLcg } from "d3-random";

/** The tree of some points, or of a dissimilarity. */
export const cluster = (input, options) =>
  clusterWith(input, Array.isArray(input) ? { metric: euclidean(), ...options } : options);

/** The tree of some numbers on a line. */
export const treeOf = (...values) => cluster(values);

/** The same for many numbers in rising order, whose tree needs no search. */
export const chainOf = (values) =>
  createDendrogram({
    order: Int32Array.from(values.keys()),
    heights: Float64Array.from(values, (value, item) => value - (values[item - 1] ?? value)),
    attachedTo: Int32Array.from(values.keys(), (item) => item - 1),
  });

/** Seeded points on a small grid, so with many ties and duplicates. */
export function gridPoints(count, side, seed = 1) {
  const coordinate = randomInt.source(randomLcg(seed))(side);
  return Array.from({ length: count }, () => [coordinate(), coordinate()]);
}
