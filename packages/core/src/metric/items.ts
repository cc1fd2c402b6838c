import { type DescribeItem, PrimlinkError, show } from "../errors.js";

/** Any typed array of numbers. */
export type NumericArray =
  | Float64Array
  | Float32Array
  | Int32Array
  | Uint32Array
  | Int16Array
  | Uint16Array
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray;

/** Rows of numbers in one typed array, row after row. */
export interface Matrix<Data extends NumericArray = NumericArray> {
  readonly data: Data;
  readonly rows: number;
  readonly columns: number;
}

/** A row of numbers. A lone number is a row of one. */
export type Vector = ArrayLike<number> | number;

/** The things to cluster: an array, or a matrix whose rows are the items. */
export type Items<Item> = readonly Item[] | Matrix;

/** Tells a matrix from an array of items. */
export function isMatrix(items: Items<unknown>): items is Matrix {
  return !Array.isArray(items);
}

/** Counts the items, and throws if they are neither an array nor a well-formed matrix. */
export function countItems(items: Items<unknown>): number {
  if (!isMatrix(items)) return items.length;
  if (!ArrayBuffer.isView(items?.data)) {
    const expected = "an array, or { data, rows, columns } with a typed array as data";
    throw new PrimlinkError("BAD_ITEMS", `The items must be ${expected}, not ${show(items)}.`);
  }
  const { data, rows, columns } = items;
  if (
    ![rows, columns].every((side) => Number.isInteger(side) && side >= 0) ||
    rows * columns !== data.length
  ) {
    const shape = `${show(rows)} rows of ${show(columns)} columns`;
    throw new PrimlinkError("BAD_ITEMS", `The data holds ${data.length} values, which is not ${shape}.`);
  }
  return rows;
}

/** The items as an array. The rows of a matrix become views of its data. */
export function toArray<Item>(items: Items<Item>): readonly Item[] {
  if (!isMatrix(items)) return items;
  const { data, rows, columns } = items;
  return Array.from({ length: rows }, (_, row) => data.subarray(row * columns, (row + 1) * columns) as Item);
}

/** Some of the items, in the order given. */
export function pickItems<Item>(items: Items<Item>, chosen: Int32Array): Items<Item> {
  if (!isMatrix(items)) return Array.from(chosen, (item) => items[item]);
  const { columns } = items;
  // Node's Buffer is a Uint8Array that may not be made by `new`.
  const Store = items.data instanceof Uint8Array ? Uint8Array : items.data.constructor;
  const data = new (Store as new (length: number) => NumericArray)(chosen.length * columns);
  for (const [row, item] of chosen.entries()) {
    data.set(items.data.subarray(item * columns, (item + 1) * columns), row * columns);
  }
  return { data, rows: chosen.length, columns };
}

/** The items as a matrix of finite numbers, or an error that names the row. A matrix is not copied. */
export function toMatrix(items: Items<Vector>, describe: DescribeItem): Matrix {
  const matrix = isMatrix(items) ? items : stack(items, describe);
  const { data, rows, columns } = matrix;
  if (rows > 0 && columns === 0) {
    throw new PrimlinkError("BAD_ITEMS", `There are no values in ${describe(0)}.`, { items: [0] });
  }
  for (let at = 0; at < data.length; at++) {
    if (!Number.isFinite(data[at]))
      throw badValue(data[at], Math.floor(at / columns), at % columns, describe);
  }
  return matrix;
}

function stack(vectors: readonly Vector[], describe: DescribeItem): Matrix {
  const rowAt = (row: number): ArrayLike<number> => {
    const vector = vectors[row];
    if (typeof vector === "number") return [vector];
    if (typeof vector === "object" && typeof vector?.length === "number") return vector;
    const message = `Expected numbers in ${describe(row)}, not ${show(vector)}. Pass a metric that takes such items.`;
    throw new PrimlinkError("BAD_ITEMS", message, { items: [row] });
  };
  const rows = vectors.length;
  const columns = rows > 0 ? rowAt(0).length : 0;
  const isSingle = vectors.every((vector) => vector instanceof Float32Array);
  const data = new (isSingle ? Float32Array : Float64Array)(rows * columns);
  for (let row = 0; row < rows; row++) {
    const values = rowAt(row);
    if (values.length !== columns) {
      const message = `Rows differ in length: ${describe(row)} has ${values.length} values, but ${describe(0)} has ${columns}.`;
      throw new PrimlinkError("RAGGED_ROWS", message, { items: [row] });
    }
    for (let column = 0; column < columns; column++) {
      const value = values[column];
      if (typeof value !== "number") throw badValue(value, row, column, describe);
      data[row * columns + column] = value;
    }
  }
  return { data, rows, columns };
}

function badValue(value: unknown, row: number, column: number, describe: DescribeItem): PrimlinkError {
  const message = `Found ${show(value)} in ${describe(row)}, at index ${column}. Every value must be a finite number.`;
  return new PrimlinkError("BAD_VALUE", message, { items: [row] });
}
