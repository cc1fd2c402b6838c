// The minimum spanning forest of the edges so far, by item. An edge is the bits of its height and its `tieKey`, so no
// two are level, and the forest does not depend on the order in which threads find them.
//
// Kruskal's algorithm leaves a union-find tree, by weight and with no halving. Each link remembers the edge that made
// it, and those rise towards the root, so a short climb finds the edge at which two items join.
import { reserve } from "@primlink/threads/assembly/atomics";
import { Span } from "@primlink/threads/assembly/span";
import { tieKey } from "@primlink/threads/assembly/union-find";
import {
  count,
  edgeCount,
  edgeRoom,
  edges,
  forestCount,
  groups,
  items,
  links,
  parents,
  reaches,
  size,
  spareEdges,
  weights,
} from "./layout";

const NO_LINK = u32.MAX_VALUE;

function joiningEdge(a: i32, b: i32): u32 {
  let edge: u32 = 0;
  while (a !== b) {
    edge = min(links[a], links[b]);
    if (edge === NO_LINK) break;
    if (edge === links[a]) a = parents[a];
    else b = parents[b];
  }
  return edge;
}

function heightOf(edge: u32): f64 {
  return edge === NO_LINK ? Infinity : reinterpret<f64>(edges[2 * edge]);
}

export function joinHeight(a: i32, b: i32): f64 {
  return a === b ? 0 : heightOf(joiningEdge(a, b));
}

function precedes(height: u64, tie: u64, other: Span<u64>): bool {
  return bool(i32(height < other[0]) | (i32(height === other[0]) & i32(tie < other[1])));
}

/** Keeps an edge for the next fold, unless it is the longest of a cycle. Any thread may call this. */
export function addEdge(a: i32, b: i32, height: f64): void {
  const rival = joiningEdge(a, b);
  if (rival !== NO_LINK && !precedes(reinterpret<u64>(height), tieKey(a, b), edges.row(rival, 2))) return;
  const edge = edges.row(forestCount[0] + reserve(edgeCount, 1), 2);
  edge[0] = reinterpret<u64>(height);
  edge[1] = tieKey(a, b);
}

/** The same while the other threads rest. */
export function offerEdge(a: i32, b: i32, height: f64): void {
  addEdge(a, b, height);
  if (edgeCount[0] >= edgeRoom) fold();
}

/** Takes the new edges into the forest. A string of the pool outweighs all copies and blanks, so they do not move the hub. */
export function fold(): void {
  const total = forestCount[0] + edgeCount[0];
  sortEdges(forestCount[0], total);
  merge(edges, spareEdges, 0, forestCount[0], total);
  memory.fill(links.at(0), 0xff, 4 * size);
  for (let item = 0; item < size; item++) weights[item] = 1;
  for (let string = 0; string < count; string++) weights[items[string]] = u64(1) << 32;
  let kept = 0;
  for (let edge = 0; edge < total; edge++) {
    const tie = spareEdges[2 * edge + 1];
    if (!link(rootOf(i32(tie >> 32), NO_LINK), rootOf(i32(tie), NO_LINK), kept)) continue;
    edges[2 * kept] = spareEdges[2 * edge];
    edges[2 * kept++ + 1] = tie;
  }
  forestCount[0] = kept;
  edgeCount[0] = 0;
}

/** The root of an item's tree among the edges before `end`. */
function rootOf(item: i32, end: u32): i32 {
  while (links[item] < end) item = parents[item];
  return item;
}

function link(a: i32, b: i32, edge: i32): bool {
  if (a === b) return false;
  const light = weights[a] < weights[b] ? a : b;
  const heavy = a ^ b ^ light;
  parents[light] = heavy;
  links[light] = edge;
  weights[heavy] += weights[light];
  return true;
}

/** A merge sort, from the bottom up. */
function sortEdges(first: i32, end: i32): void {
  let source = edges;
  let target = spareEdges;
  for (let width = 1; width < end - first; width *= 2) {
    for (let start = first; start < end; start += 2 * width)
      merge(source, target, start, min(start + width, end), min(start + 2 * width, end));
    const sorted = target;
    target = source;
    source = sorted;
  }
  memory.copy(edges.at(2 * first), source.at(2 * first), 16 * (end - first));
}

function merge(source: Span<u64>, target: Span<u64>, start: i32, middle: i32, end: i32): void {
  let left = start;
  let right = middle;
  let slot = start;
  for (; left < middle && right < end; slot++) {
    const isRight = i32(precedes(source[2 * right], source[2 * right + 1], source.row(left, 2)));
    const edge = left + ((right - left) & -isRight);
    target[2 * slot] = source[2 * edge];
    target[2 * slot + 1] = source[2 * edge + 1];
    right += isRight;
    left += 1 - isRight;
  }
  const rest = left < middle ? left : right;
  for (let word = 0; word < 2 * (end - slot); word++) target[2 * slot + word] = source[2 * rest + word];
}

/** An item that lies in the heavier side of every merge, and so in the thick of the strings. */
export function findHub(): i32 {
  let hub = 0;
  for (let item = 1; item < size; item++) if (weights[item] > weights[hub]) hub = item;
  return hub;
}

/** Notes for each string at what height it joins the hub, and its group among the edges up to a height. */
export function survey(hub: i32, height: f64): void {
  let end = 0;
  while (end < forestCount[0] && heightOf(end) <= height) end++;
  for (let string = 0; string < count; string++) {
    reaches[string] = joinHeight(items[string], hub);
    groups[string] = rootOf(items[string], end);
  }
}
