import { deserialize, serialize } from "node:v8";
import {
  type DescribeItem,
  type Items,
  isMatrix,
  type Matrix,
  type NumericArray,
  PrimlinkError,
} from "@primlink/core";
import type { Span } from "./plan.js";

/** Some of the items as bytes. Unlike JSON, a structured clone keeps typed arrays, NaN, bigints and dates. */
export function writePage(items: Items<unknown>, { start, end }: Span, describe: DescribeItem): Buffer {
  if (isMatrix(items)) {
    const { data, columns } = items;
    return serialize({ data: data.subarray(start * columns, end * columns), rows: end - start, columns });
  }
  const page = items.slice(start, end);
  try {
    return serialize(page);
  } catch (cause) {
    const item = start + page.findIndex((each) => !canTravel(each));
    const message = `Cannot send ${describe(item)} to a worker. Items must be plain data, with no functions or symbols.`;
    throw new PrimlinkError("BAD_ITEMS", message, { items: [item], cause });
  }
}

/** The items of some pages, one page after another. */
export function joinPages(pages: readonly Uint8Array[]): Items<unknown> {
  const parts: Items<unknown>[] = pages.map((page) => deserialize(page));
  return parts.every(isMatrix) ? stack(parts) : parts.flat();
}

/** Whether a value can be written as bytes. */
export function canTravel(value: unknown): boolean {
  try {
    serialize(value);
    return true;
  } catch {
    return false;
  }
}

function stack(parts: readonly Matrix[]): Matrix {
  const [{ columns, data: first }] = parts;
  const rows = parts.reduce((count, part) => count + part.rows, 0);
  const Type = Buffer.isBuffer(first)
    ? Uint8Array
    : (first.constructor as new (
        length: number,
      ) => NumericArray);
  const data = new Type(rows * columns);
  let offset = 0;
  for (const part of parts) {
    data.set(part.data, offset);
    offset += part.data.length;
  }
  return { data, rows, columns };
}
