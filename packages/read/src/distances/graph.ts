import type { Dissimilarity, Edges, GraphGeometry } from "@primlink/core";
import { agree } from "./triangle.js";

/**
 * The dissimilarity that is the height of these edges, and Infinity for every other pair. Each edge must
 * go from its lesser item. A pair may come again; `clash` is called with two edges that disagree.
 */
export function toGraph(
  size: number,
  listed: Edges,
  clash: (first: number, second: number) => Error,
): Dissimilarity & { readonly geometry: GraphGeometry } {
  const inFileOrder = new Uint32Array(listed.from.length).map((_, edge) => edge);
  const sorted = sortBy(listed.from, size, sortBy(listed.to, size, inFileOrder));
  let count = 0;
  for (const edge of sorted) {
    const last = sorted[count - 1];
    if (count === 0 || listed.from[edge] !== listed.from[last] || listed.to[edge] !== listed.to[last])
      sorted[count++] = edge;
    else if (!agree(listed.heights[last], listed.heights[edge])) throw clash(last, edge);
  }
  const from = new Int32Array(count).map((_, at) => listed.from[sorted[at]]);
  const to = new Int32Array(count).map((_, at) => listed.to[sorted[at]]);
  const heights = new Float64Array(count).map((_, at) => listed.heights[sorted[at]]);
  return {
    size,
    distance: searchIn({ from, to, heights }),
    geometry: { kind: "graph", edges: { from, to, heights } },
  };
}

/** A stable counting sort of edges by one of their ends. */
function sortBy(ends: Int32Array, size: number, edges: Uint32Array): Uint32Array {
  const next = new Uint32Array(size + 1);
  for (const end of ends) next[end + 1]++;
  for (let item = 0; item < size; item++) next[item + 1] += next[item];
  const sorted = new Uint32Array(edges.length);
  for (const edge of edges) sorted[next[ends[edge]]++] = edge;
  return sorted;
}

function searchIn({ from, to, heights }: Edges): Dissimilarity["distance"] {
  return (i, j) => {
    if (i === j) return 0;
    const [lesser, greater] = i < j ? [i, j] : [j, i];
    let [low, high] = [0, from.length];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (from[middle] < lesser || (from[middle] === lesser && to[middle] < greater)) low = middle + 1;
      else high = middle;
    }
    return from[low] === lesser && to[low] === greater ? heights[low] : Infinity;
  };
}
