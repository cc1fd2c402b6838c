// Offers the points of one leaf to the slots of a search.
import { words } from "@primlink/threads/assembly/lanes";
import { measure } from "./caller";
import { isLevel, offerFound, worstItem } from "./found";
import { bounds, components, cores, ends, items, LESSER_ITEM, lengths, starts, ties } from "./layout";
import { isMeasuring, measurePoints, reach } from "./lengths";

/** The slots are those of the points from `origin` on. Each is offered only what lies outside its component. */
export function scanLeaf(leaf: i32, origin: i32, slots: u32, heedsCores: bool): void {
  const start = starts[leaf];
  const count = ends[leaf] - start;
  for (; slots !== 0; slots &= slots - 1) {
    const slot = i32(ctz(slots));
    const point = origin + slot;
    let bound = bounds[slot];
    let near = inline.always(measurePoints(start, count, point, bound)) & firstSlots(count);
    if (near === 0) continue;
    near &= ~slotsIn(components[point], start, count);
    if (isMeasuring()) measureNearestFirst(start, near, slot, point, heedsCores);
    else {
      for (; near !== 0; near &= near - 1) {
        const at = i32(ctz(near));
        const length = heedsCores ? reach(point, start + at, lengths[at]) : lengths[at];
        if (length <= bound) bound = inline.always(offerFound(slot, start + at, length));
      }
    }
    // Nothing is nearer to a point than its core, so its search is over.
    if (heedsCores && cores[point] > bounds[slot]) bounds[slot] = -1;
  }
}

export function firstSlots(count: i32): u32 {
  return u32.MAX_VALUE >> (32 - count);
}

/** A bit for each of some points that is in a component, and some more. */
export function slotsIn(component: i32, start: i32, count: i32): u32 {
  let slots: u32 = 0;
  for (let at = 0; at < count; at += words.LANES) {
    slots |= u32(words.equal(words.read(components.at(start + at)), words.splat(component))) << at;
  }
  return slots;
}

/** Asks for the real lengths in the order of their floors, which spares the most calls. */
function measureNearestFirst(start: i32, near: u32, slot: i32, point: i32, heedsCores: bool): void {
  while (near !== 0) {
    const at = findNearest(start, near);
    const other = start + at;
    if (cannotWin(slot, other, lengths[at])) return;
    near ^= 1 << at;
    if (heedsCores && cannotWin(slot, other, reach(point, other, lengths[at]))) continue;
    const measured = measure(items[point], items[other]);
    const length = heedsCores ? reach(point, other, measured) : measured;
    if (length <= bounds[slot]) offerFound(slot, other, length);
  }
}

function cannotWin(slot: i32, other: i32, floor: f64): bool {
  return (
    floor > bounds[slot] || (ties === LESSER_ITEM && isLevel(slot, floor) && items[other] > worstItem(slot))
  );
}

/** Of equally near points, the least item. */
function findNearest(start: i32, near: u32): i32 {
  let nearest = i32(ctz(near));
  let least = load<u64>(lengths.at(nearest));
  for (let rest = near & (near - 1); rest !== 0; rest &= rest - 1) {
    const at = i32(ctz(rest));
    const length = load<u64>(lengths.at(at));
    const isNearer = length === least ? items[start + at] < items[start + nearest] : length < least;
    nearest = select(at, nearest, isNearer);
    least = min(least, length);
  }
  return nearest;
}
