import { type DescribeItem, type Items, PrimlinkError, toArray } from "@primlink/core";

/** A value that is only compared for equality. */
export type Token = string | number | bigint | boolean | null | undefined;

/** A row of tokens, or a string, whose characters are its tokens. A lone number is a row of one. */
export type Sequence = ArrayLike<Token> | string | number;

/** The items as rows of one length, or an error that names the row. */
export function toRows(items: Items<Sequence>, describe: DescribeItem): ArrayLike<Token>[] {
  const rows = Array.from(toArray(items), (item, row): ArrayLike<Token> => {
    if (typeof item === "number") return [item];
    // A character beyond the basic plane is one position, not two.
    if (typeof item === "string") return /[\ud800-\udfff]/.test(item) ? [...item] : item;
    if (typeof item?.length === "number" && typeof item === "object") return item;
    throw new PrimlinkError("BAD_ITEMS", `Expected an array or a string in ${describe(row)}.`, {
      items: [row],
    });
  });
  if (rows[0]?.length === 0) {
    throw new PrimlinkError("BAD_ITEMS", `There are no values in ${describe(0)}.`, { items: [0] });
  }
  checkLengths(rows, describe);
  return rows;
}

export function checkLengths(rows: readonly ArrayLike<unknown>[], describe: DescribeItem): void {
  const ragged = rows.findIndex((row) => row.length !== rows[0].length);
  if (ragged < 0) return;
  const message = `Hamming distance needs rows of one length: ${describe(ragged)} has ${rows[ragged].length} positions, but ${describe(0)} has ${rows[0].length}.`;
  throw new PrimlinkError("RAGGED_ROWS", message, { items: [ragged] });
}
