import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { range, sum } from "d3-array";
import type { Cells } from "../data/cells.js";
import { type DataFile, load } from "../data/file.js";
import { toDate } from "../data/records.js";
import type { Findings, Time } from "../findings.js";

interface Format {
  readonly header?: (file: DataFile) => string | Uint8Array;
  readonly line: (values: Cells, row: number) => string | Uint8Array;
}

const round = (value: number) => Math.round(1e6 * value) / 1e6;
const decimals = (values: Cells) => Array.from(values, (value) => round(value).toFixed(6));
const bytesOf = (values: Cells) =>
  Buffer.from(values.buffer as ArrayBuffer, values.byteOffset, values.byteLength);

const FORMATS = {
  csv: {
    header: ({ columns }) => `id,${range(columns).map((column) => `x${column}`)}\n`,
    line: (values, row) => `item_${row},${decimals(values)}\n`,
  },
  records: {
    header: () => "id,lat,lon,onset,kind\n",
    line: (values, row) => `c${row},${decimals(values.subarray(0, 2))},${toDate(values[2])},k${values[3]}\n`,
  },
  jsonl: { line: (values, row) => `{"id":"item_${row}","embedding":[${decimals(values)}]}\n` },
  tsv: {
    header: ({ columns }) => `${["FILE", ...range(columns).map((locus) => `l${locus}`)].join("\t")}\n`,
    line: (alleles, row) => `s${row}\t${alleles.join("\t")}\n`,
  },
  fasta: { line: (bases, row) => `>g${row}\n${bytesOf(bases).toString("latin1")}\n` },
  npy: {
    header({ type, rows, columns }) {
      const code = { float64: "<f8", float32: "<f4", int32: "<i4", uint8: "|u1" }[type];
      const fields = `{'descr': '${code}', 'fortran_order': False, 'shape': (${rows}, ${columns}), }`;
      // The magic word, version 1.0, and the 118 bytes that fill the header to 128.
      return Buffer.from(`\x93NUMPY\x01\x00\x76\x00${fields.padEnd(117)}\n`, "latin1");
    },
    line: bytesOf,
  },
} satisfies Record<string, Format>;

/** A file's ending, or `records` for those as a CSV. */
export type FormatName = keyof typeof FORMATS;

/** Writes a table as a user's file. Numbers in text have six decimals. */
export async function run(job: { file: DataFile; path: string; format: FormatName }, time: Time): Findings {
  const { data, rows, columns } = load(job.file);
  const { header, line }: Format = FORMATS[job.format];
  function* lines() {
    if (header) yield header(job.file);
    for (let row = 0; row < rows; row++) yield line(data.subarray(row * columns, (row + 1) * columns), row);
  }
  await time(() => pipeline(lines, createWriteStream(job.path, { highWaterMark: 1 << 20 })));
  return job.format === "csv" ? { sums: { magnitudes: sum(data, (value) => Math.abs(round(value))) } } : {};
}
