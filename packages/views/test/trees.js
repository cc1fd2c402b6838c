import { cluster as clusterWith } from "@primlink/core";
import { euclidean } from "@primlink/metric-euclidean";
import { randomInt, randomLcg } from "d3-random";

/** The tree of some points, or of a dissimilarity. */
export const cluster = (input, options) =>
  clusterWith(input, Array.isArray(input) ? { metric: euclidean(), ...options } : options);

/** The tree of some numbers on a line. */
export const treeOf = (...values) => cluster(values);

/** Seeded points on a small grid, so with many ties and duplicates. */
export function gridPoints(count, side, seed = 1) {
  const coordinate = randomInt.source(randomLcg(seed))(side);
  return Array.from({ length: count }, () => [coordinate(), coordinate()]);
}
