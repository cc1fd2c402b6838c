import { ArcHeap, tailOf } from "./arc-heap.js";
import type { Edges } from "./contracts.js";

/** The order in which Prim's algorithm attaches the items. Each array is indexed by position. */
export interface PrimOrder {
  /** The item at each position. */
  readonly order: Int32Array;
  /** The length of the edge that attached each position; 0 for the first. */
  readonly heights: Float64Array;
  /** The earlier item at the other end of that edge; −1 for the first. */
  readonly attachedTo: Int32Array;
}

/**
 * Prim's algorithm over listed edges, with a heap. Run on a minimum spanning tree alone, it gives a Prim's
 * order of the whole graph. What no edge reaches is attached to `start` at Infinity; `pieces` counts the
 * connected components.
 */
export function heapPrim(size: number, edges: Edges, start: number): PrimOrder & { readonly pieces: number } {
  const { nextArc, anyArc } = linkArcs(size, edges);
  const order = new Int32Array(size);
  const heights = new Float64Array(size);
  const attachedTo = new Int32Array(size);
  const isAttached = new Uint8Array(size);
  const frontier = new ArcHeap(edges);
  let unreached = 0;
  let pieces = 0;
  for (let position = 0; position < size; position++) {
    let entry = frontier.pop();
    while (entry >= 0 && isAttached[tailOf(edges, entry ^ 1)]) entry = frontier.pop();
    if (entry >= 0) {
      order[position] = tailOf(edges, entry ^ 1);
      heights[position] = edges.heights[entry >> 1] + 0; // −0 becomes 0
      attachedTo[position] = tailOf(edges, entry);
    } else {
      while (isAttached[unreached]) unreached++;
      order[position] = position === 0 ? start : unreached;
      heights[position] = position === 0 ? 0 : Infinity;
      attachedTo[position] = position === 0 ? -1 : start;
      pieces++;
    }
    isAttached[order[position]] = 1;
    const first = entry >= 0 ? entry ^ 1 : anyArc[order[position]];
    if (first < 0) continue;
    if (entry < 0) frontier.push(first);
    for (let arc = nextArc[first]; arc !== first; arc = nextArc[arc]) frontier.push(arc);
  }
  return { order, heights, attachedTo, pieces };
}

/**
 * Links the arcs that leave each item in a ring. A walk then reads memory by edge and not by item, which stays in
 * cache when near edges are listed together.
 */
function linkArcs(size: number, edges: Edges): Record<"nextArc" | "anyArc", Int32Array> {
  const nextArc = new Int32Array(2 * edges.from.length);
  const anyArc = new Int32Array(size).fill(-1);
  for (let arc = 0; arc < nextArc.length; arc++) {
    const item = tailOf(edges, arc);
    nextArc[arc] = anyArc[item];
    anyArc[item] = arc;
  }
  // Each item's arcs are now a chain from its last to its first, which closes the ring.
  for (let arc = 0; arc < nextArc.length; arc++)
    if (nextArc[arc] < 0) nextArc[arc] = anyArc[tailOf(edges, arc)];
  return { nextArc, anyArc };
}
