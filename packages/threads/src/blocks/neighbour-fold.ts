import type { NeighbourQuery } from "@primlink/core";
import { Fold } from "./fold.js";
import { lengthOf, type Plan } from "./plan.js";
import { createShortlists, offer, type Shortlists } from "./shortlists.js";

/** About 100 MB of lists. */
const MOST_OPEN_SLOTS = 2 ** 23;

/**
 * Whether a search should have an ordered plan. One that is not measures each pair once, for both its items, but
 * must then keep every item's list open to the end. An ordered one finishes a block at a time.
 */
export function needsOrder(size: number, { ranks: [, last] }: NeighbourQuery): boolean {
  return size * last > MOST_OPEN_SLOTS;
}

/** Folds lists of neighbours. Each must reach the last rank that is wanted, or hold all of its job's items. */
export class NeighbourFold extends Fold<readonly Shortlists[]> {
  protected readonly capacity: number;
  /** By the start of their block. */
  private readonly lists = new Map<number, Shortlists>();

  constructor(
    plan: Plan,
    private readonly ranks: NeighbourQuery["ranks"],
  ) {
    super(plan);
    const [first, last] = ranks;
    this.capacity = plan.shape.size * (plan.isByRows ? last - first + 1 : last);
  }

  /** What `Engine.neighbours` returns. */
  finish(): Int32Array {
    const { size, split: start = 0 } = this.plan.shape;
    const width = this.ranks[1] - this.ranks[0] + 1;
    const neighbours = new Int32Array((size - start) * width).fill(-1);
    for (const { block, items } of this.gather()) neighbours.set(items, (block.start - start) * width);
    return neighbours;
  }

  protected absorb(found: readonly Shortlists[]): number {
    for (const added of found) {
      const { block, isFinal } = added;
      const known = isFinal ? added : (this.lists.get(block.start) ?? createShortlists(block, this.ranks[1]));
      if (!known.isFinal) merge(known, added);
      this.lists.set(block.start, known);
    }
    return found.reduce((count, { items }) => count + items.length, 0);
  }

  protected gather(): Shortlists[] {
    const { plan, firstOpen } = this;
    const finished = this.isComplete ? Infinity : plan.isByRows ? plan.blocksOf(firstOpen).at(-1)?.start : 0;
    for (const [start, lists] of this.lists) {
      if (start < (finished as number) && !lists.isFinal)
        this.lists.set(start, cutDown(lists, this.ranks[0]));
    }
    return [...this.lists.values()];
  }
}

function merge(known: Shortlists, { block, length, items, distances }: Shortlists): void {
  for (let slot = 0; slot < items.length; slot++) {
    if (items[slot] >= 0) offer(known, block.start + Math.floor(slot / length), items[slot], distances[slot]);
  }
}

function cutDown({ block, length, items, distances }: Shortlists, firstRank: number): Shortlists {
  const kept = createShortlists(block, length - firstRank + 1);
  for (let row = 0; row < lengthOf(block); row++) {
    const [start, end] = [row * length + firstRank - 1, (row + 1) * length];
    kept.items.set(items.subarray(start, end), row * kept.length);
    kept.distances.set(distances.subarray(start, end), row * kept.length);
  }
  return { ...kept, isFinal: true };
}
