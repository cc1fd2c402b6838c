import { checkDistance } from "../errors.js";
import { linkArcs, tailOf } from "../graph/arcs.js";
import { checkGraph } from "../graph/edges.js";
import type { NeighbourQuery, Problem, RunContext } from "./engine.js";

/** Finds neighbours by measuring an item against every other, or along a graph's edges. It holds one item's list at a time. */
export async function scanNeighbours(
  { dissimilarity: { size, distance, geometry } }: Problem,
  { ranks: [first, last], from }: NeighbourQuery,
  { checkpoint, describe }: RunContext,
): Promise<Int32Array> {
  const [start, end] = [from ?? 0, from ?? size];
  const width = last - first + 1;
  const found = new Int32Array((size - start) * width);
  const items = new Int32Array(last);
  const heights = new Float64Array(last);
  const edges = geometry?.kind === "graph" ? geometry.edges : undefined;
  if (edges) checkGraph(size, edges, describe);
  const arcs = edges && linkArcs(size, edges);
  const offer = (item: number, other: number) => {
    if (other === item || other >= end) return;
    const height = checkDistance(distance(item, other), item, other, describe);
    let rank = last;
    // Unsigned, an empty slot's −1 is the greatest item.
    while (
      rank > 0 &&
      (height < heights[rank - 1] || (height === heights[rank - 1] && other < items[rank - 1] >>> 0))
    )
      rank--;
    if (rank === last || items[rank - 1] === other) return;
    items.copyWithin(rank + 1, rank)[rank] = other;
    heights.copyWithin(rank + 1, rank)[rank] = height;
  };
  for (let item = start; item < size; item++) {
    items.fill(-1);
    heights.fill(Infinity);
    for (let other = 0, arc = arcs?.anyArc[item] ?? 0; arcs ? arc >= 0 : other < end; other++) {
      offer(item, edges ? tailOf(edges, arc ^ 1) : other);
      if (arcs) arc = arcs.nextArc[arc] === arcs.anyArc[item] ? -1 : arcs.nextArc[arc];
      const pause = other % 64 === 0 && checkpoint((item - start) / (size - start));
      if (pause) await pause;
    }
    found.set(items.subarray(first - 1), (item - start) * width);
  }
  return found;
}
