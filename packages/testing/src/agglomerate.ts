import type { Dendrogram, Dissimilarity } from "@primlink/core";
import { fail, isClose } from "./check.js";
import { pairs } from "./pairs.js";

/**
 * Throws unless a tree is the single-linkage tree of a dissimilarity, to rounding. It holds the tree against
 * the textbook algorithm, which takes cubic time: keep to a few hundred items.
 */
export function assertSingleLinkage(tree: Dendrogram, dissimilarity: Dissimilarity): void {
  if (tree.size !== dissimilarity.size) fail(`The tree has ${tree.size} items, not ${dissimilarity.size}.`);
  assertMinimal(tree, dissimilarity, agglomerate(dissimilarity));
}

/** A spanning tree whose edges are real and have the right heights is minimal, so all its cuts are right. */
export function assertMinimal(tree: Dendrogram, { distance }: Dissimilarity, merges: Float64Array): void {
  const { order, attachedTo, heights } = tree;
  for (let position = 1; position < tree.size; position++) {
    const [from, to, height] = [attachedTo[position], order[position], heights[position]];
    if (!isClose(height, distance(from, to))) {
      fail(`Items ${from} and ${to} are joined at ${height}, but their distance is ${distance(from, to)}.`);
    }
  }
  assertSameMerges(heights.subarray(1).toSorted(), merges);
}

export function assertSameMerges(found: Float64Array, expected: Float64Array): void {
  const wrong = expected.findIndex((height, merge) => !isClose(height, found[merge]));
  if (wrong >= 0)
    fail(`Merge ${wrong + 1} is at height ${found[wrong]}, but should be at ${expected[wrong]}.`);
}

/** The merge heights, lowest first, found by joining the two nearest clusters until one is left. */
export function agglomerate({ size, distance }: Dissimilarity): Float64Array {
  const between = Array.from({ length: size }, () => new Float64Array(size));
  for (const [i, j] of pairs(size)) between[i][j] = between[j][i] = distance(i, j);
  const clusters = [...between.keys()];
  return Float64Array.from({ length: size - 1 }, () => {
    let [kept, gone] = clusters;
    for (const a of clusters) {
      for (const b of clusters) if (a < b && between[a][b] < between[kept][gone]) [kept, gone] = [a, b];
    }
    const height = between[kept][gone];
    clusters.splice(clusters.indexOf(gone), 1);
    for (const other of clusters) {
      between[kept][other] = between[other][kept] = Math.min(between[kept][other], between[gone][other]);
    }
    return height;
  });
}
