import {
  type Batch,
  type Cell,
  type Container,
  type InputFile,
  PrimlinkError,
  type ReadContext,
} from "@primlink/core";
import { fail } from "./check.js";
import { spell } from "./reader-sample.js";

/** As long as the head that `read` shows to a container. */
export const HEAD_LENGTH = 4096;
/** Far above what a sample holds, and low enough that a damaged one cannot fill the memory. */
const MOST = 1e8;

/** A context like that of `read`, in which the first sheet is the one that the user wants. */
export function sampleContext(warnings: string[] = []): ReadContext {
  const limit = (amount: number) => {
    if (!(amount <= MOST)) throw new PrimlinkError("TOO_LARGE", "The file claims too much.");
  };
  return {
    signal: undefined,
    sheet: undefined,
    chooseSheet: (names) => names[0],
    ask: ({ text }) => new PrimlinkError("AMBIGUOUS_INPUT", text),
    warn: (message) => void warnings.push(message),
    checkUnpacked: (_, unpacked) => limit(unpacked),
    checkShape: (rows, columns) => limit(rows * columns),
  };
}

/** All that a container finds in some bytes, which arrive `step` at a time. It fails if the sheet is malformed. */
export async function openSample(
  container: Container,
  bytes: Uint8Array,
  name: string | undefined,
  step = 1 << 16,
) {
  const warnings: string[] = [];
  const { format, names, label, size, batches } = await container.open(
    toFile(bytes, name, step),
    sampleContext(warnings),
  );
  if (typeof format !== "string" || !batches) fail("open must give { format, batches }.");
  const seen: { batch: Batch; text: string }[] = [];
  for await (const batch of batches) seen.push({ batch, text: spell(batch) });
  if (seen.some(({ batch, text }) => spell(batch) !== text)) {
    fail("A batch changed after it was yielded. Make new arrays for each.");
  }
  const rows = seen.flatMap(({ batch }) => toRows(batch));
  if (size !== undefined && size !== rows.length)
    fail(`The sheet's size is ${size}, but it has ${rows.length} rows.`);
  if (names && rows.some((row) => row.length > names.length))
    fail(`A row has more cells than the ${names.length} names.`);
  if (label !== undefined && !rows.every((row) => label in row))
    fail(`The sheet has no column ${label} for its label.`);
  return { names, rows, warnings };
}

function toFile(bytes: Uint8Array, name: string | undefined, step: number): InputFile {
  let isUsed = false;
  const once =
    <Result>(open: () => Result) =>
    () => {
      if (isUsed) fail("It opened the file twice. Call just one of bytes, lines and ranges, once.");
      isUsed = true;
      return open();
    };
  async function* inSteps<Whole extends { length: number; slice(start: number, end: number): Whole }>(
    whole: Whole,
  ) {
    for (let start = 0; start < whole.length; start += step) yield whole.slice(start, start + step);
  }
  const readRange = async (start: number, end: number) => bytes.subarray(start, end);
  return {
    name,
    head: bytes.subarray(0, HEAD_LENGTH),
    bytes: once(() => inSteps(bytes)),
    lines: once(() =>
      inSteps(
        new TextDecoder()
          .decode(bytes)
          .replace(/\r?\n$/, "")
          .split(/\r?\n/),
      ),
    ),
    ranges: once(async () => ({ size: bytes.length, readRange })),
  };
}

function toRows(batch: Batch): Cell[][] {
  if ("rows" in batch) return batch.rows.map((row) => Array.from(row));
  const columns = batch.columns.map((column): ArrayLike<Cell> => {
    if (!("data" in column)) return column;
    const { data, rows, columns: width } = column;
    if (data.length !== rows * width) fail(`A matrix of ${rows} × ${width} has ${data.length} values.`);
    return Array.from({ length: rows }, (_, row) => data.subarray(row * width, (row + 1) * width));
  });
  const uneven = columns.findIndex(({ length }) => length !== batch.length);
  if (uneven >= 0)
    fail(`Column ${uneven} has ${columns[uneven].length} cells in a batch of ${batch.length} rows.`);
  return Array.from({ length: batch.length }, (_, row) => columns.map((column) => column[row]));
}
