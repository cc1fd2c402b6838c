// The nearest points that each slot of a search has found so far. The worst is last.
import { doubles } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";
import {
  bounds,
  FIRST_FOUND,
  foundLengths,
  foundPoints,
  items,
  LESSER_ITEM,
  mostFound,
  sorted,
  ties,
} from "./layout";

export const NONE = i32.MAX_VALUE;
/** A list up to this long is kept in order. A longer one is a heap that runs backwards from its last place. */
const LONGEST_ORDERED = 24;
/** Up to here it is faster to compare all pairs of a heap than to take it apart. */
const LONGEST_COUNTED = 64;

/** The last place of the lists. */
let last = 0;

/** Starts a slot's list of the `wanted` nearest within a limit. Places that stay empty hold NONE, at Infinity. */
export function clearFound(slot: i32, wanted: i32, limit: f64): void {
  last = wanted - 1;
  bounds[slot] = limit;
  for (let place = 0; place < wanted; place++) {
    pointsOf(slot)[place] = NONE;
    lengthsOf(slot)[place] = Infinity;
  }
}

export function pointsOf(slot: i32): Span<i32> {
  return foundPoints.row(slot, mostFound);
}

export function lengthsOf(slot: i32): Span<f64> {
  return foundLengths.row(slot, mostFound);
}

/** Offers a point whose length is within the slot's bound, and returns the new bound. */
export function offerFound(slot: i32, point: i32, length: f64): f64 {
  const points = pointsOf(slot);
  const lengths = lengthsOf(slot);
  if (!inline.always(precedes(point, length, points[last], lengths[last]))) return bounds[slot];
  if (last >= LONGEST_ORDERED) sink(slot, point, length, last + 1);
  else {
    let place = last;
    for (
      ;
      place > 0 && inline.always(precedes(point, length, points[place - 1], lengths[place - 1]));
      place--
    ) {
      points[place] = points[place - 1];
      lengths[place] = lengths[place - 1];
    }
    points[place] = point;
    lengths[place] = length;
  }
  // Where any of the equally near will do, a search stops at a plateau.
  if (points[last] !== NONE) bounds[slot] = ties === FIRST_FOUND ? justBelow(lengths[last]) : lengths[last];
  return bounds[slot];
}

/** Whether something at this length can at best tie with the worst in a full list. */
export function isLevel(slot: i32, length: f64): bool {
  return length >= bounds[slot] && pointsOf(slot)[last] !== NONE;
}

/** The item of the worst in a full list. */
export function worstItem(slot: i32): i32 {
  return items[pointsOf(slot)[last]];
}

/** Puts a slot's points in order, nearest first. */
export function sortFound(slot: i32): void {
  if (last < LONGEST_ORDERED || (last < LONGEST_COUNTED && sortByCounting(slot))) return;
  // A heap sort, which leaves the worst first.
  for (let count = last; count > 0; count--) {
    swap(slot, last, last - count);
    sink(slot, pointsOf(slot)[last], lengthsOf(slot)[last], count);
  }
  for (let place = 0; 2 * place < last; place++) swap(slot, place, last - place);
}

/** Gives each point the place that the shorter lengths leave it, with no branch to mispredict. It fails on a tie. */
function sortByCounting(slot: i32): bool {
  const lengths = lengthsOf(slot);
  const whole = (last + 1) & -doubles.LANES;
  let places = 0;
  for (let at = 0; at <= last; at++) {
    const length = doubles.readSplat(lengths.at(at));
    let place = -1 + i32(whole === last && lengths[last] <= lengths[at]);
    for (let other = 0; other < whole; other += doubles.LANES)
      place += popcnt(doubles.atMost(doubles.read(lengths.at(other)), length));
    sorted[place] = pointsOf(slot)[at];
    places += place;
  }
  if (2 * places !== last * (last + 1)) return false;
  memory.copy(pointsOf(slot).at(0), sorted.at(0), 4 * usize(last + 1));
  return true;
}

/** Replaces the top of a heap of `count` places. */
function sink(slot: i32, point: i32, length: f64, count: i32): void {
  const points = pointsOf(slot).from(last);
  const lengths = lengthsOf(slot).from(last);
  let hole = 0;
  for (let child = -1; child > -count; child = 2 * hole - 1) {
    if (child - 1 > -count)
      child -= i32(precedes(points[child], lengths[child], points[child - 1], lengths[child - 1]));
    if (!precedes(point, length, points[child], lengths[child])) break;
    points[hole] = points[child];
    lengths[hole] = lengths[child];
    hole = child;
  }
  points[hole] = point;
  lengths[hole] = length;
}

function swap(slot: i32, a: i32, b: i32): void {
  swapIn(pointsOf(slot), a, b);
  swapIn(lengthsOf(slot), a, b);
}

function swapIn<T>(values: Span<T>, a: i32, b: i32): void {
  const value = values[a];
  values[a] = values[b];
  values[b] = value;
}

export function precedes(point: i32, length: f64, other: i32, otherLength: f64): bool {
  return length === otherLength ? winsTie(point, other) : length < otherLength;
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
