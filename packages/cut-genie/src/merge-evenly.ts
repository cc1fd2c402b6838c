import type { Dendrogram } from "@primlink/core";
import { SizeTally } from "./size-tally.js";

/**
 * Merges along the spanning tree's edges, shortest first, until k clusters are left. While the Gini index of
 * their sizes is above the threshold, it takes the shortest edge that touches a smallest cluster instead.
 */
export function mergeEvenly({ size, order, heights, attachedTo }: Dendrogram, k: number, threshold: number) {
  const leaders = new Int32Array(size).map((_, item) => item);
  const sizes = new Int32Array(size).fill(1);
  const find = (item: number) => {
    for (; leaders[item] !== item; item = leaders[item]) leaders[item] = leaders[leaders[item]];
    return item;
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
        if (sizes[find(order[edge])] === smallest || sizes[find(attachedTo[edge])] === smallest) return edge;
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
    const [a, b] = [find(order[edge]), find(attachedTo[edge])];
    isUsed[edge] = 1;
    tally.merge(sizes[a], sizes[b]);
    // The lesser item leads, so that clusters can be numbered by first appearance.
    leaders[Math.max(a, b)] = Math.min(a, b);
    sizes[Math.min(a, b)] = sizes[a] + sizes[b];
  }

  const numbers = new Int32Array(size);
  for (let item = 0, count = 0; item < size; item++) {
    numbers[item] = leaders[item] === item ? count++ : numbers[leaders[item]];
  }
  return numbers;
}
