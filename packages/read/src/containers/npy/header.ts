import { badFile } from "../../errors.js";
import { LIMITS, tooLarge } from "../../limits.js";
import { quote } from "../../phrases.js";
import { peekBytes } from "../../stream/peek.js";

/** The array that holds the bytes of each of NumPy's types, and the type's name. */
const TYPES = {
  b1: [Uint8Array, "bool"],
  i1: [Int8Array, "int8"],
  i2: [Int16Array, "int16"],
  i4: [Int32Array, "int32"],
  i8: [BigInt64Array, "int64"],
  u1: [Uint8Array, "uint8"],
  u2: [Uint16Array, "uint16"],
  u4: [Uint32Array, "uint32"],
  u8: [BigUint64Array, "uint64"],
  f2: [Uint16Array, "float16"],
  f4: [Float32Array, "float32"],
  f8: [Float64Array, "float64"],
} as const;

/** The same for one character of text. */
const TEXT_TYPES = { U: [Uint32Array, "str"], S: [Uint8Array, "bytes"] } as const;

/** What an .npy file says of itself. */
export interface NpyHeader {
  readonly type: (typeof TYPES)[keyof typeof TYPES] | (typeof TEXT_TYPES)[keyof typeof TEXT_TYPES];
  /** How many of those make one value: for text, its length in characters. */
  readonly width: number;
  readonly isBigEndian: boolean;
  readonly isFortran: boolean;
  readonly shape: readonly number[];
  /** Where the values start. */
  readonly offset: number;
}

/** Parses the header of an .npy file, of versions 1 to 3. The stream that comes back is the whole file. */
export async function peekNpyHeader(
  bytes: AsyncIterable<Uint8Array>,
): Promise<{ header: NpyHeader; stream: AsyncIterable<Uint8Array> }> {
  const { head, stream } = await peekBytes(bytes, 12 + LIMITS.npyHeaderLength);
  const cutShort = () => badFile("The .npy file is cut short in its header. Copy or save it again.");
  if (head.length < 12) throw cutShort();
  const version = head[6];
  if (version < 1 || version > 3)
    throw badFile(`This is version ${version} of .npy. Versions 1 to 3 can be read.`);
  const view = new DataView(head.buffer, head.byteOffset);
  const [start, length] = version === 1 ? [10, view.getUint16(8, true)] : [12, view.getUint32(8, true)];
  if (length > LIMITS.npyHeaderLength)
    throw tooLarge("The .npy header is too long", LIMITS.npyHeaderLength, "bytes");
  if (start + length > head.length) throw cutShort();
  const text = new TextDecoder().decode(head.subarray(start, start + length)).replaceAll('"', "'");
  return { header: { ...parseDictionary(text), offset: start + length }, stream };
}

function parseDictionary(text: string): Omit<NpyHeader, "offset"> {
  const descr = /'descr': *(?:'([^']*)'|\[)/.exec(text);
  const order = /'fortran_order': *(True|False)/.exec(text);
  const sides = /'shape': *\(([\d,L ]*)\)/.exec(text);
  if (!descr || !order || !sides) throw badFile(`The .npy header is damaged: ${quote(text.trim())}.`);
  const code = descr[1]?.replace(/^[<>|=]/, "");
  const [, letter, width = 1] = /^([US])(\d+)$/.exec(code ?? "") ?? [];
  if (!letter && !Object.hasOwn(TYPES, code)) {
    if (code === undefined) throw badType("named fields", "Save pandas.DataFrame(a) as CSV");
    const isPickle = code[0] === "O" && !/\d/.test(sides[1]);
    if (isPickle) throw badType("one pickled object", "Save a sparse matrix with scipy.sparse.save_npz");
    const parts = code[0] === "c" ? "Save both parts, as with column_stack([a.real, a.imag])" : undefined;
    throw badType(`the type ${quote(descr[1])}`, parts);
  }
  return {
    type: letter ? TEXT_TYPES[letter as keyof typeof TEXT_TYPES] : TYPES[code as keyof typeof TYPES],
    width: Number(width),
    isBigEndian: descr[1].startsWith(">"),
    isFortran: order[1] === "True",
    shape: (sides[1].match(/\d+/g) ?? []).map(Number),
  };
}

/** The error for an array that holds something else than numbers. */
export function badType(found: string, advice = "Convert it with astype(float) before saving"): Error {
  return badFile(`The array has ${found}, not real numbers. ${advice}.`);
}
