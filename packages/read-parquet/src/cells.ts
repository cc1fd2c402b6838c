import { narrowInteger, narrowIntegers, toHex } from "@primlink/containers";
import type { Cell, NumericArray } from "@primlink/core";
import type { DecodedArray, SchemaElement } from "hyparquet";

const STORES = { FLOAT: Float32Array, DOUBLE: Float64Array, INT32: Int32Array, INT64: Float64Array };

const UTF8 = new TextDecoder();

/** Decoded values as cells. Numbers with no null among them are in a typed array, where float32 stays float32. */
export function toCells(values: DecodedArray, element: SchemaElement): NumericArray | readonly Cell[] {
  if (values instanceof BigInt64Array || values instanceof BigUint64Array)
    return narrowIntegers(values) ?? Array.from(values, narrowInteger);
  if (!Array.isArray(values)) return values;
  const Store = storeOf(element);
  if (!Store) return values.map((value) => (value instanceof Uint8Array ? toHex(value) : value));
  const numbers = new Store(values.length);
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    numbers[at] = Number(value);
    const fits =
      typeof value === "bigint" ? Number.isSafeInteger(numbers[at]) : Object.is(numbers[at], value);
    if (!fits) return values.map(narrowInteger);
  }
  return numbers;
}

/** Older writers do not mark their strings, so bytes are text unless they cannot be. */
export function toText(bytes: Uint8Array): string {
  const text = bytes && UTF8.decode(bytes);
  return text?.includes("\ufffd") || text?.includes("\0") ? toHex(bytes) : text;
}

function storeOf({ type, logical_type, converted_type }: SchemaElement) {
  if (logical_type?.type === "FLOAT16") return Float32Array;
  if (logical_type?.type === "DECIMAL" || converted_type === "DECIMAL" || converted_type === "UINT_32")
    return Float64Array;
  return STORES[type as keyof typeof STORES] as (typeof STORES)[keyof typeof STORES] | undefined;
}
