import type { CodesGeometry } from "@primlink/core";
import type { Token } from "./sequences.js";

/** Above this, numbering each column's values would save more bits than it costs. */
const LARGEST = 0x3fff;

/**
 * Small whole numbers are nearly codes already, which saves a dictionary look-up per cell. The rows come in
 * `parts` of one length: a matrix's data, or each row by itself. It gives undefined for any other values.
 */
export function encodeSmallIntegers(
  parts: readonly ArrayLike<Token>[],
  columns: number,
  missing: readonly Token[],
): CodesGeometry | undefined {
  const [first] = parts;
  const isBytes = parts.length === 1 && first instanceof Uint8Array;
  const allBits = isBytes
    ? 0xff
    : parts.reduce((bits, part) => (bits > LARGEST ? bits : bits | bitsOf(part)), 0);
  if (allBits > LARGEST) return undefined;
  let data: Uint8Array | Uint16Array = isBytes
    ? first
    : new (allBits <= 0xff ? Uint8Array : Uint16Array)(parts.length * first.length);
  if (!isBytes)
    for (const [index, part] of parts.entries()) data.set(part as ArrayLike<number>, index * first.length);
  const zeroIsMissing = missing.some((value) => typeof value === "number" && data.includes(value));
  if (zeroIsMissing && missing.some((value) => value !== 0)) data = withZeroFor(missing, data, allBits);
  return { kind: "codes", codes: { data, rows: data.length / columns, columns }, zeroIsMissing };
}

/** All the bits that are set in some values, or more than `LARGEST` unless they are whole numbers from 0. */
function bitsOf(values: ArrayLike<Token>): number {
  if (values instanceof Int32Array || values instanceof Uint32Array) return bitsOfWords(values);
  let bits = 0;
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (typeof value !== "number" || (value & LARGEST) !== value) return 2 * LARGEST + 1;
    bits |= value;
  }
  return bits;
}

/** With no test for each value, and four at a step, this runs at the speed of memory. */
function bitsOfWords(words: Int32Array | Uint32Array): number {
  let bits = 0;
  let at = 0;
  for (const end = words.length - 3; at < end; at += 4)
    bits |= words[at] | words[at + 1] | words[at + 2] | words[at + 3];
  while (at < words.length) bits |= words[at++];
  return bits < 0 ? 2 * LARGEST + 1 : bits;
}

function withZeroFor(
  missing: readonly Token[],
  values: Uint8Array | Uint16Array,
  largest: number,
): Uint16Array {
  const codeOf = Uint16Array.from({ length: largest + 1 }, (_, value) =>
    missing.includes(value) ? 0 : value + 1,
  );
  const codes = new Uint16Array(values.length);
  for (let at = 0; at < values.length; at++) codes[at] = codeOf[values[at]];
  return codes;
}
