// Each item's shortest edges so far, by upper bound, in a heap with the longest on top. That one sets the item's
// limit. A heap starts full of the edge −1, which is longer than any.
import { Span } from "@primlink/threads/assembly/span";
import { justAbove, lesser } from "./bits";
import { moveEdge, swapEdges, winsTie } from "./edges";
import {
  ceiling,
  copyCounts,
  crossing,
  edgeCount,
  firstQuery,
  from,
  highs,
  limits,
  lows,
  nearEdges,
  nearKeys,
  ranks,
  rivals,
  shortest,
  size,
  threads,
  to,
} from "./layout";

/** Enters a range of edges in the heaps of one thread's share of the items. */
export function enterEdges(share: i32, start: i32, end: i32): void {
  const each = (size - firstQuery) / threads + 1;
  const first = firstQuery + share * each;
  for (let edge = start; edge < end; edge++) {
    if (u32(from[edge] - first) < u32(each)) enter(from[edge], edge);
    if (u32(to[edge] - first) < u32(each)) enter(to[edge], edge);
  }
}

function enter(item: i32, edge: i32): void {
  const edges = nearEdges.row(item - firstQuery, ranks);
  const keys = nearKeys.row(item - firstQuery, ranks);
  if (!isShorter(edge, highs[edge], edges[0], keys[0])) return;
  sink(edges, keys, ranks, edge, highs[edge]);
  limits[item] = lesser(justAbove(keys[0]), ceiling);
  rivals[item] = limits[item] < ceiling ? from[edges[0]] ^ to[edges[0]] ^ item : size;
}

/** Puts the edges of an item's heap in order, shortest first. */
export function sortNearest(item: i32): void {
  const edges = nearEdges.row(item - firstQuery, ranks);
  const keys = nearKeys.row(item - firstQuery, ranks);
  for (let last = ranks - 1; last > 0; last--) {
    const longest = edges[0];
    sink(edges, keys, last, edges[last], keys[last]);
    edges[last] = longest;
  }
}

/** Replaces the top of a heap. */
function sink(edges: Span<i32>, keys: Span<f64>, count: i32, edge: i32, key: f64): void {
  let hole = 0;
  for (let child = 1; child < count; child = 2 * hole + 1) {
    if (child + 1 < count)
      child += i32(isShorter(edges[child], keys[child], edges[child + 1], keys[child + 1]));
    if (!isShorter(edge, key, edges[child], keys[child])) break;
    edges[hole] = edges[child];
    keys[hole] = keys[child];
    hole = child;
  }
  edges[hole] = edge;
  keys[hole] = key;
}

function isShorter(edge: i32, key: f64, rival: i32, rivalKey: f64): bool {
  if (key !== rivalKey) return key < rivalKey;
  return edge >= 0 && (rival < 0 || winsTie(edge, rival));
}

/** Drops each edge that is surely beyond the limits of both its ends. The heaps must then be built again. */
export function keepWithinLimits(): void {
  let kept = 0;
  for (let edge = 0; edge < edgeCount[0]; edge++) {
    if (lows[edge] < limits[from[edge]] || lows[edge] < limits[to[edge]]) moveEdge(edge, kept++);
  }
  edgeCount[0] = kept;
}

/** Puts first the edges that are surely not the last of either end's nearest, and returns how many they are. */
export function putInnerEdgesFirst(): i32 {
  for (let item = 0; item < size; item++) shortest[item] = Infinity;
  for (let edge = 0; edge < edgeCount[0]; edge++) {
    noteLeastLast(from[edge], edge);
    noteLeastLast(to[edge], edge);
  }
  let inner = 0;
  for (let edge = 0; edge < edgeCount[0]; edge++) {
    if (!mayBeLast(from[edge], edge) && !mayBeLast(to[edge], edge)) swapEdges(edge, inner++);
  }
  return inner;
}

/** The last is no shorter than some edge from the top of the heap on. Among copies, any edge may be the last. */
function noteLeastLast(item: i32, edge: i32): void {
  if (copyCounts[from[edge]] + copyCounts[to[edge]] > 2) shortest[item] = 0;
  else if (highs[edge] >= nearKeys[item * ranks]) shortest[item] = lesser(shortest[item], lows[edge]);
}

function mayBeLast(item: i32, edge: i32): bool {
  return highs[edge] >= shortest[item] && lows[edge] < limits[item];
}

/** Drops every edge that is in no heap. */
export function keepNearest(): void {
  memory.fill(crossing.at(0), 0, edgeCount[0] * sizeof<i32>());
  for (let entry = 0; entry < (size - firstQuery) * ranks; entry++) {
    if (nearEdges[entry] >= 0) crossing[nearEdges[entry]] = 1;
  }
  let kept = 0;
  for (let edge = 0; edge < edgeCount[0]; edge++) if (crossing[edge]) moveEdge(edge, kept++);
  edgeCount[0] = kept;
}
