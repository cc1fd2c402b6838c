import { arcHeap } from "./arc-heap.js";
import { linkArcs, tailOf } from "./arcs.js";
import type { Edges } from "./edges.js";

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
  const frontier = arcHeap(edges);
  // An item is attached once its ring is cut. That mark lies beside what is read next, where one by item would miss the cache.
  const leavesAttached = (arc: number) => nextArc[arc] < 0;
  let unreached = 0;
  let pieces = 0;
  // A function of its own is optimised sooner than the body of a loop.
  const attach = (position: number) => {
    let entry = frontier.pop();
    while (entry >= 0 && leavesAttached(entry ^ 1)) entry = frontier.pop();
    if (entry >= 0) {
      order[position] = tailOf(edges, entry ^ 1);
      heights[position] = edges.heights[entry >> 1] + 0; // −0 becomes 0
      attachedTo[position] = tailOf(edges, entry);
    } else {
      while (unreached === start || leavesAttached(anyArc[unreached])) unreached++;
      order[position] = position === 0 ? start : unreached++;
      heights[position] = position === 0 ? 0 : Infinity;
      attachedTo[position] = position === 0 ? -1 : start;
      pieces++;
    }
    for (let arc = entry >= 0 ? entry ^ 1 : anyArc[order[position]]; arc >= 0 && !leavesAttached(arc); ) {
      if (!leavesAttached(arc ^ 1)) frontier.push(arc);
      const next = nextArc[arc];
      nextArc[arc] = -1;
      arc = next;
    }
  };
  for (let position = 0; position < size; position++) attach(position);
  return { order, heights, attachedTo, pieces };
}
