import type { Cell, Matrix, Row, Sheet } from "@primlink/core";
import { toContext } from "../check-options.js";
import { HEAD_CHARACTERS, isJson, openJson, valuesToGrid } from "../containers/json/json.js";
import { arrayToGrid } from "../containers/npy/npy.js";
import { openSource } from "../containers/open.js";
import { delimitedToGrid } from "../containers/text/delimited.js";
import { sampleLines } from "../containers/text/sample-lines.js";
import { findTabular } from "../find-tabular.js";
import { isFields } from "../grid/cell.js";
import { type Grid, mapRows } from "../grid/grid.js";
import { ValueRow } from "../grid/row.js";
import type { Source } from "../options.js";
import { withoutSeparators } from "../read-text.js";
import type { Context } from "../reading.js";
import { type Lines, splitLines, toBlocks } from "../stream/lines.js";
import { peekText } from "../stream/peek.js";
import { toTable } from "../table/table.js";
import { changedFile } from "./changed-file.js";
import type { TextLayout } from "./copy-text.js";
import type { Origin } from "./origin.js";
import { WrittenRow } from "./written-row.js";

/** The rows of a file, with its cells as they are stored. */
export interface Reopened extends Pick<Sheet, "copier"> {
  readonly names: readonly string[];
  readonly hasHeader: boolean;
  readonly isTyped: boolean;
  /** Whether each row is one cell, which holds a JSON record. */
  readonly holdsRecords?: boolean;
  /** Set if the rows are lines, which can be copied. */
  readonly text?: TextLayout;
  readonly rows: AsyncIterable<readonly Row[]>;
}

const JSON_LINES: TextLayout = { format: "jsonl", syntax: "json", width: 1 };

/** Opens a file as it was opened before, and keeps it open until `close` is called. */
export function reopen(
  source: Source,
  { options, kind, isBare }: Origin,
  lines: ArrayLike<number>,
): Promise<Reopened & { readonly close: () => void }> {
  // A JSON record that gave several items gives a row for each.
  const given = { ...toContext(options), isVerbatim: isRising(lines) };
  return new Promise((resolve, reject) => {
    const lend = (table: Reopened) => new Promise<void>((close) => resolve({ ...table, close }));
    openSource(source, given, {
      grid: (grid, context) => lend(fromGrid(grid, context)),
      array: async (array, context) => lend(fromGrid(await arrayToGrid(array), context)),
      values: async (values, context) => lend(await fromValues(values, isBare, context)),
      text: async (text, context) =>
        lend(
          await (kind === "lines" ? fromLines(splitLines(text), lines, context) : fromText(text, context)),
        ),
    }).catch(reject);
  });
}

function isRising(lines: ArrayLike<number>): boolean {
  for (let row = 1; row < lines.length; row++) if (lines[row] <= lines[row - 1]) return false;
  return true;
}

async function fromValues(
  values: readonly unknown[] | Matrix,
  isBare: boolean,
  context: Context,
): Promise<Reopened> {
  if ("data" in values) return fromGrid(await arrayToGrid({ ...values, isFlat: false }), context);
  if (!isBare) return fromGrid(await valuesToGrid(values as Cell[], undefined, context), context);
  const rows = values.map((value) => [value instanceof Set ? [...value] : value]) as Cell[];
  const name = values.some((value) => typeof value === "string") ? "text" : "item";
  return fromGrid(await valuesToGrid([[name], ...rows], true, context), context);
}

async function fromText(text: AsyncIterable<string>, context: Context): Promise<Reopened> {
  const { head, stream } = await peekText(text, HEAD_CHARACTERS);
  if (head.startsWith("\x1e")) return fromText(withoutSeparators(stream), context);
  const { delimiter, skip, name } = context;
  const holdsJson = isJson(head) && !delimiter && !skip;
  const tabular = holdsJson ? undefined : await findTabular(head, context);
  // Its lines mean nothing without the rest of the notation, so they are not copied.
  if (tabular)
    return {
      ...fromGrid(await tabular.open(splitLines(stream, tabular.skip), context), context),
      text: undefined,
    };
  const grid = holdsJson
    ? await openJson(head, stream, context)
    : await delimitedToGrid(await sampleLines(toBlocks(stream, skip)), context);
  if ("text" in grid) throw changedFile(name);
  return fromGrid(grid, context);
}

function fromGrid(grid: Grid, context: Context): Reopened {
  const { isTyped, delimiter, copier, unit, sample } = grid;
  if (sample.length === 0) throw changedFile(context.name);
  const isLined = unit === "line" && context.isVerbatim;
  if (unit !== "row" && sample[0].length === 1 && isFields(sample[0].cell(0))) {
    const text = isLined ? JSON_LINES : undefined;
    return { names: [], hasHeader: true, isTyped, holdsRecords: true, text, rows: grid.rows };
  }
  const table = toTable(grid, context);
  const { hasHeader, headerLine } = table;
  const format = { "\t": "tsv", " ": "txt" }[delimiter ?? " "] ?? "csv";
  const layout: TextLayout = isTyped
    ? JSON_LINES
    : { format, syntax: "quoted", delimiter, width: table.names.length };
  return {
    names: hasHeader ? table.names : table.names.map(() => ""),
    hasHeader,
    isTyped,
    copier,
    text: isLined ? { ...layout, headerLine } : undefined,
    rows: isTyped ? table.rows : mapRows(table, (row) => new WrittenRow(row)).rows,
  };
}

async function fromLines(
  text: Lines,
  lines: ArrayLike<number>,
  { header, skip = 0 }: Context,
): Promise<Reopened> {
  async function* filled(): AsyncGenerator<Row[]> {
    let line = 0;
    for await (const batch of text)
      yield batch.flatMap((cell) => (++line > skip && cell.trim() !== "" ? new ValueRow(line, [cell]) : []));
  }
  const batches = filled();
  let head: Row[] = [];
  while (head.length === 0) {
    const next = await batches.next();
    if (next.done) break;
    head = next.value;
  }
  const heading = header && head[0]?.line < lines[0] ? head.shift() : undefined;
  async function* rows() {
    yield head;
    yield* batches;
  }
  const layout: TextLayout = { format: "txt", syntax: "plain", headerLine: heading?.line, width: 1 };
  return {
    names: [heading?.text(0) ?? "text"],
    hasHeader: Boolean(heading),
    isTyped: false,
    text: layout,
    rows: rows(),
  };
}
