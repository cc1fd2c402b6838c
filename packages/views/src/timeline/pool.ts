import type { MetadataColumn } from "@primlink/core";
import { groups, max, min } from "d3-array";

/** Items that are drawn as one mark. */
export interface Pool {
  /** The earliest and the latest moment that their dates may mean. */
  readonly from: number;
  readonly to: number;
  readonly items: readonly number[];
}

/** The first and last moment that a column's dates may mean; undefined if it has none. */
export function spanOf({ values = new Float64Array(), ends = values }: MetadataColumn) {
  const [first, last] = [min(values), max(ends)];
  return first === undefined || last === undefined ? undefined : ([first, last] as const);
}

/**
 * Pools items by date: those with a day by steps of the given length, and those with only a month or a year
 * by that period, since any one day in it would be made up.
 */
export function poolByDate(
  { values = new Float64Array(), ends = values }: MetadataColumn,
  items: Int32Array,
  step: number,
): { days: Pool[]; periods: Pool[]; undated: number } {
  const pool = (some: Int32Array, keyOf: (item: number) => unknown) =>
    groups(some, keyOf).map(([, items]) => ({
      from: min(items, (item) => values[item]) ?? 0,
      to: max(items, (item) => ends[item]) ?? 0,
      items,
    }));
  return {
    undated: items.filter((item) => Number.isNaN(values[item])).length,
    days: pool(
      items.filter((item) => ends[item] === values[item]),
      (item) => Math.floor(values[item] / step),
    ),
    periods: pool(
      items.filter((item) => ends[item] > values[item]),
      (item) => `${values[item]} ${ends[item]}`,
    ),
  };
}
