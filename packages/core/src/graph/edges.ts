import { checkDistance, type DescribeItem, PrimlinkError, show } from "../errors.js";

/** Edge e joins the items `from[e]` and `to[e]` at `heights[e]`. */
export interface Edges {
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly heights: Float64Array;
}

/** Room for `count` edges. */
export function allocateEdges(count: number): Edges {
  return { from: new Int32Array(count), to: new Int32Array(count), heights: new Float64Array(count) };
}

/**
 * Orders equally long edges: whether a–b comes before c–d, by lesser and then by greater item. With no
 * two edges level, a graph has one minimum spanning tree, whatever order its edges are met in.
 */
export function precedes(a: number, b: number, c: number, d: number): boolean {
  const byLesser = Math.min(a, b) - Math.min(c, d);
  return byLesser === 0 ? Math.max(a, b) < Math.max(c, d) : byLesser < 0;
}

/** The first edge with an end that is not one of `size` items, or −1. */
export function findStrayEdge(size: number, { from, to }: Omit<Edges, "heights">): number {
  const isItem = (end: number) => Number.isInteger(end) && end >= 0 && end < size;
  for (let e = 0; e < from.length; e++) if (!isItem(from[e]) || !isItem(to[e])) return e;
  return -1;
}

/** Throws unless every edge joins two of `size` items at a distance from 0 to Infinity. */
export function checkGraph(size: number, edges: Edges, describe: DescribeItem): void {
  const { from, to, heights } = edges;
  const stray = findStrayEdge(size, edges);
  if (stray >= 0) {
    const message = `Edge ${stray} joins ${show(from[stray])} and ${show(to[stray])}, but the items are numbered from 0 to ${size - 1}.`;
    throw new PrimlinkError("BAD_ITEMS", message);
  }
  for (let e = 0; e < from.length; e++) checkDistance(heights[e], from[e], to[e], describe);
}
