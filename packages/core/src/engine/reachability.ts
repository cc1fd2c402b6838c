import { checkDistance, type DescribeItem } from "../errors.js";
import type { Dissimilarity } from "../metric/dissimilarity.js";
import type { Cores } from "./engine.js";

/** max(core(a), core(b), d(a, b)), on which single linkage is HDBSCAN*'s hierarchy. With no cores it is d. */
export function mutualReachability(
  dissimilarity: Dissimilarity,
  cores: Cores | undefined,
  describe: DescribeItem,
): Dissimilarity {
  if (!cores) return dissimilarity;
  const { size, distance } = dissimilarity;
  const { heights } = cores;
  return {
    size,
    distance: (i, j) => Math.max(heights[i], heights[j], checkDistance(distance(i, j), i, j, describe)),
  };
}
