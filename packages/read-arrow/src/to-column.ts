import { narrowInteger, narrowIntegers, toHex } from "@primlink/containers";
import type { Cell, Column, NumericArray } from "@primlink/core";
import { type Batch, type DataType, type ListType, Type } from "@uwdata/flechette";

const LISTS: readonly number[] = [Type.List, Type.LargeList, Type.FixedSizeList];
const BINARIES: readonly number[] = [Type.Binary, Type.LargeBinary, Type.BinaryView, Type.FixedSizeBinary];
/** Longer values are images or the like, and only their length is kept. */
const LONGEST_BINARY = 1024;
const strictDecoder = new TextDecoder("utf-8", { fatal: true });

/** The values of one column in one batch. Numbers are not copied, and lists of them of one length are a matrix. */
export function toColumn(values: Batch<unknown>, rows: number): Column {
  if (values.length !== rows) throw new Error("a column is not as long as its batch");
  return toNumbers(values) ?? toMatrix(values) ?? Array.from(values, (value) => toCell(value, values.type));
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

function toCell(value: unknown, type: DataType): Cell {
  if (value === null || value === undefined) return null;
  if (type.typeId === Type.Dictionary) return toCell(value, type.dictionary);
  if (BINARIES.includes(type.typeId)) return toText(value as Uint8Array);
  if (value instanceof BigInt64Array || value instanceof BigUint64Array)
    return narrowIntegers(value) ?? [...value];
  if (typeof value === "bigint") return narrowInteger(value);
  if (Array.isArray(value) && LISTS.includes(type.typeId)) {
    return value.map((entry) => toCell(entry, (type as ListType).children[0].type));
  }
  if (type.typeId === Type.Map) return Object.fromEntries(value as [string, Cell][]);
  if (type.typeId !== Type.Struct) return value as Cell;
  const fields = type.children.map(({ name, type }) => [
    name,
    toCell((value as Record<string, unknown>)[name], type),
  ]);
  return Object.fromEntries(fields);
}

function toText(bytes: Uint8Array): string {
  if (bytes.length > LONGEST_BINARY) return `(${bytes.length} bytes)`;
  try {
    return strictDecoder.decode(bytes);
  } catch {
    return toHex(bytes);
  }
}
