// An item's shortlist holds, in no order, the others that may be among its `ranks` nearest, each with an interval that
// holds its gap. Every other that has been met is at the item's limit or beyond.
import { reserve } from "@primlink/threads/assembly/atomics";
import { justAbove, lesser } from "../bits";
import { swap } from "../edges";
import {
  ceiling,
  copyCounts,
  edgeCount,
  from,
  highs,
  limits,
  listEnds,
  listedHighs,
  listedItems,
  listedLows,
  listStarts,
  lows,
  ranks,
  rivals,
  to,
} from "../layout";

/** In `rivals`: the item's list has failed. Otherwise that holds the index of the wanted edge among its contenders. */
const FAILED = -1;

/** The entries that a list has room for. */
let room = 0;

/** Starts the list in one row of this thread's table, with the item's own copies. */
export function startList(item: i32, row: i32, width: i32): void {
  room = width;
  listStarts[item] = listEnds[item] = row * width;
  limits[item] = ceiling;
  rivals[item] = 0;
  append(item, item, 0, 0, copyCounts[item] - 1);
}

export function enlist(item: i32, other: i32, low: f64, high: f64): bool {
  if (!(low < limits[item])) return false;
  append(item, other, low, high, copyCounts[other]);
  return true;
}

function append(item: i32, other: i32, low: f64, high: f64, copies: i32): void {
  for (let left = min(copies, ranks); left > 0 && rivals[item] !== FAILED; left--) {
    const end = listEnds[item];
    listedItems[end] = other;
    listedLows[end] = low;
    listedHighs[end] = high;
    listEnds[item] = end + 1;
    if (end + 1 - listStarts[item] < room) continue;
    shorten(item, ranks);
    // So many are too near each other to tell apart that the list would soon be full again.
    if (2 * (listEnds[item] - listStarts[item]) > room + ranks) fail(item);
  }
}

function fail(item: i32): void {
  rivals[item] = FAILED;
  limits[item] = 0;
  listEnds[item] = listStarts[item];
}

/** Lowers the limit to the entry of some rank, and drops what is beyond. Below `ranks` that is a guess, which keeps ties. */
export function shorten(item: i32, rank: i32): void {
  const end = listEnds[item];
  let kept = listStarts[item] + rank;
  if (end < kept) return;
  const high = selectEntry(listStarts[item], end, kept - 1);
  const limit = lesser(limits[item], rank < ranks ? justAbove(high) : high);
  for (let at = kept; at < end; at++) if (listedLows[at] < limit) swapEntries(at, kept++);
  limits[item] = limit;
  listEnds[item] = kept;
}

/** Adds an edge to each entry that may be the last of the item's nearest. With too few below the ceiling there is none. */
export function proposeContenders(item: i32): void {
  const end = listEnds[item];
  const last = listStarts[item] + ranks - 1;
  const high = last < end ? selectEntry(listStarts[item], end, last) : Infinity;
  if (high > limits[item] && limits[item] < ceiling) fail(item);
  else if (last < end) proposeAround(item, last, high);
}

function proposeAround(item: i32, last: i32, high: f64): void {
  const start = listStarts[item];
  const end = listEnds[item];
  // Too few entries can be below this for the wanted one to be.
  let low = high;
  for (let at = last; at < end; at++) low = lesser(low, listedLows[at]);
  if (low === high) {
    proposeEntries(item, last, last + 1);
    return;
  }
  let sure = start;
  for (let at = start; at < last; at++) if (listedHighs[at] < low) swapEntries(at, sure++);
  let open = last + 1;
  for (let at = open; at < end; at++) if (listedLows[at] <= high) swapEntries(at, open++);
  rivals[item] = last - sure;
  proposeEntries(item, sure, open);
}

function proposeEntries(item: i32, start: i32, end: i32): void {
  for (let at = start, edge = reserve(edgeCount, end - start); at < end; at++, edge++) {
    from[edge] = item;
    to[edge] = listedItems[at];
    lows[edge] = listedLows[at];
    highs[edge] = listedHighs[at];
  }
}

/** Quickselect: moves to `wanted` the entry that a sort by upper bound would put there, and returns that bound. */
function selectEntry(start: i32, end: i32, wanted: i32): f64 {
  while (end - start > 1) {
    const a = listedHighs[start];
    const b = listedHighs[end - 1];
    const pivot = max(min(a, b), min(max(a, b), listedHighs[(start + end) >>> 1]));
    const below = moveToFront(start, end, reinterpret<u64>(pivot));
    if (wanted < below) end = below;
    else if (below > start) start = below;
    else {
      start = moveToFront(start, end, reinterpret<u64>(pivot) + 1);
      if (wanted < start) break;
    }
  }
  return listedHighs[wanted];
}

/** Moves the entries whose upper bounds have lesser bits, and returns where they end. A branch would be mispredicted. */
function moveToFront(start: i32, end: i32, bits: u64): i32 {
  for (let at = start; at < end; at++) {
    const isLess = load<u64>(listedHighs.at(at)) < bits;
    inline.always(swapEntries(at, start));
    start += i32(isLess);
  }
  return start;
}

function swapEntries(a: i32, b: i32): void {
  inline.always(swap(listedItems, a, b));
  inline.always(swap(listedLows, a, b));
  inline.always(swap(listedHighs, a, b));
}
