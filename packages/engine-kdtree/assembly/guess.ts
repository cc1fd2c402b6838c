// Only the calling thread can measure, but any can search by the floor alone. That guesses a point's nearest, and gives a
// horizon which no other point is within: the floor of the last guess, or else the limit of the search. The guesses
// that then measure below the horizon are truly the nearest. A point with none searches again, measuring as it goes.
import { findSearchers, limitOf } from "./boruvka";
import { measure } from "./caller";
import { clearFound, justAbove, lengthsOf, NONE, pointsOf, precedes } from "./found";
import {
  components,
  cursors,
  ends,
  guessBatch,
  guessCounts,
  isListed,
  items,
  leaves,
  listedLengths,
  listLength,
  neighbours,
  reaches,
  shortest,
  size,
  starts,
} from "./layout";
import { setGuessing } from "./lengths";
import { searchFrom, startList } from "./lists";
import { firstSlots } from "./scan";
import { findOutsiders } from "./search";

/** How many outsiders a point guesses, the one that sets its horizon included. */
const OUTSIDERS = 3;

/** Guesses the first lists. A call takes the leaves that start in one of every `strata` batches. */
export function guessNeighbours(call: i32, stratum: i32, strata: i32, ceiling: f64): void {
  setGuessing(true);
  for (
    let first = (call * strata + stratum) * guessBatch, end = min(first + guessBatch, size);
    first < end;
    first++
  ) {
    if (first !== starts[leaves[first]]) continue;
    searchFrom(first, firstSlots(ends[leaves[first]] - first), listLength, ceiling, false);
    for (let point = first; point < ends[leaves[first]]; point++)
      keepGuesses(point, point - first, listLength, ceiling);
  }
  setGuessing(false);
}

/** The same in a later round, for the points that `offerSearched` would search from. */
export function guessOutsiders(call: i32, stratum: i32, strata: i32, ceiling: f64, resting: i32): void {
  setGuessing(true);
  for (
    let first = (call * strata + stratum) * guessBatch, end = min(first + guessBatch, size);
    first < end;
  ) {
    const leaf = leaves[first];
    if (first === starts[leaf]) guessFromLeaf(leaf, resting, ceiling);
    first = max(first + 1, ends[leaf]);
  }
  setGuessing(false);
}

function guessFromLeaf(leaf: i32, resting: i32, ceiling: f64): void {
  const first = starts[leaf];
  let slots = findSearchers(leaf, resting, ceiling);
  for (let rest = slots; rest !== 0; rest &= rest - 1)
    clearFound(i32(ctz(rest)), OUTSIDERS, limitOf(first + i32(ctz(rest)), ceiling));
  findOutsiders(leaf, slots, false);
  for (; slots !== 0; slots &= slots - 1) {
    const point = first + i32(ctz(slots));
    keepGuesses(point, point - first, OUTSIDERS, limitOf(point, ceiling));
  }
}

/** Leaves the guesses in a point's list, and the horizon as its reach. */
function keepGuesses(point: i32, slot: i32, wanted: i32, limit: f64): void {
  const horizon = min(lengthsOf(slot)[wanted - 1], justAbove(limit));
  let count = 0;
  for (; lengthsOf(slot)[count] < horizon; count++)
    neighbours.row(point, listLength)[count] = pointsOf(slot)[count];
  guessCounts[point] = u8(count);
  reaches[point] = horizon;
}

/** Measures the guesses of one such call. Returns how many points that settled, less how many it did not. */
export function confirmGuesses(call: i32, stratum: i32, strata: i32, ceiling: f64, isFirst: bool): i32 {
  let balance = 0;
  for (
    let first = (call * strata + stratum) * guessBatch, end = min(first + guessBatch, size);
    first < end;
    first++
  ) {
    if (first !== starts[leaves[first]]) continue;
    for (let point = first; point < ends[leaves[first]]; point++) {
      if (isFirst) balance += confirmNeighbours(point, ceiling) ? 1 : -3;
      else if (guessCounts[point] > 0) balance += confirmOutsiders(point) ? 1 : -1;
    }
  }
  return balance;
}

function confirmNeighbours(point: i32, ceiling: f64): bool {
  const isFound = confirm(point, true);
  // A point with a horizon beyond the ceiling has no neighbour to find.
  if (!isFound && reaches[point] <= ceiling) return false;
  startList(point, neighbours.row(point, listLength)[0], reaches[point]);
  isListed[point] = 1;
  return true;
}

function confirmOutsiders(point: i32): bool {
  return confirm(point, false) || reaches[point] > shortest[components[point]];
}

/** Near points mostly list each other. */
function recallOrMeasure(point: i32, other: i32): f64 {
  const list = neighbours.row(other, listLength);
  for (let place = 0; isListed[other] && list[place] !== NONE; place++)
    if (list[place] === point) return listedLengths.row(other, listLength)[place];
  return measure(items[point], items[other]);
}

/** Makes a list of the guesses that are below the horizon, which ends it. Says whether there are any. */
function confirm(point: i32, isFirst: bool): bool {
  const list = neighbours.row(point, listLength);
  const lengths = listedLengths.row(point, listLength);
  const horizon = reaches[point];
  let kept = 0;
  for (let guess = 0; guess < i32(guessCounts[point]); guess++) {
    const other = list[guess];
    const length = isFirst ? recallOrMeasure(point, other) : measure(items[point], items[other]);
    // Even a guess that is not confirmed limits the searches to come.
    shortest[components[point]] = min(shortest[components[point]], length);
    if (length >= horizon) continue;
    let place = kept++;
    for (; place > 0 && precedes(other, length, list[place - 1], lengths[place - 1]); place--) {
      list[place] = list[place - 1];
      lengths[place] = lengths[place - 1];
    }
    list[place] = other;
    lengths[place] = length;
  }
  guessCounts[point] = 0;
  list[kept] = NONE;
  lengths[kept] = horizon;
  if (kept === 0) return false;
  cursors[point] = 0;
  reaches[point] = lengths[0];
  return true;
}
