import { type DescribeItem, type Items, type Matrix, PrimlinkError, toArray } from "@primlink/core";

/** Rows of one number of bits, packed 32 to a word. */
export interface BitRows {
  readonly words: Matrix<Uint32Array>;
  readonly bits: number;
}

/** Packs rows of integers. A typed array of integers gives its own width, and all else holds bytes. */
export function packBytes(items: Items<unknown>, describe: DescribeItem): BitRows {
  const rows = Array.from(toArray(items), (row, item) => toBytes(row, item, describe));
  const packed = allocate(rows, 8, describe);
  const bytes = new Uint8Array(packed.words.data.buffer);
  for (const [item, row] of rows.entries()) bytes.set(row, 4 * item * packed.words.columns);
  return packed;
}

/** Packs texts of hex digits, with or without 0x. A row of several texts is one after the other. */
export function packHex(items: Items<unknown>, describe: DescribeItem): BitRows {
  const texts = Array.from(toArray(items), (row, item) =>
    Array.isArray(row)
      ? row.map((cell) => toDigits(cell, item, describe)).join("")
      : toDigits(row, item, describe),
  );
  const packed = allocate(texts, 4, describe);
  const { data, columns } = packed.words;
  for (const [item, text] of texts.entries()) {
    for (let word = 0; word < columns; word++)
      data[item * columns + word] = Number.parseInt(text.slice(8 * word, 8 * word + 8), 16);
  }
  return packed;
}

function allocate(rows: readonly ArrayLike<unknown>[], bitsEach: number, describe: DescribeItem): BitRows {
  const bits = bitsEach * (rows[0]?.length ?? 0);
  if (rows.length > 0 && bits === 0)
    throw new PrimlinkError("BAD_ITEMS", `There are no values in ${describe(0)}.`, { items: [0] });
  const odd = rows.findIndex(({ length }) => bitsEach * length !== bits);
  if (odd >= 0) {
    const message = `Rows differ in width: ${describe(odd)} has ${bitsEach * rows[odd].length} bits, but ${describe(0)} has ${bits}.`;
    throw new PrimlinkError("RAGGED_ROWS", message, { items: [odd] });
  }
  const columns = Math.ceil(bits / 32);
  return { words: { data: new Uint32Array(rows.length * columns), rows: rows.length, columns }, bits };
}

function toBytes(row: unknown, item: number, describe: DescribeItem): Uint8Array {
  if (ArrayBuffer.isView(row) && !(row instanceof Float64Array || row instanceof Float32Array)) {
    return new Uint8Array(row.buffer, row.byteOffset, row.byteLength);
  }
  const values = typeof row === "number" ? [row] : (row as ArrayLike<unknown> | undefined);
  if (typeof values?.length !== "number")
    throw new PrimlinkError("BAD_ITEMS", `Expected an array of bytes in ${describe(item)}.`, {
      items: [item],
    });
  return Uint8Array.from(values, (value, column) => {
    if (typeof value === "number" && (value & 0xff) === value) return value;
    const advice = typeof value === "string" ? " For hex digits, use `hex` instead." : "";
    const message = `Found ${show(value)} in ${describe(item)}, at index ${column}. Packed bits must be bytes from 0 to 255, or in a typed array of integers.${advice}`;
    throw new PrimlinkError("BAD_VALUE", message, { items: [item] });
  });
}

function toDigits(cell: unknown, item: number, describe: DescribeItem): string {
  const digits = typeof cell === "string" ? cell.trim().replace(/^0x/i, "") : "";
  if (digits !== "" && !/[^\da-f]/i.test(digits)) return digits;
  const isNumber = typeof cell === "number" || typeof cell === "bigint" || ArrayBuffer.isView(cell);
  const found = isNumber ? "a number, whose digits and leading zeros may be lost" : show(cell ?? "");
  const message = `Expected a text of hex digits in ${describe(item)}, not ${found}.`;
  throw new PrimlinkError("BAD_VALUE", message, { items: [item] });
}

const MOST_SHOWN = 40;

function show(value: unknown): string {
  if (typeof value !== "string") return String(value);
  return JSON.stringify(value.length > MOST_SHOWN ? `${value.slice(0, MOST_SHOWN)}…` : value);
}
