import { type InputRows, PrimlinkError, type Row } from "@primlink/core";
import { isInMemory } from "../containers/open.js";
import { inFile } from "../in-file.js";
import type { ReadOptions, Source } from "../options.js";
import { printable } from "../phrases.js";
import type { Context, Reading } from "../reading.js";
import { sizeOf } from "../stream/chunks.js";
import { changedFile } from "./changed-file.js";
import { copyText } from "./copy-text.js";
import type { Origin } from "./origin.js";
import { fieldNames, spreadFields } from "./record-rows.js";
import { type Reopened, reopen } from "./reopen.js";

const NO_ROWS: Readonly<Record<string, string>> = {
  matrix: "holds distances",
  edges: "holds pairs",
  fasta: "holds sequences",
};

/** Makes a dataset's `readRows`. */
export function rowReader(reading: Reading, source: Source, options: ReadOptions, { format }: Context) {
  const { kind, size, kept } = reading;
  // The elements of an array that were taken as they are have no lines.
  const isBare = isInMemory(source) && !reading.lines;
  const lines = isBare ? Uint32Array.from({ length: size }, (_, row) => row + 1) : reading.lines;
  const isWestern = format.includes("Windows-1252");
  return openRows.bind(null, {
    kind,
    size,
    lines,
    kept,
    options,
    isBare,
    isWestern,
    length: lengthOf(source),
  });
}

async function openRows(origin: Origin, source: Source, items?: ArrayLike<number>): Promise<InputRows> {
  const { lines, kept, options } = origin;
  const name = options.name ? printable(options.name) : "The input";
  if (!lines || origin.kind in NO_ROWS) {
    const message = `${name} ${NO_ROWS[origin.kind] ?? "is not read as a table with a row for each item"}, so there are no rows to give back. Write the clusters instead.`;
    throw new PrimlinkError("NO_ROWS", message);
  }
  if (lengthOf(source) === undefined) {
    const message = `${name} is a stream, which cannot be read again for its rows. Give its bytes, or a Blob.`;
    throw new PrimlinkError("NO_ROWS", message);
  }
  if (lengthOf(source) !== origin.length) throw changedFile(options.name);

  const open = () => inFile(options.name, () => reopen(source, origin, lines));
  const table = await open();
  table.close();
  async function* pass(): AsyncGenerator<readonly Row[]> {
    const { rows, close } = await open();
    let seen = 0;
    try {
      for await (const batch of rows) {
        if (batch.some((row) => row.line !== lines?.[seen++])) throw changedFile(options.name);
        yield batch;
      }
    } finally {
      close();
    }
    if (seen !== lines?.length) throw changedFile(options.name);
  }
  let found: Promise<readonly string[]> | undefined;
  const names = () => (found ??= table.holdsRecords ? fieldNames(pass()) : Promise.resolve(table.names));
  const rowOf = kept ?? Uint32Array.from({ length: origin.size }, (_, row) => row);
  return {
    size: lines.length,
    rowOf: items ? Uint32Array.from(items, (item) => rowOf[item]) : rowOf,
    dropped: kept && !items ? allBut(kept, lines.length) : [],
    format: table.copier?.format ?? table.text?.format,
    hasHeader: table.hasHeader,
    isTyped: table.isTyped,
    names,
    async *read() {
      yield* table.holdsRecords ? spreadFields(pass(), await names()) : pass();
    },
    copy(format, rows, added) {
      if (table.copier) return format === table.copier.format ? table.copier.copy(rows, added) : undefined;
      if (isInMemory(source) || !table.text || !suits(format, table.text, options.name, added.length > 0))
        return undefined;
      return copyText(source, { ...origin, ...table.text, lines }, rows, added);
    },
  };
}

/** A file is of the format that its name says, whatever its delimiter. A plain line has no place for a further cell. */
function suits(format: string, text: NonNullable<Reopened["text"]>, name = "", isWidened = false): boolean {
  if (text.format === "jsonl") return format === "jsonl";
  const isNamed = /^[ct]sv$/.test(format) && new RegExp(`\\.${format}(\\.gz)?$`, "i").test(name);
  return (format === text.format || isNamed) && !(isWidened && text.delimiter === undefined);
}

function lengthOf(source: Source): number | undefined {
  if (!isInMemory(source)) return sizeOf(source);
  return "rows" in source ? source.rows : source.length;
}

function allBut(kept: ArrayLike<number>, size: number): number[] {
  const others: number[] = [];
  for (let row = 0, at = 0; row < size; row++) {
    if (kept[at] === row) at++;
    else others.push(row);
  }
  return others;
}
