import { deserialize, serialize } from "node:v8";
import {
  type Cores,
  type DescribeItem,
  type Items,
  isMatrix,
  type Matrix,
  type NumericArray,
  PrimlinkError,
} from "@primlink/core";
import type { Block } from "@primlink/threads/blocks";

/** Some of the items, and their cores if the run has any. */
export interface Page {
  readonly items: Items<unknown>;
  readonly cores: Cores | undefined;
  readonly learnt?: unknown;
}

/** The page that holds what the metric learnt from all the items, and none of them. It is stored once for all jobs. */
export const LEARNT_PAGE: Block = { start: -1, end: -1 };

/** A page as bytes. Unlike JSON, a structured clone keeps typed arrays, NaN, bigints and dates. */
export function writePage(
  items: Items<unknown>,
  allCores: Cores | undefined,
  { start, end }: Block,
  describe: DescribeItem,
): Buffer {
  const cores = allCores && {
    heights: allCores.heights.slice(start, end),
    gaps: allCores.gaps?.slice(start, end),
  };
  if (isMatrix(items)) {
    const { data, columns } = items;
    const rows = { data: data.subarray(start * columns, end * columns), rows: end - start, columns };
    return serialize({ items: rows, cores } satisfies Page);
  }
  const page = items.slice(start, end);
  try {
    return serialize({ items: page, cores } satisfies Page);
  } catch (cause) {
    const item = start + page.findIndex((each) => !canTravel(each));
    if (item < start)
      throw new PrimlinkError(
        "TOO_LARGE",
        `The items from ${describe(start)} on are too large to send to a worker.`,
        { cause },
      );
    const message = `Cannot send ${describe(item)} to a worker. Items must be plain data, with no functions or symbols.`;
    throw new PrimlinkError("BAD_ITEMS", message, { items: [item], cause });
  }
}

/** Some pages as one. */
export function joinPages(bytes: readonly Uint8Array[]): Page {
  const pages: Page[] = bytes.map((page) => deserialize(page));
  const learnt = pages.at(-1)?.learnt === undefined ? undefined : pages.pop()?.learnt;
  const parts = pages.map(({ items }) => items);
  const join = (column: keyof Cores) =>
    pages[0].cores?.[column] &&
    (concatenate(pages.map(({ cores }) => cores?.[column] as Float64Array)) as Float64Array);
  const heights = join("heights");
  return {
    items: parts.every(isMatrix) ? stack(parts) : parts.flat(),
    cores: heights && { heights, gaps: join("gaps") },
    learnt,
  };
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
  const rows = parts.reduce((count, part) => count + part.rows, 0);
  return { data: concatenate(parts.map(({ data }) => data)), rows, columns: parts[0].columns };
}

function concatenate(parts: readonly NumericArray[]): NumericArray {
  type Constructor = new (length: number) => NumericArray;
  const Type = Buffer.isBuffer(parts[0]) ? Uint8Array : (parts[0].constructor as Constructor);
  const whole = new Type(parts.reduce((count, part) => count + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
