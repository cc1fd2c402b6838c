import type { DescribeItem, Edges, Engine, Problem, RunContext } from "./contracts.js";
import { allocateEdges, checkGraph, precedes } from "./edges.js";
import { checkInteger } from "./errors.js";
import type { Geometry } from "./geometry.js";
import { heapPrim } from "./heap-prim.js";
import { type MeasureRow, rowMeasurer } from "./measure-row.js";
import { checkDistance } from "./metric.js";

/** Prim's algorithm: takes any dissimilarity, measures each pair once, and needs O(n) memory. */
export const prim: Engine = {
  name: "prim",
  cost({ dissimilarity: { size, geometry }, split }) {
    if (geometry?.kind === "graph") return geometry.edges.from.length * 2e-7;
    return countPairs(size, split) * secondsPerPair(geometry);
  },
  run(problem, context) {
    const { size, geometry } = problem.dissimilarity;
    if (geometry?.kind !== "graph") return span(problem, context);
    checkGraph(size, geometry.edges, context.describe);
    const tree = heapPrim(size, geometry.edges, 0);
    return {
      from: tree.attachedTo.subarray(1),
      to: tree.order.subarray(1),
      heights: tree.heights.subarray(1),
    };
  },
};

async function span({ dissimilarity, split }: Problem, { checkpoint, describe }: RunContext): Promise<Edges> {
  const { size } = dissimilarity;
  if (split !== undefined) checkInteger("BAD_OPTION", "split", split, 1, size);
  const edges = allocateEdges(size - 1);
  const pairs = countPairs(size, split);
  const measureRow = rowMeasurer(dissimilarity, describe);
  // With a split, an item is measured against the other side only. Without one, both sides are the same.
  const left = new Unattached(1, split ?? size, measureRow, describe);
  const right = split === undefined ? left : new Unattached(split, size, measureRow, describe);
  let newest = 0;
  let measured = 0;
  let stride = 1;
  for (let e = 0; e < size - 1; e++) {
    const facing = newest < (split ?? size) ? right : left;
    // A costly metric must not hold the thread for a whole row, so the stride adapts to the clock.
    for (let at = 0; at < facing.count; ) {
      const end = Math.min(at + stride, facing.count);
      facing.offer(newest, at, end);
      measured += end - at;
      const pause = checkpoint(measured / pairs);
      if (pause) await pause;
      stride = pause ? Math.ceil((end - at) / 8) : Math.min(2 * stride, size);
      at = end;
    }
    const side = right !== left && right.isNearerThan(left) ? right : left;
    newest = side.attachNearest(edges, e);
  }
  return edges;
}

/** The items not yet in the tree, kept compact and in order, each with its shortest edge into the tree. */
class Unattached {
  count: number;
  private readonly items: Int32Array;
  private readonly anchors: Int32Array;
  private readonly heights: Float64Array;
  private readonly offers: Float64Array;
  /** The slot with the shortest edge among those seen since the last attachment, or −1. */
  private nearest = -1;

  constructor(
    first: number,
    end: number,
    private readonly measureRow: MeasureRow,
    private readonly describe: DescribeItem,
  ) {
    this.count = end - first;
    this.items = Int32Array.from({ length: this.count }, (_, slot) => first + slot);
    this.anchors = new Int32Array(this.count);
    this.heights = new Float64Array(this.count).fill(Infinity);
    this.offers = new Float64Array(this.count);
  }

  /** Offers the items in a range of slots an edge to the tree's newest item. */
  offer(newest: number, start: number, end: number): void {
    const { items, anchors, heights, offers } = this;
    this.measureRow(newest, items, offers, start, end);
    let least = this.nearest < 0 ? Infinity : heights[this.nearest];
    for (let slot = start; slot < end; slot++) {
      slot = skipUnchanged(offers, heights, least, slot, end);
      if (slot === end) break;
      // NaN and negative numbers are never skipped, so this is the only check that they need.
      const height = checkDistance(offers[slot], newest, items[slot], this.describe);
      if (height < heights[slot] || (height === heights[slot] && newest < anchors[slot])) {
        heights[slot] = height;
        anchors[slot] = newest;
      }
      if (heights[slot] <= least) least = this.consider(slot);
    }
  }

  isNearerThan(other: Unattached): boolean {
    if (this.count === 0 || other.count === 0) return other.count === 0;
    return this.isShorter(this.findNearest(), other, other.findNearest());
  }

  /** Writes the shortest edge as edge e, and removes and returns its item. */
  attachNearest(edges: Edges, e: number): number {
    const slot = this.findNearest();
    edges.from[e] = this.anchors[slot];
    edges.to[e] = this.items[slot];
    edges.heights[e] = this.heights[slot];
    // Closing the gap, not swapping into it, keeps the metric reading its items in memory order.
    for (const column of [this.items, this.anchors, this.heights])
      column.copyWithin(slot, slot + 1, this.count);
    this.count--;
    this.nearest = -1;
    return edges.to[e];
  }

  private findNearest(): number {
    if (this.nearest >= 0) return this.nearest;
    let least = Infinity;
    for (let slot = 0; slot < this.count; slot++)
      if (this.heights[slot] <= least) least = this.consider(slot);
    return this.nearest;
  }

  private consider(slot: number): number {
    if (this.nearest < 0 || this.isShorter(slot, this, this.nearest)) this.nearest = slot;
    return this.heights[this.nearest];
  }

  private isShorter(slot: number, other: Unattached, otherSlot: number): boolean {
    if (this.heights[slot] !== other.heights[otherSlot]) return this.heights[slot] < other.heights[otherSlot];
    return precedes(this.anchors[slot], this.items[slot], other.anchors[otherSlot], other.items[otherSlot]);
  }
}

/** Passes the slots that neither take their offer nor come near the least height: nearly all of them. */
function skipUnchanged(
  offers: Float64Array,
  heights: Float64Array,
  least: number,
  start: number,
  end: number,
): number {
  let slot = start;
  while (slot < end && offers[slot] > heights[slot] && heights[slot] > least) slot++;
  return slot;
}

function countPairs(size: number, split: number | undefined): number {
  return split === undefined ? (size * (size - 1)) / 2 : split * (size - split);
}

function secondsPerPair(geometry: Geometry | undefined): number {
  if (geometry?.kind === "points") return (7 + 0.9 * geometry.dimensions) * 1e-9;
  if (geometry?.kind === "codes") return (7 + 1.2 * geometry.codes.columns) * 1e-9;
  if (geometry?.kind === "bits") return (7 + 2 * geometry.words.columns) * 1e-9;
  return 1e-7;
}
