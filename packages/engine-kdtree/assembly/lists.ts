// Gives each point its first list of neighbours, and with it the edge that it takes in the first round. A leaf
// searches in the call that holds its first point.
import { edgeKey } from "./edge-keys";
import { clearFound, justAbove, lengthsOf, NONE, pointsOf, sortFound } from "./found";
import {
  answers,
  batch,
  choices,
  components,
  cores,
  cursors,
  ends,
  hasCores,
  isListed,
  isMeasured,
  items,
  leaves,
  listedLengths,
  listLength,
  neighbours,
  reaches,
  searchBatch,
  shortest,
  size,
  split,
  starts,
  stepCount,
} from "./layout";
import { isMeasuring, lengthHolding } from "./lengths";
import { firstSlots } from "./scan";
import { findOutsiders } from "./search";

/** Lists each point's nearest neighbours. One that is hidden behind an identical point joins that. */
export function listNeighbours(call: i32, ceiling: f64): void {
  for (let first = call * searchBatch, end = min(first + searchBatch, size); first < end; first++) {
    if (first >= ends[leaves[first]]) {
      components[first] = starts[leaves[first]];
      startList(first, NONE, Infinity);
      choose(first, components[first], 0);
    }
    let slots = slotsFrom(first);
    for (let rest = isMeasured ? slots : 0; rest !== 0; rest &= rest - 1)
      slots ^= u32(isListed[first + i32(ctz(rest))]) << ctz(rest);
    if (slots !== 0) searchFrom(first, slots, listLength, ceiling, hasCores);
    for (; slots !== 0; slots &= slots - 1) {
      const slot = i32(ctz(slots));
      for (let place = 0; place < listLength; place++) {
        neighbours.row(first + slot, listLength)[place] = pointsOf(slot)[place];
        if (stepCount > 0)
          listedLengths.row(first + slot, listLength)[place] = min(
            lengthsOf(slot)[place],
            justAbove(min(shortest[first + slot], ceiling)),
          );
      }
      startList(first + slot, pointsOf(slot)[0], lengthsOf(slot)[0]);
    }
  }
}

/** Finds each point's core, the length to its neighbour of some rank, and answers with that neighbour's item. */
export function findCores(call: i32, rank: i32, ceiling: f64): void {
  for (let first = call * searchBatch, end = min(first + searchBatch, size); first < end; first++) {
    for (let slot = 0, count = searchFromAll(first, rank, ceiling); slot < count; slot++) {
      const found = pointsOf(slot).from(rank - listLength);
      for (let place = 0; place < listLength; place++)
        neighbours.row(first + slot, listLength)[place] = found[place];
      cores[first + slot] = lengthsOf(slot)[rank - 1];
      answers[items[first + slot]] = itemOf(found[listLength - 1]);
    }
  }
}

/**
 * Keeps those of the neighbours from `findCores` whose cores are no greater than the point's own. They are all at
 * exactly that core, and nothing is nearer, so no second search is needed.
 */
export function listDenserNeighbours(call: i32): void {
  for (let point = call * batch, end = min(point + batch, size); point < end; point++) {
    const list = neighbours.row(point, listLength);
    const core = cores[point];
    let kept = 0;
    for (let place = 0; place < listLength && core < Infinity; place++) {
      list[kept] = list[place];
      kept += i32(cores[list[place]] <= core);
    }
    if (kept < listLength) list[kept] = NONE;
    startList(point, list[0], core);
  }
}

/** Answers with each item's neighbours from one rank to another. With a split, only the later items ask. */
export function rankNeighbours(call: i32, low: i32, high: i32): void {
  for (let first = split + call * searchBatch, end = min(first + searchBatch, size); first < end; first++) {
    for (let slot = 0, count = searchFromAll(first, high, Infinity); slot < count; slot++) {
      if (low < high) sortFound(slot);
      const row = answers.row(items[first + slot] - split, high - low + 1);
      for (let rank = low; rank <= high; rank++) row[rank - low] = itemOf(pointsOf(slot)[rank - 1]);
    }
  }
}

/** The slots of the leaf that starts at a point, if any does. */
function slotsFrom(first: i32): u32 {
  return first === starts[leaves[first]] ? firstSlots(ends[leaves[first]] - first) : 0;
}

/** Searches for all of those, and returns how many they are. */
function searchFromAll(first: i32, wanted: i32, limit: f64): i32 {
  const slots = slotsFrom(first);
  if (slots !== 0) searchFrom(first, slots, wanted, limit, false);
  return i32(popcnt(slots));
}

export function searchFrom(first: i32, slots: u32, wanted: i32, limit: f64, heedsCores: bool): void {
  const leaf = leaves[first];
  const count = ends[leaf] - first;
  const isLeafEnough = !isMeasuring() && !heedsCores && split === 0;
  for (let slot = 0; slot < count; slot++) {
    const held = isLeafEnough ? lengthHolding(wanted, first, count, first + slot) : Infinity;
    clearFound(slot, wanted, min(min(held, limit), shortest[first + slot]));
  }
  findOutsiders(leaf, slots, heedsCores);
}

export function startList(point: i32, nearest: i32, length: f64): void {
  reaches[point] = length;
  if (nearest === NONE) cursors[point] = u8(listLength);
  else choose(point, nearest, length);
}

function choose(point: i32, other: i32, length: f64): void {
  choices[point] = edgeKey(point, other);
  shortest[point] = length;
}

function itemOf(point: i32): i32 {
  return point === NONE ? -1 : items[point];
}
