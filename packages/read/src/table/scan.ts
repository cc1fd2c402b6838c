import { noItems } from "../errors.js";
import type { Row } from "../grid/row.js";
import { GrowingArray } from "../growing-array.js";
import type { Context, Reading, Selection, TextColumn } from "../reading.js";
import { detachAll, keep } from "../stream/lines.js";
import { type ColumnType, columnOf, typeOfColumn } from "./column-type.js";
import { presentColumns, truthColumn } from "./find-columns.js";
import { isRowIndex } from "./id-column.js";
import { incompleteTest } from "./incomplete.js";
import { isElementName } from "./names.js";
import { placeBy, type Table } from "./table.js";

/** More are the elements of a vector or the loci of a scheme, which nobody reads one by one. */
const MOST_FEATURES_SHOWN = 100;

/** What every reading of a table has. */
export type Scan = Pick<
  Reading,
  "size" | "labels" | "place" | "lines" | "selection" | "notes" | "kept" | "dropped"
>;

/** Hands each row that is not dropped to `take`, and gathers its label, its place, and any metadata that is wanted. */
export async function scanRows(
  table: Table,
  selection: Selection,
  context: Context,
  take: (row: Row, item: number) => void,
): Promise<Scan> {
  const { label } = selection;
  // Growing an array of millions of strings costs a tenth of a narrow table's time.
  const labels = new Array<string>(
    label === undefined ? 0 : Math.min(Math.ceil(table.expectedRows ?? 0), 2 ** 24),
  );
  const lines = new GrowingArray(Uint32Array, table.expectedRows);
  const notes = noteColumns(table, selection, context);
  const isIncomplete = context.dropIncomplete ? incompleteTest(table, selection.used, context) : undefined;
  const dropped: number[] = [];
  // Loops in functions of their own are optimized sooner than those in an asynchronous one.
  const takeAll = (rows: readonly Row[]) => {
    const first = lines.extend(rows.length);
    for (let at = 0; at < rows.length; at++) {
      if (isIncomplete?.(rows[at])) dropped.push(first + at);
      else take(rows[at], first + at - dropped.length);
      lines.data[first + at] = rows[at].line;
    }
  };
  const addLabels = (rows: readonly Row[], column: number) => {
    const texts = columnOf(rows, column);
    // A label that is not copied keeps its whole line alive, which in a narrow table is little more.
    const kept = rows[0]?.weight <= 16 ? texts : detachAll(texts);
    const first = lines.length - rows.length;
    for (let at = 0; at < kept.length; at++) labels[first + at] = kept[at];
  };
  for await (const batch of table.rows) {
    takeAll(batch);
    if (label !== undefined) addLabels(batch, label);
    for (const note of notes) note.add(batch);
  }
  if (label !== undefined) labels.length = lines.length;
  const numbers = lines.finish();
  const scan = {
    size: lines.length,
    labels: label === undefined ? undefined : labels,
    place: placeBy(table.unit, numbers),
    lines: numbers,
    selection,
    notes: notes.map((note) => note.finish()),
  };
  return dropped.length > 0 ? without(scan, new Set(dropped)) : scan;
}

function without(scan: Scan, dropped: ReadonlySet<number>): Scan {
  const { size, labels, place } = scan;
  if (dropped.size === size)
    throw noItems(
      "`dropIncomplete` drops every row. Leave out the columns that are mostly empty with `exclude`.",
    );
  const kept = Array.from({ length: size }, (_, row) => row).filter((row) => !dropped.has(row));
  return {
    ...scan,
    size: kept.length,
    labels: labels && kept.map((row) => labels[row]),
    place: (item) => place(kept[item]),
    kept,
    dropped: Array.from(dropped, (row) => labels?.[row] || place(row)),
  };
}

/** The columns that say something of the items: those asked for, and all but labels, row indices and features other than fields. */
function noteColumns(table: Table, { label, used }: Selection, context: Context): ColumnGatherer[] {
  const { keepMetadata, show = [], takes, labels } = context;
  const isUsed = new Set(used);
  const truth = truthColumn(table, context);
  const shown = new Set(show === "all" ? [] : presentColumns(table, show, "show"));
  const showsFeatures = takes === "records" || (show === "all" && used.length <= MOST_FEATURES_SHOWN);
  if (keepMetadata && show === "all" && !showsFeatures) {
    const text = `The ${used.length} measured columns are too many to show. Name some of them with \`show\`.`;
    context.remarks.push({ code: "TOO_MANY_TO_SHOW", level: "note", text, answers: [] });
  }
  const describes = (column: number) =>
    (column !== label || labels) &&
    (showsFeatures || !isUsed.has(column)) &&
    !isElementName(table.names[column]) &&
    !isRowIndex(table, column);
  return table.names.flatMap((_, column) => {
    if (column !== truth && !shown.has(column) && !(keepMetadata && describes(column))) return [];
    const type = typeOfColumn(table, column);
    return type === "vectors" ? [] : new ColumnGatherer(table, column, type, isUsed.has(column));
  });
}

/** Gathers one column as it is written. */
export class ColumnGatherer {
  private readonly texts: string[] = [];
  private readonly numbers: GrowingArray<Float64Array> | undefined;
  private readonly name: string;
  /** Typed cells are strings of their own, which point into no line. */
  private readonly isTyped: boolean;

  constructor(
    { names, hasHeader, isTyped }: Table,
    private readonly column: number,
    type: ColumnType,
    private readonly isFeature = false,
  ) {
    this.isTyped = isTyped;
    this.name = hasHeader && names[column] ? names[column] : `column ${column + 1}`;
    this.numbers = type === "numbers" || type === "empty" ? new GrowingArray(Float64Array) : undefined;
  }

  add(rows: readonly Row[]): void {
    const texts = columnOf(rows, this.column);
    if (this.isTyped) for (const text of texts) this.texts.push(text);
    else if (texts[0]?.length > 256)
      for (const [at, text] of texts.entries()) this.texts.push(keep(text, rows[at].weight));
    else for (const text of detachAll(texts)) this.texts.push(text);
    if (this.numbers) for (const row of rows) this.numbers.push(row.number(this.column));
  }

  finish(): TextColumn {
    return { name: this.name, texts: this.texts, numbers: this.numbers?.finish(), isFeature: this.isFeature };
  }
}
