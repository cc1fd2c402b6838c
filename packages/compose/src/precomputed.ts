import { type Metric, PrimlinkError, toArray } from "@primlink/core";
import { badArgument, show } from "./arguments.js";
import { condense, type DistanceTable } from "./condense.js";

/** Looks distances up in a table. The items are its row numbers, from 0. */
export function precomputed(table: DistanceTable): Metric<number>;
/** Looks distances up in a table whose rows are named by `keys`. The items are those keys. */
export function precomputed(table: DistanceTable, keys: readonly string[]): Metric<string>;
/** Looks distances up in a table whose rows are named by numbers. The items are those numbers. */
export function precomputed(table: DistanceTable, keys: readonly number[]): Metric<number>;
export function precomputed(
  table: DistanceTable,
  given?: readonly (string | number)[],
): Metric<string | number> {
  const { size, at } = condense(table, (row) => (given ? show(given[row]) : `row ${row} of the table`));
  const keys = given ?? Array.from({ length: size }, (_, row) => row);
  if (keys.length !== size)
    throw badArgument(`The table has ${size} rows, but there are ${keys.length} keys.`);
  const rowOf = new Map(keys.map((key, row) => [key, row]));
  const repeated = keys.find((key, row) => rowOf.get(key) !== row);
  if (repeated !== undefined) throw badArgument(`The key ${show(repeated)} names two rows of the table.`);

  return {
    name: "precomputed",
    bind(items, describe) {
      const rows = Int32Array.from(toArray(items), (key, item) => {
        const row = rowOf.get(key);
        if (row !== undefined) return row;
        const known = given ? "one of the table's keys" : `a row number from 0 to ${size - 1}`;
        throw new PrimlinkError(
          "BAD_VALUE",
          `Found ${show(key)} in ${describe(item)}, which is not ${known}.`,
          { items: [item] },
        );
      });
      return { size: rows.length, distance: (i, j) => at(rows[i], rows[j]) };
    },
  };
}
