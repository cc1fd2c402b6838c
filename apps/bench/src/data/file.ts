import { closeSync, openSync, readSync, writeSync } from "node:fs";
import { type Cells, type Shape, TYPES } from "./cells.js";

/** The most that one read or write takes. */
const MOST_BYTES = 2 ** 30;

/** A table on disk as bare values, which every peer's language can read. */
export interface DataFile extends Shape {
  readonly path: string;
  readonly type: keyof typeof TYPES;
}

/** The bytes that a table takes, on disk and in memory. */
export function sizeOf({ rows, columns, type }: DataFile): number {
  return rows * columns * TYPES[type].BYTES_PER_ELEMENT;
}

/** Writes a table, and says which type it has. */
export function save(path: string, cells: Cells): DataFile["type"] {
  const descriptor = openSync(path, "w");
  for (let offset = 0; offset < cells.byteLength; ) {
    const count = Math.min(cells.byteLength - offset, MOST_BYTES);
    offset += writeSync(descriptor, new Uint8Array(cells.buffer, cells.byteOffset + offset, count));
  }
  closeSync(descriptor);
  return cells.constructor.name.replace("Array", "").toLowerCase() as DataFile["type"];
}

/** Reads straight into the array, so that no second copy counts toward the peak memory. */
export function load({ path, type, rows, columns }: DataFile): Shape & { data: Cells } {
  const data = new TYPES[type](rows * columns);
  const descriptor = openSync(path, "r");
  for (let offset = 0; offset < data.byteLength; ) {
    const count = readSync(
      descriptor,
      new Uint8Array(data.buffer, offset, Math.min(data.byteLength - offset, MOST_BYTES)),
    );
    if (count === 0) throw new Error(`${path} ends after ${offset} of ${data.byteLength} bytes.`);
    offset += count;
  }
  closeSync(descriptor);
  return { data, rows, columns };
}

/** A table's rows as views. */
export function loadRows(file: DataFile): Cells[] {
  const { data, rows, columns } = load(file);
  return Array.from({ length: rows }, (_, row) => data.subarray(row * columns, (row + 1) * columns));
}
