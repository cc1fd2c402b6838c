import { type Board, isInRow } from "./board.js";
import { CandidateList, type Candidates } from "./candidates.js";
import type { Key } from "./jobs/jobs.js";

/** So a pivot that spares as many calls as it costs closes 16 pairs of the sample. */
const DRAWS_PER_ITEM = 16;

/** Pairs drawn evenly from those that are wanted, always the same. They tell how many of all are still open. */
export class Sample {
  /** How many pairs each one stands for. */
  readonly weight: number;
  pairs: Candidates;

  constructor(board: Board) {
    const { size, isOld } = board;
    const rows = Int32Array.from(isOld, (_, item) => item).filter((item) => !isOld[item]);
    const draws = Math.min(DRAWS_PER_ITEM, rows.length) * size;
    const list = new CandidateList();
    let seed = 1;
    const below = (count: number) => {
      seed = (seed * 48_271) % (2 ** 31 - 1);
      return Math.floor((seed / 2 ** 31) * count);
    };
    for (let draw = 0; draw < draws; draw++) {
      const [item, other] = [rows[below(rows.length)], below(size)];
      if (isInRow(board, item, other)) list.push(item, other, 0);
    }
    this.weight = (rows.length * size) / draws;
    this.pairs = list.finish();
  }

  /** About how many pairs are open. */
  get open(): number {
    return this.pairs.from.length * this.weight;
  }

  /** Keeps the pairs for which `judge` gives a bound. */
  async narrow(
    judge: (i: number, j: number) => number | undefined,
    pause: () => Promise<void> | undefined,
  ): Promise<void> {
    const { from, to } = this.pairs;
    const list = new CandidateList();
    for (let at = 0; at < from.length; at++) {
      const bound = judge(from[at], to[at]);
      if (bound !== undefined) list.push(from[at], to[at], bound);
      if (at % 256 === 0) await pause();
    }
    this.pairs = list.finish();
  }

  /** The item in the most open pairs. As a pivot it costs the fewest calls that would not have been made anyway. */
  findBusiest(size: number): number {
    const counts = new Int32Array(size);
    for (const ends of [this.pairs.from, this.pairs.to]) for (const item of ends) counts[item]++;
    return counts.reduce((best, count, item) => (count > counts[best] ? item : best), 0);
  }

  /** The key up to which about `count` pairs are open. */
  findKey(count: number): Key {
    if (count >= this.open) return [Infinity, Infinity];
    const keys = Array.from(this.pairs.bounds, (bound, at): Key => [bound, this.pairs.from[at]]);
    return keys.sort((a, b) => a[0] - b[0] || a[1] - b[1])[Math.floor(count / this.weight)];
  }
}
