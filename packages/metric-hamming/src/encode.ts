import { type CodesGeometry, type DescribeItem, type Items, isMatrix, PrimlinkError } from "@primlink/core";
import { type Sequence, type Token, toRows } from "./sequences.js";
import { encodeSmallIntegers } from "./small-integers.js";

type Codes = Uint8Array | Uint16Array | Uint32Array;

/** Replaces each value by a small code, so that equal values of a column get equal codes. */
export function encode(
  items: Items<Sequence>,
  missing: readonly Token[],
  describe: DescribeItem,
): CodesGeometry {
  const direct =
    isMatrix(items) && items.columns > 0 && encodeSmallIntegers([items.data], items.columns, missing);
  if (direct) return direct;
  const rows = toRows(items, describe);
  const isListed = !isMatrix(items) && rows.length > 0;
  return (
    (isListed && encodeSmallIntegers(rows, rows[0].length, missing)) || encodeTokens(rows, missing, describe)
  );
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
