import type { Cell } from "@primlink/core";
import type { ParquetWriter } from "hyparquet-writer/src/parquet-writer.js";
import { dateText, toJson } from "./json-text.js";
import type { Scalar, Shape } from "./shape.js";

type Element = ParquetWriter["schema"][number];

const DIGITS = { MILLIS: 3, MICROS: 6, NANOS: 9 } as const;

const timestamp = (unit: keyof typeof DIGITS) =>
  ({ type: "INT64", logical_type: { type: "TIMESTAMP", isAdjustedToUTC: true, unit } }) as const;

const TYPES: Record<Scalar, Omit<Element, "name">> = {
  boolean: { type: "BOOLEAN" },
  integer: { type: "INT64" },
  long: { type: "INT64" },
  float: { type: "FLOAT" },
  double: { type: "DOUBLE" },
  text: { type: "BYTE_ARRAY", converted_type: "UTF8" },
  day: { type: "INT32", converted_type: "DATE" },
  MILLIS: timestamp("MILLIS"),
  MICROS: timestamp("MICROS"),
  NANOS: timestamp("NANOS"),
};

/** A column's part of a Parquet schema. */
export function toElements(name: string, shape: Shape): Element[] {
  const own = { name, repetition_type: "OPTIONAL" } as const;
  if (isText(shape)) return [{ ...own, ...TYPES.text }];
  if (typeof shape === "string") return [{ ...own, ...TYPES[shape] }];
  if (shape instanceof Map)
    return [
      { ...own, num_children: shape.size },
      ...[...shape].flatMap(([field, type]) => toElements(field, type)),
    ];
  return [
    { ...own, converted_type: "LIST", num_children: 1 },
    { name: "list", repetition_type: "REPEATED", num_children: 1 },
    ...toElements("element", shape?.element),
  ];
}

/** A cell as the writer takes it in a column of that shape. */
export function toValue(cell: Cell, shape: Shape): unknown {
  if (cell === null || cell === undefined) return null;
  if (isText(shape))
    return cell instanceof Date ? dateText(cell) : typeof cell === "object" ? toJson(cell) : String(cell);
  if (shape === "integer" || shape === "long") return BigInt(cell as number);
  if (shape === "MILLIS" || shape === "MICROS" || shape === "NANOS")
    return toTicks(cell as Date, DIGITS[shape]);
  if (typeof shape === "string") return cell;
  if (!(shape instanceof Map))
    return Array.from(cell as readonly Cell[], (element) => toValue(element, shape?.element));
  const fields = cell as Record<string, Cell>;
  return Object.fromEntries(
    [...shape].map(([name, type]) => [
      name,
      Object.hasOwn(fields, name) ? toValue(fields[name], type) : null,
    ]),
  );
}

/** Parquet has no record without fields. */
function isText(shape: Shape): boolean {
  return shape === undefined || shape === "text" || (shape instanceof Map && shape.size === 0);
}

/** A container's date may spell more digits than it counts. */
function toTicks(date: Date, digits: number): bigint {
  const finer = (/\.\d{3}(\d*)/.exec(date.toJSON())?.[1] ?? "").padEnd(digits - 3, "0");
  return BigInt(date.getTime()) * 10n ** BigInt(digits - 3) + BigInt(finer);
}
