// The list of edges: those kept so far, and after them the pairs that kernels propose. A thread holds a few
// back, so that it seldom touches the shared count.
import { reserve } from "@primlink/threads/assembly/atomics";
import { Span } from "@primlink/threads/assembly/span";
import { tieKey } from "@primlink/threads/assembly/union-find";
import { edgeCount, from, heights, heldEnds, heldLengths, highs, lows, ties, to } from "./layout";

const MOST_HELD = 64;
let held = 0;
let heldTies = 0;

/** Records a pair of items whose gap lies between `low` and `high`. */
export function propose(a: i32, b: i32, low: f64, high: f64): void {
  heldEnds[2 * held] = a;
  heldEnds[2 * held + 1] = b;
  heldLengths[2 * held] = low;
  heldLengths[2 * held + 1] = high;
  if (++held === MOST_HELD) handOver();
}

export function noteTie(): void {
  heldTies++;
}

export function handOver(): void {
  // Only whether the count is large matters, so it stops before it could overflow.
  if (heldTies > 0 && ties[0] < 1 << 30) reserve(ties, heldTies);
  heldTies = 0;
  if (held === 0) return;
  const first = reserve(edgeCount, held);
  for (let index = 0; index < held; index++) {
    from[first + index] = heldEnds[2 * index];
    to[first + index] = heldEnds[2 * index + 1];
    lows[first + index] = heldLengths[2 * index];
    highs[first + index] = heldLengths[2 * index + 1];
  }
  held = 0;
}

/** Orders two edges with one upper bound: by their heights, where those are known, and then by their ends. */
export function winsTie(edge: i32, rival: i32): bool {
  if (heights[edge] !== heights[rival]) return heights[edge] < heights[rival];
  return tieKey(from[edge], to[edge]) < tieKey(from[rival], to[rival]);
}

export function moveEdge(edge: i32, target: i32): void {
  from[target] = from[edge];
  to[target] = to[edge];
  lows[target] = lows[edge];
  highs[target] = highs[edge];
}

export function swapEdges(edge: i32, other: i32): void {
  swap(from, edge, other);
  swap(to, edge, other);
  swap(lows, edge, other);
  swap(highs, edge, other);
}

export function swap<T>(column: Span<T>, a: i32, b: i32): void {
  const first = column[a];
  column[a] = column[b];
  column[b] = first;
}
