import {
  type CodesGeometry,
  type DescribeItem,
  type Items,
  isMatrix,
  type Matrix,
  PrimlinkError,
} from "@primlink/core";
import { type Sequence, type Token, toRows } from "./sequences.js";

type Codes = Uint8Array | Uint16Array | Uint32Array;

/** Replaces each value by a small code, so that equal values of a column get equal codes. */
export function encode(
  items: Items<Sequence>,
  missing: readonly Token[],
  describe: DescribeItem,
): CodesGeometry {
  const direct = isMatrix(items) && items.columns > 0 ? encodeSmallIntegers(items, missing) : undefined;
  return direct ?? encodeTokens(toRows(items, describe), missing, describe);
}

/** Small whole numbers are nearly codes already, which saves a dictionary look-up per cell. */
function encodeSmallIntegers(
  { data, rows, columns }: Matrix,
  missing: readonly Token[],
): CodesGeometry | undefined {
  if (typeof data[0] !== "number") return undefined;
  let allBits = 0;
  for (let at = 0; at < data.length; at++) {
    if ((data[at] & 0x3fff) !== data[at]) return undefined;
    allBits |= data[at];
  }
  const zeroIsMissing = missing.some((value) => typeof value === "number" && data.includes(value));
  if (!zeroIsMissing || missing.every((value) => value === 0)) {
    const codes = data instanceof Uint8Array ? data : new (allBits < 256 ? Uint8Array : Uint16Array)(data);
    return { kind: "codes", codes: { data: codes, rows, columns }, zeroIsMissing };
  }
  const codeOf = Uint16Array.from({ length: allBits + 1 }, (_, value) =>
    missing.includes(value) ? 0 : value + 1,
  );
  const codes = new Uint16Array(data.length);
  for (let at = 0; at < data.length; at++) codes[at] = codeOf[data[at]];
  return { kind: "codes", codes: { data: codes, rows, columns }, zeroIsMissing };
}

/** Columns are coded this many at a time, so that few dictionaries are alive even for a whole genome. */
const BAND = 64;

function encodeTokens(
  rows: ArrayLike<Token>[],
  missing: readonly Token[],
  describe: DescribeItem,
): CodesGeometry {
  const columns = rows[0]?.length ?? 0;
  const isMissing = new Set(missing.flatMap(spellings));
  const firstCode = isMissing.size > 0 ? 1 : 0;
  let data: Codes = new Uint8Array(rows.length * columns);
  let limit = 0xff;
  let zeroIsMissing = false;
  for (let first = 0; first < columns; first += BAND) {
    const dictionaries = Array.from(
      { length: Math.min(BAND, columns - first) },
      () => new Map<Token, number>(),
    );
    for (let row = 0; row < rows.length; row++) {
      for (let column = first; column < first + dictionaries.length; column++) {
        const token = rows[row][column];
        const dictionary = dictionaries[column - first];
        let code = dictionary.get(token);
        if (code === undefined && isMissing.has(token)) {
          zeroIsMissing = true;
          continue;
        }
        if (code === undefined) {
          checkToken(token, row, column, describe);
          code = firstCode + dictionary.size;
          dictionary.set(token, code);
        }
        if (code > limit)
          [data, limit] =
            limit === 0xff ? [new Uint16Array(data), 0xffff] : [new Uint32Array(data), Infinity];
        data[row * columns + column] = code;
      }
    }
  }
  return { kind: "codes", codes: { data, rows: rows.length, columns }, zeroIsMissing };
}

/** Options are plain data, so null also stands for undefined, and a whole number for its bigint. */
function spellings(token: Token): Token[] {
  if (token === null) return [null, undefined];
  return Number.isInteger(token) ? [token, BigInt(token as number)] : [token];
}

function checkToken(token: unknown, row: number, column: number, describe: DescribeItem): void {
  const isAbsent = token === undefined || token === null || Number.isNaN(token);
  if (!isAbsent && typeof token !== "object") return;
  const advice = isAbsent
    ? "To skip it, list it in hamming's missing option."
    : "Only plain values can be compared.";
  const message = `Found ${isAbsent ? token : "an object"} in ${describe(row)}, at index ${column}. ${advice}`;
  throw new PrimlinkError("BAD_VALUE", message, { items: [row] });
}
