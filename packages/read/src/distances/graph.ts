import type { Dissimilarity, Edges, GraphGeometry } from "@primlink/core";

/**
 * The dissimilarity that has a height for each listed pair, and Infinity for every other. Each edge must go from
 * its lesser item. A pair may come again, so `heightOf` is given all of its edges, as a range and in their order.
 */
export function toGraph(
  size: number,
  listed: Edges,
  heightOf: (edges: Uint32Array, start: number, end: number) => number,
): Dissimilarity & { readonly geometry: GraphGeometry } {
  const inFileOrder = new Uint32Array(listed.from.length).map((_, edge) => edge);
  const sorted = sortBy(listed.from, size, sortBy(listed.to, size, inFileOrder));
  const isRepeat = (at: number) =>
    at > 0 &&
    listed.from[sorted[at]] === listed.from[sorted[at - 1]] &&
    listed.to[sorted[at]] === listed.to[sorted[at - 1]];
  const pairs = sorted.reduce((total, _, at) => total + +!isRepeat(at), 0);
  const edges = { from: new Int32Array(pairs), to: new Int32Array(pairs), heights: new Float64Array(pairs) };
  for (let pair = 0, start = 0, end = 1; pair < pairs; pair++, start = end++) {
    while (end < sorted.length && isRepeat(end)) end++;
    edges.from[pair] = listed.from[sorted[start]];
    edges.to[pair] = listed.to[sorted[start]];
    edges.heights[pair] = heightOf(sorted, start, end);
  }
  return { size, distance: searchIn(edges), geometry: { kind: "graph", edges } };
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
