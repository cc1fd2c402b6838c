import type { Cell } from "@primlink/core";
import { dateText, isList } from "./json-text.js";

/** Within a family, each type holds all values of those before it. Text holds anything. */
const FAMILIES = [
  ["integer", "long"],
  ["integer", "double"],
  ["float", "double"],
  ["day", "MILLIS", "MICROS", "NANOS"],
] as const;
/** An object with more keys is a dictionary, not a record. */
const MOST_FIELDS = 1000;

export type Scalar = (typeof FAMILIES)[number][number] | "boolean" | "text";

/** The narrowest type that holds some cells; undefined if all are null. */
export type Shape = Scalar | { element: Shape } | Map<string, Shape> | undefined;

/** The shape that also holds one more cell. It may be the one that was given, changed. */
export function widen(shape: Shape, cell: Cell): Shape {
  if (cell === null || cell === undefined || shape === "text") return shape;
  if (typeof cell !== "object" || cell instanceof Date) return join(shape, scalarOf(cell));
  if (typeof shape === "string") return "text";
  if (isList(cell)) return shape instanceof Map ? "text" : { element: widenElement(shape?.element, cell) };
  const fields = shape ?? new Map<string, Shape>();
  if (!(fields instanceof Map)) return "text";
  for (const [name, member] of Object.entries(cell)) fields.set(name, widen(fields.get(name), member));
  return fields.size > MOST_FIELDS ? "text" : fields;
}

function widenElement(shape: Shape, list: readonly Cell[]): Shape {
  if (list instanceof Float32Array) return join(shape, "float");
  return list instanceof Float64Array ? join(shape, "double") : list.reduce(widen, shape);
}

function scalarOf(cell: string | number | bigint | boolean | Date): Scalar {
  if (typeof cell === "number") return Number.isSafeInteger(cell) ? "integer" : "double";
  if (typeof cell === "bigint") return BigInt.asIntN(64, cell) === cell ? "long" : "text";
  if (!(cell instanceof Date)) return typeof cell === "boolean" ? "boolean" : "text";
  const text = dateText(cell) ?? "";
  if (!text.includes("T")) return "day";
  const digits = /\.(\d+)/.exec(text)?.[1].length ?? 0;
  return digits > 6 ? "NANOS" : digits > 3 ? "MICROS" : "MILLIS";
}

function join(a: Shape, b: Scalar): Shape {
  if (a === undefined || a === b) return b;
  if ((a === "integer" && b === "float") || (a === "float" && b === "integer")) return "double";
  const family: readonly Shape[] | undefined = FAMILIES.find(
    (types: readonly Shape[]) => types.includes(a) && types.includes(b),
  );
  return family ? family[Math.max(family.indexOf(a), family.indexOf(b))] : "text";
}
