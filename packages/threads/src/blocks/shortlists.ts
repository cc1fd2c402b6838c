import { checkDistance, type Dissimilarity, type RunContext } from "@primlink/core";
import { type Block, lengthOf } from "./plan.js";

/** The nearest items met so far, in a row for each item of a block: by distance, and then by index. */
export interface Shortlists {
  readonly block: Block;
  readonly length: number;
  /** A row ends with −1, at Infinity, until it is full. */
  readonly items: Int32Array;
  readonly distances: Float64Array;
  /** Every rival has been met, and the rows have been cut down to the ranks that are wanted. */
  readonly isFinal?: boolean;
}

export function createShortlists(block: Block, length: number): Shortlists {
  const slots = lengthOf(block) * length;
  return {
    block,
    length,
    items: new Int32Array(slots).fill(-1),
    distances: new Float64Array(slots).fill(Infinity),
  };
}

/** Puts `other` on an item's list, unless it is too far or is there already. */
export function offer(lists: Shortlists, item: number, other: number, distance: number): void {
  const { block, length, items, distances } = lists;
  const first = (item - block.start) * length;
  const end = first + length;
  let slot = end;
  for (; slot > first && distance <= distances[slot - 1]; slot--) {
    if (other === items[slot - 1]) return;
    // Unsigned, an empty slot's −1 is the greatest item.
    if (distance === distances[slot - 1] && other > items[slot - 1] >>> 0) break;
  }
  if (slot === end) return;
  items.copyWithin(slot + 1, slot, end - 1)[slot] = other;
  distances.copyWithin(slot + 1, slot, end - 1)[slot] = distance;
}

/** Measures each of a job's pairs once. It gives lists for the last block, or for both if `isMutual`. */
export async function scanBlocks(
  { distance }: Dissimilarity,
  blocks: readonly Block[],
  { length, isMutual }: { readonly length: number; readonly isMutual: boolean },
  { checkpoint, describe }: RunContext,
): Promise<Shortlists[]> {
  const [others, own = others] = blocks;
  const forward = createShortlists(own, length);
  const backward = own === others ? forward : isMutual ? createShortlists(others, length) : undefined;
  // A costly metric must not hold the thread for a whole row, so the stride adapts to the clock.
  let stride = 1;
  for (let item = own.start; item < own.end; item++) {
    const last = own === others ? item : others.end;
    for (let other = others.start; other < last; ) {
      const count = Math.min(stride, last - other);
      for (const end = other + count; other < end; other++) {
        const height = checkDistance(distance(item, other), item, other, describe);
        offer(forward, item, other, height);
        if (backward) offer(backward, other, item, height);
      }
      const share = (item - own.start + (other - others.start) / (last - others.start)) / lengthOf(own);
      const pause = checkpoint(share);
      if (pause) await pause;
      stride = pause ? Math.ceil(count / 8) : Math.min(2 * stride, lengthOf(others));
    }
  }
  return backward && backward !== forward ? [backward, forward] : [forward];
}
