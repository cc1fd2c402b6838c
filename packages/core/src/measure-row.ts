import type { DescribeItem, Dissimilarity } from "./contracts.js";
import { type BoundFunction, checkDistance } from "./metric.js";

/**
 * Writes the distance from `item` to `others[slot]` into `row[slot]`, from `start` up to `end`. It refuses
 * what is not a number, which the row would turn into one, and leaves NaN and the sign to the caller.
 */
export type MeasureRow = (
  item: number,
  others: Int32Array,
  row: Float64Array,
  start: number,
  end: number,
) => void;

/** Measuring a row in a loop that does nothing else lets the processor work on several pairs at once. */
export function rowMeasurer({ distance }: Dissimilarity, describe: DescribeItem): MeasureRow {
  const { unbound } = distance as Partial<BoundFunction<unknown>>;
  if (!unbound) {
    return (item, others, row, start, end) => {
      for (let slot = start; slot < end; slot++) {
        const value = distance(item, others[slot]);
        row[slot] = typeof value === "number" ? value : checkDistance(value, item, others[slot], describe);
      }
    };
  }
  // A bare function's first item is fetched once per row, which saves a tenth of the time if it is cheap.
  return (item, others, row, start, end) => {
    const { metric, list } = unbound;
    const first = list[item];
    for (let slot = start; slot < end; slot++) {
      const value = metric(first, list[others[slot]]);
      row[slot] = typeof value === "number" ? value : checkDistance(value, item, others[slot], describe);
    }
  };
}
