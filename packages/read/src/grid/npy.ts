import type { NumericArray } from "@primlink/core";
import { badFile, noItems } from "../errors.js";
import { allocate } from "../growing-array.js";
import { LIMITS, tooLarge } from "../limits.js";
import type { Context } from "../reading.js";
import { peekSample } from "../stream/peek.js";
import { type Grid, type Row, ValueRow } from "./grid.js";
import { type NpyHeader, peekNpyHeader } from "./npy-header.js";

type Values = NumericArray | BigInt64Array | BigUint64Array;

/** An array, row after row. Its 64-bit integers stay as they are only if a double would round some. */
export interface NpyArray {
  readonly data: Values;
  readonly rows: number;
  readonly columns: number;
  /** Whether it has one dimension. */
  readonly isFlat: boolean;
}

/** Reads an .npy file straight into a typed array of its own type. */
export async function parseNpy(bytes: AsyncIterable<Uint8Array>, context: Context): Promise<NpyArray> {
  const { header, stream } = await peekNpyHeader(bytes);
  const [rows, columns = 1] = header.shape;
  const [Type, typeName] = header.type;
  context.format.unshift(`.npy ${typeName}`);
  if (rows * columns === 0)
    throw noItems(`There is no data: the array's shape is ${header.shape.join(" × ")}.`);
  if (context.size !== undefined && context.size - header.offset < rows * columns * Type.BYTES_PER_ELEMENT) {
    throw wrongLength(header, context.size - header.offset);
  }
  if (rows * columns > LIMITS.values)
    throw tooLarge(`The .npy header claims ${header.shape.join(" × ")} values`, LIMITS.values, "values");

  const stored = allocate<Values>(Type, rows * columns);
  await fill(stored, stream, header);
  if (header.isBigEndian) swapBytes(stored);
  const values = typeName === "float16" ? fromHalves(stored as Uint16Array) : narrow(stored);
  const data = header.isFortran ? transpose(values, rows, columns) : values;
  return { data, rows, columns, isFlat: header.shape.length === 1 };
}

/** An array as a grid, for the readers that go row by row. */
export async function arrayToGrid({ data, rows, columns }: NpyArray): Promise<Grid> {
  async function* batches(): AsyncGenerator<Row[]> {
    for (let first = 0; first < rows; first += 1024) {
      const toRow = (row: number) => new ValueRow(row + 1, data.subarray(row * columns, (row + 1) * columns));
      yield Array.from({ length: Math.min(1024, rows - first) }, (_, at) => toRow(first + at));
    }
  }
  const { head, isComplete, stream } = await peekSample(batches(), (row) => 4 * row.length);
  return { sample: head, isComplete, rows: stream, unit: "row", hasHeader: false, expectedRows: rows };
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

function transpose(byColumn: Values, rows: number, columns: number): Values {
  const byRow = allocate(byColumn.constructor as new (length: number) => Values, byColumn.length);
  for (let row = 0, at = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) byRow[at++] = byColumn[column * rows + row];
  }
  return byRow;
}
