// Pairs that may improve the tree. A thread holds a few back, so that it seldom touches the shared count.
import { reserve } from "@primlink/threads/assembly/atomics";
import { edgeCount, from, heldEnds, heldLengths, highs, lows, ties, to } from "./layout";

const MOST_HELD = 64;
let held = 0;
let heldTies = 0;

/** Records a pair of items whose distance lies between `low` and `high`. */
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
