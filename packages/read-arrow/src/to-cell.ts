import { narrowInteger, narrowIntegers, toDate, toDecimal, toDuration, toHex } from "@primlink/containers";
import { tickSpeller } from "@primlink/containers/arrow";
import type { Cell, NumericArray } from "@primlink/core";
import { type Field, IntervalUnit, type ListType, type StructType, Type } from "@uwdata/flechette";

const LISTS: readonly number[] = [
  Type.List,
  Type.LargeList,
  Type.FixedSizeList,
  Type.ListView,
  Type.LargeListView,
];
const BINARIES: readonly number[] = [Type.Binary, Type.LargeBinary, Type.BinaryView, Type.FixedSizeBinary];
/** Longer values are images or the like, and only their length is kept. */
const LONGEST_BINARY = 1024;
const strictDecoder = new TextDecoder("utf-8", { fatal: true });

type ToCell = (value: never) => Cell;

/** Whether a field's values are plain numbers, and no counts of something else. */
export function isNumeric(field: Field): boolean {
  return (field.type.typeId === Type.Int || field.type.typeId === Type.Float) && !tickSpeller(field);
}

/** Turns the library's values of one field into cells. */
export function cellReader(
  field: Pick<Field, "type" | "metadata">,
  isVerbatim: boolean,
): (value: unknown) => Cell {
  const read = valueReader(field, isVerbatim);
  return (value) => (value === null || value === undefined ? null : read(value as never));
}

function valueReader({ type, metadata }: Pick<Field, "type" | "metadata">, isVerbatim: boolean): ToCell {
  const spell = tickSpeller({ type, metadata });
  if (spell) return (ticks: bigint | number) => spell(BigInt(ticks));
  if (BINARIES.includes(type.typeId)) return (bytes: Uint8Array) => toText(bytes, isVerbatim);
  if (LISTS.includes(type.typeId)) return listReader((type as ListType).children[0], isVerbatim);
  switch (type.typeId) {
    case Type.Dictionary:
      return valueReader({ type: type.dictionary, metadata }, isVerbatim);
    case Type.RunEndEncoded:
      return valueReader(type.children[1], isVerbatim);
    case Type.Timestamp:
      return (ticks: bigint) => toDate(ticks, 3 * type.unit);
    case Type.Decimal:
      return (unscaled: bigint | number) => toDecimal(BigInt(unscaled), type.scale, isVerbatim);
    case Type.Interval:
      return (parts: number | ArrayLike<number>) => toInterval(parts, type.unit);
    case Type.Map: {
      const [key, value] = (type.children[0].type as StructType).children.map((child) =>
        cellReader(child, isVerbatim),
      );
      return (entries: [unknown, unknown][]) =>
        Object.fromEntries(entries.map((entry) => [key(entry[0]), value(entry[1])]));
    }
    case Type.Struct: {
      const fields = type.children.map((child) => [child.name, cellReader(child, isVerbatim)] as const);
      return (record: Record<string, unknown>) =>
        Object.fromEntries(fields.map(([name, read]) => [name, read(record[name])]));
    }
    default:
      return narrowInteger;
  }
}

function listReader(element: Field, isVerbatim: boolean): ToCell {
  const read = cellReader(element, isVerbatim);
  return (list: NumericArray | BigInt64Array | BigUint64Array | unknown[]) => {
    if (Array.isArray(list) || !isNumeric(element)) return Array.from<unknown, Cell>(list, read);
    return list instanceof BigInt64Array || list instanceof BigUint64Array
      ? (narrowIntegers(list) ?? [...list])
      : list;
  };
}

/** Months; days and milliseconds; or months, days and nanoseconds. */
function toInterval(parts: number | ArrayLike<number>, unit: number): string {
  if (typeof parts === "number") return `${parts} months`;
  const [months, days, ticks] =
    unit === IntervalUnit.DAY_TIME ? [0, parts[0], 1e6 * parts[1]] : Array.from(parts);
  return toDuration(BigInt(days) * 86_400_000_000_000n + BigInt(ticks), 9, months);
}

function toText(bytes: Uint8Array, isVerbatim: boolean): string {
  if (bytes.length > LONGEST_BINARY && !isVerbatim) return `(${bytes.length} bytes)`;
  try {
    return strictDecoder.decode(bytes);
  } catch {
    return toHex(bytes);
  }
}
