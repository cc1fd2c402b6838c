import type { Dendrogram } from "@primlink/core";
import { accumulate, distinctHeights, firstAtLeast, forEachMerge } from "./merges.js";

/** What a cut gives at each distinct height. The arrays are by level, but for `gaps`. */
export interface Tally {
  readonly heights: Float64Array;
  /** By position in Prim's order: the level of the edge there. For one at Infinity, that is past the last. */
  readonly gaps: Int32Array;
  /** How many merges there are up to it, and how many items these have taken in. */
  readonly merges: Float64Array;
  readonly joined: Float64Array;
  readonly largest: Int32Array;
  /** The position in Prim's order of one of its merges: of several, that whose smaller side is largest. */
  readonly splits: Int32Array;
}

/** Counts up the merges of a tree by level. */
export function tally(tree: Dendrogram): Tally {
  const heights = distinctHeights(tree.heights);
  const [merges, joined] = [0, 1].map(() => new Float64Array(heights.length));
  const [largest, splits, runts] = [0, 1, 2].map(() => new Int32Array(heights.length));
  const gaps = new Int32Array(tree.size).map((_, position) => firstAtLeast(heights, tree.heights[position]));
  forEachMerge(gaps, (start, split, end) => {
    const level = gaps[split];
    if (level === heights.length) return;
    merges[level]++;
    joined[level] += Number(split - start === 1) + Number(end - split === 1);
    largest[level] = Math.max(largest[level], end - start);
    const runt = Math.min(split - start, end - split);
    if (runt <= runts[level]) return;
    runts[level] = runt;
    splits[level] = split;
  });
  for (let level = 1; level < heights.length; level++)
    largest[level] = Math.max(largest[level], largest[level - 1]);
  return { heights, gaps, merges: accumulate(merges), joined: accumulate(joined), largest, splits };
}
