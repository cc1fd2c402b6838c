import type { Dendrogram } from "@primlink/core";
import { SizeTally } from "./size-tally.js";

/**
 * Merges along the spanning tree's edges, shortest first, until k clusters are left. While the Gini index of
 * their sizes is above the threshold, it takes the shortest edge that touches a smallest cluster instead.
 * It returns a number for each item, which those of one cluster share.
 */
export function mergeEvenly({ size, order, heights, attachedTo }: Dendrogram, k: number, threshold: number) {
  // All goes by position in Prim's order, where what is near in the tree is near in memory.
  const positions = new Int32Array(size);
  for (let position = 0; position < size; position++) positions[order[position]] = position;
  const anchors = attachedTo.map((item) => positions[item]);
  const leaders = new Int32Array(size).map((_, position) => position);
  const sizes = new Int32Array(size).fill(1);
  const find = (position: number) => {
    let at = position;
    for (; leaders[at] !== at; at = leaders[at]) leaders[at] = leaders[leaders[at]];
    return at;
  };
  const tally = new SizeTally(size);

  // An edge is named by the position that it attached. Equal ones merge in Prim's order, as in `tree.cut`.
  let edges = leaders.slice(1).sort((a, b) => heights[a] - heights[b] || a - b);
  const isUsed = new Uint8Array(size);
  let shortest = 0;
  let smallest = 1;
  let searched = 0;
  /** Clusters only grow, so an edge that was passed over for one size is never wanted for it later. */
  const findForced = () => {
    while (smallest < size) {
      for (; tally.counts[smallest] > 0 && heights[edges[searched]] < Infinity; searched++) {
        const edge = edges[searched];
        if (isUsed[edge]) continue;
        if (sizes[find(edge)] === smallest || sizes[find(anchors[edge])] === smallest) return edge;
      }
      // Any clusters of this size that are left have no finite edge, and stay apart.
      do smallest++;
      while (tally.counts[smallest] === 0);
      edges = edges.filter((edge) => !isUsed[edge]);
      shortest = searched = 0;
    }
    return undefined;
  };

  for (let clusters = size; clusters > k; clusters--) {
    const forced = tally.gini > threshold ? findForced() : undefined;
    while (isUsed[edges[shortest]]) shortest++;
    const edge = forced ?? edges[shortest];
    const a = find(edge);
    const b = find(anchors[edge]);
    isUsed[edge] = 1;
    tally.merge(sizes[a], sizes[b]);
    leaders[Math.max(a, b)] = Math.min(a, b);
    sizes[Math.min(a, b)] = sizes[a] + sizes[b];
  }

  return positions.map(find);
}
