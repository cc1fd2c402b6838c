import type { SparseGeometry } from "@primlink/compact-rows";
import { isMatrix, type Problem } from "@primlink/core";

/** Fewer rows that are alike than this cost less to measure than to tell apart. */
const CROWD = 64;

/**
 * For each item, the first that is the very same and on its side of any split. Copies under one part of a composition
 * may differ in another, so only the items themselves can show that one may stand for many.
 */
export function findOriginals(
  { dissimilarity, source, split = 0, cores }: Problem,
  { rows }: SparseGeometry,
): Int32Array {
  const originals = new Int32Array(rows.length).map((_, item) => item);
  if (!source || isMatrix(source.items)) return originals;
  const sketches = originals.map((item) => sketch(rows[item].indices));
  const crowds = new Map<number, number>();
  for (const key of sketches) crowds.set(key, (crowds.get(key) ?? 0) + 1);
  const firsts = new Map<string, number>();
  for (const [item, record] of source.items.entries()) {
    const spelling = (crowds.get(sketches[item]) ?? 0) >= CROWD ? spell(record) : undefined;
    if (spelling === undefined) continue;
    const key = `${item < split} ${cores?.heights[item]} ${spelling}`;
    const first = firsts.get(key);
    if (first === undefined) firsts.set(key, item);
    else if (dissimilarity.distance(first, item) === 0) originals[item] = first;
  }
  return originals;
}

function sketch(indices: ArrayLike<number>): number {
  let hash = 0;
  for (let at = 0; at < indices.length; at++) hash = Math.imul(hash + indices[at] + 1, 0x9e3779b1);
  return hash >> 2;
}

/** Plain data as a text that nothing else has; undefined for anything else. */
function spell(value: unknown, depth = 0): string | undefined {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function" || typeof value === "symbol") return undefined;
  if (typeof value !== "object" || value === null) return `${typeof value} ${value}`;
  if (value instanceof Date) return `date ${value.getTime()}`;
  const isPlain = [Object.prototype, Array.prototype, null].includes(Object.getPrototypeOf(value));
  if (!isPlain || depth > 2) return undefined;
  const fields = Object.entries(value).map(([key, field]) => [JSON.stringify(key), spell(field, depth + 1)]);
  return fields.every(([, field]) => field !== undefined) ? `{${fields}}` : undefined;
}
