import type { Edges } from "./contracts.js";
import { allocateEdges, checkGraph, precedes } from "./edges.js";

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
  // Edge e is the two arcs 2e and 2e + 1, and the arcs that leave an item are linked in a ring. The walk
  // then reads memory by edge and not by item, which stays in cache when near edges are listed together.
  const arcCount = 2 * edges.from.length;
  const tails = new Int32Array(arcCount);
  const nextArc = new Int32Array(arcCount);
  const anyArc = new Int32Array(size).fill(-1);
  for (let arc = 0; arc < arcCount; arc++) {
    const item = arc & 1 ? edges.to[arc >> 1] : edges.from[arc >> 1];
    const sibling = anyArc[item];
    tails[arc] = item;
    nextArc[arc] = sibling < 0 ? arc : nextArc[sibling];
    if (sibling >= 0) nextArc[sibling] = arc;
    anyArc[item] = arc;
  }

  const order = new Int32Array(size);
  const heights = new Float64Array(size);
  const attachedTo = new Int32Array(size);
  const isAttached = new Uint8Array(size);
  const frontier = new ArcHeap(tails, edges.heights);
  let unreached = 0;
  let pieces = 0;
  for (let position = 0; position < size; position++) {
    let entry = frontier.pop();
    while (entry >= 0 && isAttached[tails[entry ^ 1]]) entry = frontier.pop();
    if (entry >= 0) {
      order[position] = tails[entry ^ 1];
      heights[position] = edges.heights[entry >> 1] + 0; // −0 becomes 0
      attachedTo[position] = tails[entry];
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
 * The minimum spanning forest of some lists of edges, without edges at Infinity. It does not depend on the
 * order of the lists or their edges, so forests can be folded together as they arrive.
 */
export function spanningForest(size: number, lists: readonly Edges[]): Edges {
  const all = allocateEdges(lists.reduce((count, list) => count + list.from.length, 0));
  let offset = 0;
  for (const list of lists) {
    for (const column of ["from", "to", "heights"] as const) all[column].set(list[column], offset);
    offset += list.from.length;
  }
  checkGraph(size, all, (item) => `item ${item}`);
  const { order, heights, attachedTo } = heapPrim(size, all, 0);
  const isEdge = (_: number, position: number) => position > 0 && heights[position] < Infinity;
  return { from: attachedTo.filter(isEdge), to: order.filter(isEdge), heights: heights.filter(isEdge) };
}

/** A binary heap of arcs, shortest first. Each edge is in it at most twice. */
class ArcHeap {
  private count = 0;
  private readonly arcs: Int32Array;
  private readonly keys: Float64Array;

  constructor(
    private readonly tails: Int32Array,
    private readonly heights: Float64Array,
  ) {
    this.arcs = new Int32Array(tails.length);
    this.keys = new Float64Array(tails.length);
  }

  push(arc: number): void {
    this.rise(this.count++, arc, this.heights[arc >> 1]);
  }

  /** Removes the shortest arc; −1 if there is none. */
  pop(): number {
    if (this.count === 0) return -1;
    const { arcs, keys } = this;
    const top = arcs[0];
    const last = --this.count;
    let hole = 0;
    for (let child = 1; child < last; child = 2 * hole + 1) {
      if (child + 1 < last && this.isBefore(arcs[child + 1], keys[child + 1], child)) child++;
      arcs[hole] = arcs[child];
      keys[hole] = keys[child];
      hole = child;
    }
    this.rise(hole, arcs[last], keys[last]);
    return top;
  }

  private rise(from: number, arc: number, key: number): void {
    const { arcs, keys } = this;
    let hole = from;
    for (
      let parent = (hole - 1) >> 1;
      hole > 0 && this.isBefore(arc, key, parent);
      parent = (hole - 1) >> 1
    ) {
      arcs[hole] = arcs[parent];
      keys[hole] = keys[parent];
      hole = parent;
    }
    arcs[hole] = arc;
    keys[hole] = key;
  }

  private isBefore(arc: number, key: number, slot: number): boolean {
    if (key !== this.keys[slot]) return key < this.keys[slot];
    const { tails } = this;
    const other = this.arcs[slot];
    return precedes(tails[arc], tails[arc ^ 1], tails[other], tails[other ^ 1]);
  }
}
