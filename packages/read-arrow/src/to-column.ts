import { narrowIntegers } from "@primlink/containers";
import type { Column, NumericArray } from "@primlink/core";
import { type Batch, type Field, Type } from "@uwdata/flechette";
import { cellReader, isNumeric } from "./to-cell.js";

/** The lists whose values lie in order. */
const LISTS: readonly number[] = [Type.List, Type.LargeList, Type.FixedSizeList];

/** The values of one column in one batch. Numbers are not copied, and lists of them of one length are a matrix. */
export function toColumn(values: Batch<unknown>, rows: number, field: Field, isVerbatim = false): Column {
  if (values.length !== rows) throw new Error("a column is not as long as its batch");
  return (
    (isNumeric(field) ? toNumbers(values) : toMatrix(values)) ??
    Array.from(values, cellReader(field, isVerbatim))
  );
}

function toNumbers(batch: Batch<unknown>): NumericArray | undefined {
  const { type, length, nullCount, values } = batch;
  if (nullCount > 0 || (type.typeId !== Type.Int && type.typeId !== Type.Float)) return undefined;
  if (!(length <= values.length)) throw new Error("a column has fewer values than it claims");
  if (type.typeId === Type.Float && values instanceof Uint16Array)
    return Float32Array.from(batch as Iterable<number>);
  const used = values.subarray(0, length);
  return used instanceof BigInt64Array || used instanceof BigUint64Array ? narrowIntegers(used) : used;
}

function toMatrix({ type, length: rows, nullCount, offsets, children }: Batch<unknown>): Column | undefined {
  if (nullCount > 0 || !LISTS.includes(type.typeId)) return undefined;
  const startOf = (row: number) =>
    type.typeId === Type.FixedSizeList ? row * type.stride : Number(offsets[row]);
  const [first, columns] = [startOf(0), startOf(1) - startOf(0)];
  if (!(first >= 0 && startOf(rows) <= children[0].length)) throw new Error("a list runs past its values");
  let isEven = columns > 0;
  for (let row = 0; row < rows; row++) {
    const length = startOf(row + 1) - startOf(row);
    if (!(length >= 0)) throw new Error("a list ends before it starts");
    isEven &&= length === columns;
  }
  const data = isEven ? toNumbers(children[0])?.subarray(first, first + rows * columns) : undefined;
  return data && { data, rows, columns };
}
