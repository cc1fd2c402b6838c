import { justAbove } from "../bars.js";
import type { Board } from "../board.js";
import type { Goal } from "./goal.js";

/** The nearest found so far of each item from `first` on. Of equally near items the lesser comes first. */
export class Nearest implements Goal {
  readonly #items: Int32Array;
  readonly #distances: Float64Array;

  constructor(
    private readonly board: Board,
    readonly wanted: number,
    private readonly first: number,
  ) {
    this.#items = new Int32Array((board.size - first) * wanted).fill(-1);
    this.#distances = new Float64Array(this.#items.length).fill(Infinity);
  }

  offer(i: number, j: number, distance: number): void {
    if (i >= this.first) this.#insert(i, j, distance);
    if (j >= this.first) this.#insert(j, i, distance);
  }

  update(): void {
    for (let item = this.first; item < this.board.size; item++)
      this.board.radii[item] = justAbove(this.reachOf(item));
  }

  joinHeight(): number {
    return 0;
  }

  /** How far off the last of an item's nearest is. */
  reachOf(item: number): number {
    return this.#distances[(item - this.first + 1) * this.wanted - 1];
  }

  /** The lists from some rank on, row after row. */
  list(rank: number): Int32Array {
    return this.#items.filter((_, slot) => slot % this.wanted >= rank - 1);
  }

  #insert(item: number, other: number, distance: number): void {
    const items = this.#items;
    const distances = this.#distances;
    const start = (item - this.first) * this.wanted;
    const end = start + this.wanted;
    let slot = end;
    // Unsigned, an empty slot's −1 is the greatest item.
    while (
      slot > start &&
      (distance < distances[slot - 1] || (distance === distances[slot - 1] && other < items[slot - 1] >>> 0))
    )
      slot--;
    if (slot === end || (slot > start && items[slot - 1] === other)) return;
    items.copyWithin(slot + 1, slot, end - 1)[slot] = other;
    distances.copyWithin(slot + 1, slot, end - 1)[slot] = distance;
  }
}
