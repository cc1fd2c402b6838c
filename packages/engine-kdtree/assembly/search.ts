// Finds the nearest neighbours outside their own components for the points of a leaf, each of which has a slot. They
// walk the tree together, which shares the cost of each turn and fills the vectors. The order in which a point meets
// others is fixed, so even "the first found" of equally near ones is the same on any number of threads.
import { doubles } from "@primlink/threads/assembly/lanes";
import { MIXED } from "./build";
import { isLevel, worstItem } from "./found";
import {
  axes,
  bounds,
  boxOf,
  children,
  cores,
  ends,
  LESSER_ITEM,
  leastCores,
  leastItems,
  lengths,
  nodeComponents,
  parents,
  pendingNodes,
  pendingSlots,
  split,
  starts,
  ties,
} from "./layout";
import { lengthBetween, measureBox } from "./lengths";
import { scanLeaf, slotsIn } from "./scan";

/** Fills the lists of some slots, which `clearFound` has started. With cores, no length is below either end's. */
export function findOutsiders(leaf: i32, slots: u32, heedsCores: bool): void {
  if (slots === 0) return;
  // With a split there is only the other side to search.
  searchBelow(split > 0 ? 2 + i32(starts[leaf] < split) : leaf, leaf, slots, heedsCores);
  if (split > 0) return;
  // Spreading upward makes the bounds tight before far nodes come up, and one length then rules out most of those.
  let widest = widestBound(slots);
  const own = nodeComponents[leaf];
  for (let node = leaf; node > 1 && widest >= 0; node = parents[node]) {
    if ((own !== MIXED && nodeComponents[node ^ 1] === own) || lengthBetween(leaf, node ^ 1) > widest)
      continue;
    searchBelow(node ^ 1, leaf, slots, heedsCores);
    widest = widestBound(slots);
  }
}

function widestBound(slots: u32): f64 {
  let widest = doubles.splat(-1);
  for (; slots !== 0; slots &= slots - 1)
    widest = doubles.most(widest, doubles.readSplat(bounds.at(i32(ctz(slots)))));
  return doubles.first(widest);
}

function searchBelow(top: i32, leaf: i32, asking: u32, heedsCores: bool): void {
  const start = starts[leaf];
  const count = ends[leaf] - start;
  for (let pending = push(0, top, asking); pending > 0; ) {
    const node = pendingNodes[--pending];
    let slots = pendingSlots[pending];
    if (nodeComponents[node] !== MIXED) slots &= ~slotsIn(nodeComponents[node], start, count);
    if (heedsCores) slots &= slotsReaching(leastCores[node], count);
    if (slots === 0) continue;
    slots = inline.always(measureBox(node, start, slots));
    let level: u32 = 0;
    for (let rest = ties === LESSER_ITEM ? slots : 0; rest !== 0; rest &= rest - 1) {
      const slot = i32(ctz(rest));
      if (!isLevel(slot, heedsCores ? max(lengths[slot], cores[start + slot]) : lengths[slot])) continue;
      if (leastItems[node] > worstItem(slot)) slots ^= 1 << slot;
      else level |= 1 << slot;
    }
    if (slots === 0) continue;
    const child = children[node];
    if (child === 0) {
      scanLeaf(node, start, slots, heedsCores);
      continue;
    }
    // The leaf's own side comes first. On a plateau, where only a lesser item can win, the least one's does.
    const edge = 2 * axes[node];
    const centre = (boxOf(leaf)[edge] + boxOf(leaf)[edge + 1]) / 2;
    const nearer = i32(
      level !== 0 ? leastItems[child + 1] < leastItems[child] : centre > boxOf(child)[edge + 1],
    );
    pending = push(push(pending, child + 1 - nearer, slots), child + nearer, slots);
  }
}

function push(pending: i32, node: i32, slots: u32): i32 {
  pendingNodes[pending] = node;
  pendingSlots[pending] = slots;
  return pending + i32(slots !== 0);
}

function slotsReaching(length: f64, count: i32): u32 {
  let slots: u32 = 0;
  for (let slot = 0; slot < count; slot += doubles.LANES)
    slots |= u32(doubles.atMost(doubles.splat(length), doubles.read(bounds.at(slot)))) << slot;
  return slots;
}
