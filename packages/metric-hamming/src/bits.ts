import { countBits, type DescribeItem, type Dissimilarity, type Items, PrimlinkError } from "@primlink/core";
import { type Sequence, type Token, toRows } from "./sequences.js";

/** Compares the bits of rows of integers. A typed array of integers gives its own width; all else holds bytes. */
export function bindBits(items: Items<Sequence>, share: boolean, describe: DescribeItem): Dissimilarity {
  const rows = toRows(items, describe).map((row, index) => toBytes(row, index, describe));
  const byteLength = rows[0]?.length ?? 0;
  const columns = Math.ceil(byteLength / 4);
  const data = new Uint32Array(rows.length * columns);
  const bytes = new Uint8Array(data.buffer);
  for (const [index, row] of rows.entries()) {
    if (row.length !== byteLength) {
      const message = `Rows differ in width: ${describe(index)} has ${8 * row.length} bits, but ${describe(0)} has ${8 * byteLength}.`;
      throw new PrimlinkError("RAGGED_ROWS", message, { items: [index] });
    }
    bytes.set(row, 4 * index * columns);
  }
  return {
    size: rows.length,
    distance(i, j) {
      let differences = 0;
      for (let c = 0; c < columns; c++)
        differences += countBits(data[i * columns + c] ^ data[j * columns + c]);
      return share ? differences / (8 * byteLength) : differences;
    },
    geometry: {
      kind: "bits",
      words: { data, rows: rows.length, columns },
      heightAt: share ? (count) => count / (8 * byteLength) : Number,
    },
  };
}

function toBytes(row: ArrayLike<Token>, index: number, describe: DescribeItem): Uint8Array {
  if (ArrayBuffer.isView(row) && !(row instanceof Float64Array || row instanceof Float32Array)) {
    return new Uint8Array(row.buffer, row.byteOffset, row.byteLength);
  }
  return Uint8Array.from(row, (value, column) => {
    if (typeof value === "number" && (value & 0xff) === value) return value;
    const found = typeof value === "string" ? JSON.stringify(value) : String(value);
    const message = `Found ${found} in ${describe(index)}, at index ${column}. Packed bits must be bytes from 0 to 255, or in a typed array of integers.`;
    throw new PrimlinkError("BAD_VALUE", message, { items: [index] });
  });
}
