import { checkInteger } from "../errors.js";
import { allocateEdges, checkGraph, type Edges } from "../graph/edges.js";
import { heapPrim } from "../graph/heap-prim.js";
import type { Geometry } from "../metric/geometry.js";
import type { Engine, Problem, RunContext } from "./engine.js";
import { Frontier } from "./frontier.js";
import { rowMeasurer } from "./measure-row.js";
import { mutualReachability } from "./reachability.js";
import { scanNeighbours } from "./scan-neighbours.js";

/** Prim's algorithm: takes any dissimilarity, measures each pair once, and needs O(n) memory. */
export const prim: Engine = {
  name: "prim",
  neighbours: scanNeighbours,
  // A geometry is checked by the engines that rely on it, whose costs are asked after this one.
  cost({ dissimilarity: { size, geometry }, split }) {
    if (geometry?.kind === "graph") return geometry.edges?.from?.length * 2e-7;
    return size * 5e-6 + countPairs(size, split) * secondsPerPair(geometry);
  },
  run({ dissimilarity, split, cores }, context) {
    const { size, geometry } = dissimilarity;
    if (geometry?.kind !== "graph") {
      return span(
        { dissimilarity: mutualReachability(dissimilarity, cores, context.describe), split },
        context,
      );
    }
    checkGraph(size, geometry.edges, context.describe);
    const { from, to, heights } = geometry.edges;
    const reach =
      cores && heights.map((height, e) => Math.max(height, cores.heights[from[e]], cores.heights[to[e]]));
    const tree = heapPrim(size, { from, to, heights: reach ?? heights }, 0);
    return {
      from: tree.attachedTo.subarray(1),
      to: tree.order.subarray(1),
      heights: tree.heights.subarray(1),
    };
  },
};

// Not enumerable, so that an engine made as `{ ...prim, run }` does not claim to heed what its own `run` ignores.
Object.defineProperty(prim, "heeds", { value: ["cores"] });

async function span({ dissimilarity, split }: Problem, { checkpoint, describe }: RunContext): Promise<Edges> {
  const { size } = dissimilarity;
  if (split !== undefined) checkInteger("BAD_OPTION", "split", split, 1, size);
  const edges = allocateEdges(size - 1);
  const pairs = countPairs(size, split);
  const frontier = new Frontier(size);
  const measureRow = rowMeasurer(dissimilarity, frontier, describe);
  // The unattached items. With a split there are two sides, and an item is measured against the other only.
  const sides = split === undefined ? [itemsFrom(1, size)] : [itemsFrom(1, split), itemsFrom(split, size)];
  const sideOf = (item: number) => (item < (split ?? size) ? 0 : 1);
  let newest = 0;
  let measured = 0;
  let stride = 1;
  for (let e = 0; e < size - 1; e++) {
    const others = sides[sides.length - 1 - sideOf(newest)];
    // A costly metric must not hold the thread for a whole row, so the stride adapts to the clock.
    for (let at = 0; at < others.length; ) {
      const end = Math.min(at + stride, others.length);
      measureRow(newest, others, at, end);
      measured += end - at;
      const pause = checkpoint(measured / pairs);
      if (pause) await pause;
      stride = pause ? Math.ceil((end - at) / 8) : Math.min(2 * stride, size);
      at = end;
    }
    newest = frontier.attachNearest();
    sides[sideOf(newest)] = without(sides[sideOf(newest)], newest);
    edges.from[e] = frontier.anchors[newest];
    edges.to[e] = newest;
    edges.heights[e] = frontier.heights[newest];
  }
  return edges;
}

function itemsFrom(first: number, end: number): Int32Array {
  return new Int32Array(end - first).map((_, slot) => first + slot);
}

/** Closing the gap, not swapping into it, keeps the metric reading its items in memory order. */
function without(items: Int32Array, item: number): Int32Array {
  const slot = items.indexOf(item);
  return items.copyWithin(slot, slot + 1).subarray(0, -1);
}

function countPairs(size: number, split: number | undefined): number {
  return split === undefined ? (size * (size - 1)) / 2 : split * (size - split);
}

function secondsPerPair(geometry: Geometry | undefined): number {
  if (geometry?.kind === "points") return (7 + 0.9 * geometry.dimensions) * 1e-9;
  if (geometry?.kind === "codes") return (7 + 1.2 * geometry.codes?.columns) * 1e-9;
  if (geometry?.kind === "bits" || geometry?.kind === "sets") return (7 + 2 * geometry.words?.columns) * 1e-9;
  if (geometry?.kind === "floor") return Math.max(100, 7 + geometry.dimensions) * 1e-9;
  return 1e-7;
}
