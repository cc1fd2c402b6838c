import type { NumericArray } from "@primlink/core";
import { badFile } from "../../errors.js";
import { allocate } from "../../growing-array.js";
import { LIMITS, tooLarge } from "../../limits.js";
import { type NpyHeader, peekNpyHeader } from "./header.js";

/** Numbers in their own type. 64-bit integers stay as they are only if a double would round some. */
export type Values = NumericArray | BigInt64Array | BigUint64Array;

/** What an .npy file holds. */
export interface NpyContents {
  /** Row after row, if there are two dimensions. */
  readonly data: Values | string[];
  readonly shape: readonly number[];
  /** NumPy's name for the type, such as "float32". */
  readonly type: string;
}

/**
 * Reads an .npy file straight into a typed array of its own type, or into strings. It is for containers that
 * hold such files. With their `size` in bytes, one that claims too much is refused before room is made.
 */
export async function readNpy(bytes: AsyncIterable<Uint8Array>, size?: number): Promise<NpyContents> {
  const { header, stream } = await peekNpyHeader(bytes);
  const { shape, width } = header;
  const [Type, type] = header.type;
  const length = shape.reduce((product, side) => product * side, width);
  if (size !== undefined && size - header.offset < length * Type.BYTES_PER_ELEMENT)
    throw wrongLength(header, size - header.offset);
  if (length > LIMITS.values)
    throw tooLarge(`The .npy header claims ${shape.join(" × ")} values`, LIMITS.values, "values");

  const stored = allocate<Values>(Type, length);
  await fill(stored, stream, header);
  if (header.isBigEndian) swapBytes(stored);
  if (type === "str" || type === "bytes")
    return { data: toStrings(stored as Uint8Array | Uint32Array, width), shape, type };
  const values = type === "float16" ? fromHalves(stored as Uint16Array) : narrow(stored);
  const data = header.isFortran && shape.length === 2 ? transpose(values, shape[0], shape[1]) : values;
  return { data, shape, type };
}

async function fill(target: Values, file: AsyncIterable<Uint8Array>, header: NpyHeader): Promise<void> {
  let at = -header.offset;
  for await (const chunk of file) {
    const values = chunk.subarray(Math.max(0, -at));
    if (at + chunk.length > target.byteLength) {
      throw badFile("The .npy file goes on after its array. Save one array to a file.");
    }
    new Uint8Array(target.buffer, Math.max(0, at), values.length).set(values);
    at += chunk.length;
  }
  if (at < target.byteLength) throw wrongLength(header, at);
}

function wrongLength({ shape, type }: NpyHeader, held: number): Error {
  const claim = `${shape.join(" × ")} values of ${type[1]}`;
  return badFile(
    `The .npy header claims ${claim}, but the file holds only ${held} bytes of them. It is cut short or damaged.`,
  );
}

function swapBytes({ buffer, byteLength, BYTES_PER_ELEMENT: size }: Values): void {
  const view = new DataView(buffer);
  for (let at = 0; at < byteLength; at += size) {
    if (size === 2) view.setUint16(at, view.getUint16(at), true);
    if (size === 4) view.setUint32(at, view.getUint32(at), true);
    if (size === 8) view.setBigUint64(at, view.getBigUint64(at), true);
  }
}

function fromHalves(halves: Uint16Array): Float32Array {
  const valueOfBits = Float32Array.from({ length: 1 << 16 }, (_, bits) => {
    const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, bits & 1023];
    if (exponent === 31) return fraction === 0 ? sign * Infinity : Number.NaN;
    return sign * (exponent === 0 ? fraction * 2 ** -24 : (1024 + fraction) * 2 ** (exponent - 25));
  });
  const values = allocate(Float32Array, halves.length);
  for (let at = 0; at < halves.length; at++) values[at] = valueOfBits[halves[at]];
  return values;
}

/** Turns 64-bit integers into doubles, in place, if none would be rounded. */
function narrow(values: Values): Values {
  if (typeof values[0] !== "bigint") return values;
  for (let at = 0; at < values.length; at++) if (!Number.isSafeInteger(Number(values[at]))) return values;
  const doubles = new Float64Array(values.buffer);
  for (let at = 0; at < values.length; at++) doubles[at] = Number(values[at]);
  return doubles;
}

/** Values that lie column after column, laid row after row. */
export function transpose(byColumn: Values, rows: number, columns: number): Values {
  const byRow = allocate(byColumn.constructor as new (length: number) => Values, byColumn.length);
  for (let row = 0, at = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) byRow[at++] = byColumn[column * rows + row];
  }
  return byRow;
}

/** Each string is padded with zeros to one width. */
function toStrings(characters: Uint8Array | Uint32Array, width: number): string[] {
  const utf8 = new TextDecoder();
  const toCharacter = (code: number) => String.fromCodePoint(code <= 0x10ffff ? code : 0xfffd);
  return Array.from({ length: width > 0 ? characters.length / width : 0 }, (_, at) => {
    const padded = characters.subarray(at * width, (at + 1) * width);
    const codes = padded.subarray(0, padded.findLastIndex((code) => code !== 0) + 1);
    return codes instanceof Uint8Array ? utf8.decode(codes) : Array.from(codes, toCharacter).join("");
  });
}
