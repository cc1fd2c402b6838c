import type { Cell, Column, NumericArray } from "@primlink/core";

/** The rows of a column from `start` up to `end`. Typed arrays are not copied. */
export function sliceColumn(column: Column, start: number, end: number): Column {
  if (ArrayBuffer.isView(column)) return (column as NumericArray).subarray(start, end);
  if (!("data" in column)) return Array.prototype.slice.call(column, start, end);
  const { data, columns } = column;
  return { data: data.subarray(start * columns, end * columns), rows: end - start, columns };
}

/** 64-bit integers as plain numbers, unless that would round one, as it would a long id. */
export function narrowIntegers(values: BigInt64Array | BigUint64Array): Float64Array | undefined {
  const numbers = new Float64Array(values.length);
  for (let at = 0; at < values.length; at++) {
    numbers[at] = Number(values[at]);
    if (!Number.isSafeInteger(numbers[at])) return undefined;
  }
  return numbers;
}

/** The same for one cell. Any other is returned as it is. */
export function narrowInteger(cell: Cell): Cell {
  return typeof cell === "bigint" && Number.isSafeInteger(Number(cell)) ? Number(cell) : cell;
}

/** Opaque bytes, such as a hash, as text. Left as they are, they would pass for a vector. */
export function toHex(bytes: Uint8Array): string {
  let text = "";
  for (const byte of bytes) text += byte.toString(16).padStart(2, "0");
  return text;
}
