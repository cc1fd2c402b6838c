import { type Items, isMatrix, type NumericArray, type RunContext } from "@primlink/core";
import { xxHash32 } from "js-xxhash";
import type { Provenance } from "./provenance.js";

/** Anything deeper is taken for a cycle. */
const DEEPEST = 64;
/** Thrown for a value whose state cannot be seen, such as a function or an instance with private fields. */
const OPAQUE = Symbol();

const encoder = new TextEncoder();
const STORES = { bytes: 1, singles: 2, doubles: 3, text: 4 };

/** A digest of each item, which depends on that item alone; undefined if some item is not plain data. */
export async function digestItems(
  items: Items<unknown>,
  { contentOf = itemReader(items) }: Provenance,
  checkpoint: RunContext["checkpoint"],
): Promise<number[] | undefined> {
  const size = isMatrix(items) ? items.rows : items.length;
  const digests: number[] = [];
  try {
    for (let item = 0; item < size; item++) {
      digests.push(digest(contentOf(item)));
      if (item % 16 > 0) continue;
      const pause = checkpoint(0);
      if (pause) await pause;
    }
  } catch (error) {
    if (error === OPAQUE) return undefined;
    throw error;
  }
  return digests;
}

function itemReader(items: Items<unknown>): (item: number) => unknown {
  if (!isMatrix(items)) return (item) => items[item];
  const { data, columns } = items;
  return (item) => data.subarray(item * columns, (item + 1) * columns);
}

export function digest(value: unknown): number {
  return isNumbers(value) ? digestNumbers(value) : hash(encoder.encode(spell(value, 0)), STORES.text);
}

/** A row is hashed in the narrowest store that holds it, since a reader may widen its store for a later row. */
function digestNumbers(row: readonly number[] | NumericArray): number {
  if (row instanceof Uint8Array) return hash(row, STORES.bytes);
  let bytes = 0;
  while (bytes < row.length && (row[bytes] & 0xff) === row[bytes]) bytes++;
  if (bytes === row.length) return hash(new Uint8Array(row), STORES.bytes);
  if (row instanceof Float32Array) return hash(row, STORES.singles);
  if (row.every(isSingle)) return hash(new Float32Array(row), STORES.singles);
  return hash(row instanceof Float64Array ? row : new Float64Array(row), STORES.doubles);
}

function isSingle(value: number): boolean {
  return Object.is(Math.fround(value), value);
}

function isNumbers(value: unknown): value is readonly number[] | NumericArray {
  if (ArrayBuffer.isView(value)) return typeof (value as NumericArray)[0] === "number";
  return Array.isArray(value) && value.findIndex((entry) => typeof entry !== "number") < 0;
}

/** Text that two values share only if they are equal. */
function spell(value: unknown, depth: number): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function" || typeof value === "symbol" || depth > DEEPEST) throw OPAQUE;
  if (typeof value !== "object" || value === null)
    return typeof value === "bigint" ? `${value}n` : `${value}`;
  if (isNumbers(value)) return `#${digestNumbers(value)}`;
  if (value instanceof Date) return `@${value.getTime()}`;
  // A profile is thousands of strings, which the native code spells several times as fast.
  if (Array.isArray(value) && value.every((entry) => typeof entry === "string")) return JSON.stringify(value);
  const spellAll = (entries: Iterable<unknown>) => Array.from(entries, (entry) => spell(entry, depth + 1));
  if (Array.isArray(value) || value instanceof BigInt64Array || value instanceof BigUint64Array) {
    return `[${spellAll(value)}]`;
  }
  if (value instanceof Set || value instanceof Map) return `<${spellAll(value).sort()}>`;
  const prototype = Object.getPrototypeOf(value);
  if (prototype !== null && Object.getPrototypeOf(prototype) !== null) throw OPAQUE;
  return `{${spellAll(Object.entries(value)).sort()}}`;
}

/**
 * 48 bits, which have 15 digits and so pass through any program that reads JSON. A change to an item goes unseen
 * about once in 2⁴⁸, and so often is a new item taken for one that is absent.
 */
function hash({ buffer, byteOffset, byteLength }: ArrayBufferView, store: number): number {
  const bytes = new Uint8Array(buffer, byteOffset, byteLength);
  const low = xxHash32(bytes, store);
  return (xxHash32(bytes, low) >>> 16) * 2 ** 32 + low;
}
