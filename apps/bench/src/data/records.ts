import { range } from "d3-array";
import { type Generate, tabulate } from "./cells.js";

const FIRST_DAY = Date.UTC(2022, 0, 1);

/** A record's day as ISO text. */
export function toDate(day: number): string {
  return new Date(FIRST_DAY + 86_400_000 * day).toISOString().slice(0, 10);
}

/** Latitude, longitude, day and kind: cases around 300 towns of unequal size, over three years, of 12 unequal kinds. */
export const records: Generate = (shape, { uniform, normal, below }) => {
  const towns = range(300).map(() => [36 + 22 * uniform(), -8 + 35 * uniform()]);
  const skewed = (count: number) => Math.floor(count * uniform() ** 2);
  return tabulate(Float64Array, shape, () => {
    const [lat, lon] = towns[skewed(towns.length)];
    const values = [lat + 0.15 * normal(), lon + 0.2 * normal(), below(1095), skewed(12)];
    return (column) => values[column % values.length];
  });
};

/** Four Gaussian numbers, then categories of 3, 5 and 12 values. 5% of the cells are NaN, for missing. */
export const mixed: Generate = (shape, { uniform, normal, below }) =>
  tabulate(Float64Array, shape, () => (column) => {
    if (uniform() < 0.05) return Number.NaN;
    return column < 4 ? normal() : below([3, 5, 12][(column - 4) % 3]);
  });
