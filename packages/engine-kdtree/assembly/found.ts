// The nearest points that a search has found so far, in `foundPoints` and `foundLengths`. The worst is last.
import { FIRST_FOUND, foundLengths, foundPoints, items, LESSER_ITEM, ties } from "./layout";

export const NONE = i32.MAX_VALUE;
/** A list up to this long is kept in order. A longer one is a heap whose top is its last place. */
const LONGEST_ORDERED = 24;

let last = 0;
/** The greatest length that is still wanted. */
export let bound: f64 = 0;

/** Starts a list of the `wanted` nearest within a limit. Places that stay empty hold NONE. */
export function clearFound(wanted: i32, limit: f64): void {
  last = wanted - 1;
  bound = limit;
  for (let place = 0; place < wanted; place++) {
    foundPoints[place] = NONE;
    foundLengths[place] = Infinity;
  }
}

/** Offers a point whose length is within the bound. */
export function offerFound(point: i32, length: f64): void {
  if (!inline.always(precedes(point, length, last))) return;
  if (last >= LONGEST_ORDERED) sink(point, length, last + 1);
  else {
    let place = last;
    for (; place > 0 && inline.always(precedes(point, length, place - 1)); place--) move(place - 1, place);
    foundPoints[place] = point;
    foundLengths[place] = length;
  }
  // Where any of the equally near will do, a search stops at a plateau, such as the distance between categories.
  const worst = foundLengths[last];
  if (foundPoints[last] !== NONE) bound = ties === FIRST_FOUND ? justBelow(worst) : worst;
}

/** Whether something at least this far away, and with no lesser item than this, would lose even a tie. */
export function losesTie(length: f64, item: i32): bool {
  return length >= bound && foundPoints[last] !== NONE && item > items[foundPoints[last]];
}

/** Puts the list in order, nearest first. */
export function sortFound(): void {
  if (last < LONGEST_ORDERED) return;
  // A heap sort, which leaves the worst first.
  for (let count = last; count > 0; count--) {
    const end = last - count;
    const point = foundPoints[end];
    const length = foundLengths[end];
    move(last, end);
    sink(point, length, count);
  }
  for (let low = 0, high = last; low < high; low++, high--) {
    const point = foundPoints[low];
    const length = foundLengths[low];
    move(high, low);
    foundPoints[high] = point;
    foundLengths[high] = length;
  }
}

/** Replaces the top of a heap of `count` places, which runs backwards from the last. */
function sink(point: i32, length: f64, count: i32): void {
  let hole = 0;
  for (let child = 1; child < count; child = 2 * hole + 1) {
    const place = last - child;
    if (child + 1 < count) child += i32(precedes(foundPoints[place], foundLengths[place], place - 1));
    if (!precedes(point, length, last - child)) break;
    move(last - child, last - hole);
    hole = child;
  }
  foundPoints[last - hole] = point;
  foundLengths[last - hole] = length;
}

function move(from: i32, to: i32): void {
  foundPoints[to] = foundPoints[from];
  foundLengths[to] = foundLengths[from];
}

function precedes(point: i32, length: f64, place: i32): bool {
  return (
    length < foundLengths[place] || (length === foundLengths[place] && winsTie(point, foundPoints[place]))
  );
}

function winsTie(point: i32, other: i32): bool {
  if (point === NONE || other === NONE) return point < other;
  return ties === LESSER_ITEM ? items[point] < items[other] : ties !== FIRST_FOUND && point < other;
}

/** Floats that are not negative are ordered as their bits are. */
function justBelow(length: f64): f64 {
  return length > 0 ? reinterpret<f64>(reinterpret<u64>(length) - 1) : -1;
}

export function justAbove(length: f64): f64 {
  return reinterpret<f64>(reinterpret<u64>(length) + 1);
}
