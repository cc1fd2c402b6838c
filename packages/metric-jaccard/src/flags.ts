import {
  type DescribeItem,
  type Items,
  isMatrix,
  type Matrix,
  PrimlinkError,
  packBits,
  toArray,
} from "@primlink/core";

/** A set as a row of 0 and 1, of booleans, or of the characters "0" and "1". A lone value is a row of one. */
export type Flags = ArrayLike<number | boolean> | number | boolean;

/** Whether items are rows of flags. An empty array or a missing value may be either kind of set. */
export function areFlags(items: readonly unknown[]): boolean {
  const texts = items.filter((item) => typeof item === "string" && item !== "") as string[];
  if (texts.length === 0) return items.some(startsWithFlag);
  return texts.every((text) => text.length === texts[0].length && /^[01]{2,}$/.test(text));
}

function startsWithFlag(item: unknown): boolean {
  const first = typeof item === "object" ? (item as ArrayLike<unknown> | null)?.[0] : item;
  return typeof first === "number" || typeof first === "boolean";
}

/** Packs rows of flags 32 to a word. A missing row is empty. */
export function packFlags(items: Items<unknown>, describe: DescribeItem): Matrix<Uint32Array> {
  const packed = isMatrix(items) && items.columns > 0 && packBits(items);
  return packed || (packBits(stack(Array.from(toArray(items), toRow), describe)) as Matrix<Uint32Array>);
}

function stack(rows: readonly (ArrayLike<unknown> | undefined)[], describe: DescribeItem): Matrix {
  const model = rows.findIndex((row) => row !== undefined);
  const columns = rows[model]?.length ?? 0;
  const data = new Uint8Array(rows.length * columns);
  for (const [item, row] of rows.entries()) {
    if (row === undefined) continue;
    if (row.length !== columns) {
      const message = `Rows of 0 and 1 must be of one length: ${describe(item)} has ${row.length} values, but ${describe(model)} has ${columns}. Give members that are numbers as a Set, or as text.`;
      throw new PrimlinkError("RAGGED_ROWS", message, { items: [item] });
    }
    for (let at = 0; at < columns; at++) {
      const flag = row[at];
      const bit = typeof flag === "number" ? flag : (BITS.get(flag) ?? NaN);
      if ((bit & 1) !== bit) throw notAFlag(flag, item, at, describe);
      data[item * columns + at] = bit;
    }
  }
  return { data, rows: rows.length, columns };
}

const BITS = new Map<unknown, number>([
  [false, 0],
  [true, 1],
  ["0", 0],
  ["1", 1],
]);

function toRow(item: unknown): ArrayLike<unknown> | undefined {
  if (item === null || item === undefined || item === "") return undefined;
  return typeof (item as ArrayLike<unknown>).length === "number" ? (item as ArrayLike<unknown>) : [item];
}

function notAFlag(value: unknown, item: number, index: number, describe: DescribeItem): PrimlinkError {
  const found = typeof value === "string" ? JSON.stringify(value) : String(value);
  const message = `Found ${found} in ${describe(item)}, at index ${index}, but jaccard takes rows of 0 and 1. For counts, use ml:tanimoto; give members that are numbers as a Set, or as text.`;
  return new PrimlinkError("BAD_VALUE", message, { items: [item] });
}
