// Deals the items into random groups, and gives each a slot: by group, then by side, then by anchor, then by
// whether they are settled, and then in Prim's order. Items that agree on the first four are a class.
import { Span } from "@primlink/threads/assembly/span";
import { mix } from "./bits";
import {
  anchorOf,
  anchorStarts,
  buckets,
  classEnds,
  hasCores,
  isSettled,
  items,
  mostAnchors,
  order,
  originals,
  positionOf,
  positions,
  sideStarts,
  size,
  split,
} from "./layout";

export function deal(groups: i32, seed: i32): void {
  for (let item = 0; item < size; item++) setGroup(item, drawGroup(item, groups, seed));
  fillSlots(groups);
}

/** Deals each bucket of a band by itself. That makes as many groups as items, of which most may be empty. */
export function dealByBand(band: i32, groups: i32, seed: i32): void {
  const own = buckets.row(band, size);
  for (let item = 0; item < size; item++) setGroup(item, (own[item] + drawGroup(item, groups, seed)) % size);
  fillSlots(size);
}

/** Deals a random one in `parts` of the items into the second of two groups. */
export function dealPart(parts: i32, seed: i32): void {
  for (let item = 0; item < size; item++) setGroup(item, i32(drawGroup(item, parts, seed) === 0));
  fillSlots(2);
}

function drawGroup(item: i32, groups: i32, seed: i32): i32 {
  const random = mix(mix(mix(u64(seed) << 32, u64(item)), 0), 0) >> 32;
  return i32((random * u64(groups)) >> 32);
}

/** Until the slots are known, `classEnds` holds each item's key, and `positions` is spare room. */
function setGroup(item: i32, group: i32): void {
  classEnds[item] = 2 * group + i32(item >= split);
}

function fillSlots(groups: i32): void {
  let count = 0;
  for (let settled = 0; settled <= i32(hasCores); settled++) {
    for (let position = 0; position < size; position++) {
      const item = order[position];
      if (originals[item] === item && i32(isSettled[item]) === settled) items[count++] = item;
    }
  }
  sortByKey(items, positions, count, anchorOf, anchorStarts, mostAnchors);
  sortByKey(positions, items, count, classEnds, sideStarts, 2 * groups);

  for (let side = 0; side < 2 * groups; side++) {
    for (let end = sideStarts[side + 1], slot = end - 1; slot >= sideStarts[side]; slot--) {
      if (slot + 1 < end && kindOf(items[slot]) !== kindOf(items[slot + 1])) end = slot + 1;
      classEnds[slot] = end;
      positions[slot] = positionOf[items[slot]];
    }
  }
}

function kindOf(item: i32): i32 {
  return 2 * anchorOf[item] + i32(isSettled[item]);
}

/** A stable counting sort of items. It leaves in `starts` where each key begins, and lastly the count. */
function sortByKey(
  source: Span<i32>,
  target: Span<i32>,
  count: i32,
  keys: Span<i32>,
  starts: Span<i32>,
  keyCount: i32,
): void {
  for (let key = 0; key <= keyCount; key++) starts[key] = 0;
  for (let index = 0; index < count; index++) starts[keys[source[index]]] += 1;
  for (let key = 1; key <= keyCount; key++) starts[key] += starts[key - 1];
  for (let index = count - 1; index >= 0; index--) {
    const key = keys[source[index]];
    starts[key] -= 1;
    target[starts[key]] = source[index];
  }
}
