import { checkDistance, type DescribeItem } from "../errors.js";
import type { Dissimilarity } from "../metric/dissimilarity.js";
import type { BoundFunction } from "../metric/metric.js";
import type { Frontier } from "./frontier.js";

/** Measures the tree's newest item against `others`, from `start` up to `end`, and offers each that edge. */
export type MeasureRow = (newest: number, others: Int32Array, start: number, end: number) => void;

/** Nearly every distance is too long to matter. Whatever is not a valid one fails that test too, and is checked. */
export function rowMeasurer(
  { distance }: Dissimilarity,
  frontier: Frontier,
  describe: DescribeItem,
): MeasureRow {
  const offer = (item: number, newest: number, value: unknown) =>
    frontier.offer(item, newest, checkDistance(value, newest, item, describe));
  const { unbound } = distance as Partial<BoundFunction<unknown>>;
  if (!unbound) {
    return (newest, others, start, end) => {
      const { heights } = frontier;
      for (let slot = start; slot < end; slot++) {
        const item = others[slot];
        const value = distance(newest, item);
        if (!(typeof value === "number" && value > heights[item])) offer(item, newest, value);
      }
    };
  }
  // A bare function's first item is fetched once per row, which saves a tenth of the time if it is cheap.
  return (newest, others, start, end) => {
    const { heights } = frontier;
    const { metric, list } = unbound;
    const first = list[newest];
    for (let slot = start; slot < end; slot++) {
      const item = others[slot];
      const value = metric(first, list[item]);
      if (!(typeof value === "number" && value > heights[item])) offer(item, newest, value);
    }
  };
}
