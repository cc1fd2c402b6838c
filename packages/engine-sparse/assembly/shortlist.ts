// The nearest items that a search has found, as a heap with the worst on top. Of equal gaps the lesser item is better.
import { foundCounts, foundGaps, foundItems } from "./layout";

let first = 0;
let room = 0;
let count = 0;
/** No item is wanted beyond this gap, nor at it with a number above `lastItem`. */
export let limit = 0.0;
export let lastItem = 0;

export function open(query: i32, wanted: i32, widest: f64): void {
  first = query * wanted;
  room = wanted;
  count = 0;
  limit = min(widest, f64.MAX_VALUE);
  lastItem = i32.MAX_VALUE;
}

export function isFull(): bool {
  return count === room;
}

/** Returns whether the limit may have fallen. */
export function offer(item: i32, gap: f64): bool {
  if (isWorse(item, gap, lastItem, limit)) return false;
  if (isFull()) sink(item, gap, count);
  else lift(item, gap, count++);
  if (!isFull()) return false;
  limit = foundGaps[first];
  lastItem = foundItems[first];
  return true;
}

/** Leaves the items in order, nearest first. */
export function close(query: i32): void {
  foundCounts[query] = count;
  for (let last = count - 1; last > 0; last--) {
    const item = foundItems[first + last];
    const gap = foundGaps[first + last];
    move(0, last);
    sink(item, gap, last);
  }
}

function isWorse(item: i32, gap: f64, other: i32, otherGap: f64): bool {
  return gap > otherGap || (gap === otherGap && item > other);
}

function isWorseAt(slot: i32, item: i32, gap: f64): bool {
  return isWorse(foundItems[first + slot], foundGaps[first + slot], item, gap);
}

function put(slot: i32, item: i32, gap: f64): void {
  foundItems[first + slot] = item;
  foundGaps[first + slot] = gap;
}

function move(from: i32, to: i32): void {
  put(to, foundItems[first + from], foundGaps[first + from]);
}

function lift(item: i32, gap: f64, end: i32): void {
  let slot = end;
  for (; slot > 0 && !isWorseAt((slot - 1) >> 1, item, gap); slot = (slot - 1) >> 1)
    move((slot - 1) >> 1, slot);
  put(slot, item, gap);
}

function sink(item: i32, gap: f64, end: i32): void {
  let slot = 0;
  for (let child = 1; child < end; child = 2 * slot + 1) {
    if (child + 1 < end && isWorseAt(child + 1, foundItems[first + child], foundGaps[first + child])) child++;
    if (!isWorseAt(child, item, gap)) break;
    move(child, slot);
    slot = child;
  }
  put(slot, item, gap);
}
