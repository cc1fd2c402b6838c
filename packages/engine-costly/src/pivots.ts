import type { Costly } from "@primlink/core";
import { type Board, MOST_IN_ROUND } from "./board.js";
import { type Bound, ROUNDING } from "./bounds.js";
import { CandidateList } from "./candidates.js";
import type { Measurer } from "./measurer.js";

/** The items that all others are measured against, for the parts that obey the triangle inequality. */
export class Pivots {
  count = 0;
  /** By item: how far off its nearest pivot is, over all those parts. A pivot itself has −1. */
  readonly #gaps: Float64Array;
  /** By part: each item's greatest finite distance to a pivot, and whether all are whole numbers. */
  readonly #seen: { readonly greatest: Float64Array; isWhole: boolean }[];

  constructor(
    private readonly claim: Costly,
    private readonly board: Board,
    private readonly bound: Bound,
    private readonly measurer: Measurer,
  ) {
    this.#gaps = new Float64Array(board.size).fill(Infinity);
    this.#seen = claim.parts.map(() => ({ greatest: new Float64Array(board.size), isWhole: true }));
  }

  get hasRoom(): boolean {
    return this.count < this.board.pivots.length - 1 && this.board.tables.some(Boolean);
  }

  has(item: number): boolean {
    return this.#gaps[item] < 0;
  }

  /** The item that is farthest from every pivot. */
  get farthest(): number {
    return this.#gaps.reduce((best, gap, item, gaps) => (gap > gaps[best] ? item : best), 0);
  }

  async add(pivot: number): Promise<void> {
    const { size, pivots } = this.board;
    for (let start = 0; start < size; start += MOST_IN_ROUND) {
      const pairs = new CandidateList();
      for (let item = start; item < Math.min(start + MOST_IN_ROUND, size); item++) {
        // A pair that was given up at a limit is not measured again, and bounds nothing.
        if (item === pivot || this.claim.parts.some((part) => Number.isNaN(part.recall(pivot, item, 0))))
          continue;
        pairs.push(pivot, item, this.bound(pivot, item, Infinity));
      }
      await this.measurer.measure(pairs.finish());
    }
    this.#tabulate(pivot);
    pivots[this.count++] = pivot;
  }

  #tabulate(pivot: number): void {
    const { size, tables } = this.board;
    const gaps = new Float64Array(size);
    for (const [part, table] of tables.entries()) {
      if (!table) continue;
      const seen = this.#seen[part];
      for (let item = 0; item < size; item++) {
        const distance = item === pivot ? 0 : (this.claim.parts[part].recall(pivot, item, 0) ?? NaN);
        table.distances[this.count * size + item] = distance;
        gaps[item] += distance;
        if (!Number.isFinite(distance)) continue;
        seen.greatest[item] = Math.max(seen.greatest[item], distance);
        seen.isWhole &&= Number.isSafeInteger(distance);
      }
      // Each side of a triangle is rounded by a share of its own length, and none is longer than the other two.
      if (!seen.isWhole) table.slack.set(seen.greatest.map((distance) => 2 * ROUNDING * distance));
    }
    for (const [item, gap] of gaps.entries()) if (gap < this.#gaps[item]) this.#gaps[item] = gap;
    this.#gaps[pivot] = -1;
  }
}
