import { badFile, noItems } from "../../errors.js";
import { type Grid, toGrid } from "../../grid/grid.js";
import { type Row, ValueRow } from "../../grid/row.js";
import type { Context } from "../../reading.js";
import { signatureOf } from "../../stream/unpack.js";
import { badType } from "./header.js";
import { readNpy, type Values } from "./values.js";

/** An array of numbers, row after row. */
export interface NpyArray {
  readonly data: Values;
  readonly rows: number;
  readonly columns: number;
  /** Whether it has one dimension. */
  readonly isFlat: boolean;
}

/** Whether a file begins as NumPy's do. */
export function isNpy(head: Uint8Array): boolean {
  return signatureOf(head).startsWith("934e554d5059");
}

/** Reads an .npy file of numbers in one or two dimensions. */
export async function npyToArray(bytes: AsyncIterable<Uint8Array>, context: Context): Promise<NpyArray> {
  const { data, shape, type } = await readNpy(bytes, context.size);
  if (Array.isArray(data)) throw badType("text");
  if (shape.length < 1 || shape.length > 2)
    throw badFile(
      `The array has ${shape.length} dimensions. Save a row per item, as with reshape(len(a), -1).`,
    );
  if (data.length === 0) throw noItems(`There is no data: the array's shape is ${shape.join(" × ")}.`);
  context.format.unshift(`.npy ${type}`);
  return { data, rows: shape[0], columns: shape[1] ?? 1, isFlat: shape.length === 1 };
}

/** An array as a grid, for the readings that go row by row. */
export function arrayToGrid({ data, rows, columns }: NpyArray): Promise<Grid> {
  async function* batches(): AsyncGenerator<Row[]> {
    for (let first = 0; first < rows; first += 1024) {
      const toRow = (row: number) => new ValueRow(row + 1, data.subarray(row * columns, (row + 1) * columns));
      yield Array.from({ length: Math.min(1024, rows - first) }, (_, at) => toRow(first + at));
    }
  }
  return toGrid(batches(), {
    unit: "row",
    isTyped: true,
    hasHeader: false,
    expectedRows: rows,
    isCounted: true,
  });
}
