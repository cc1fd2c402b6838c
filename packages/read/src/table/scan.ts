import type { Row } from "../grid/row.js";
import { GrowingArray } from "../growing-array.js";
import type { Context, Reading, Selection, TextColumn } from "../reading.js";
import { detachAll } from "../stream/lines.js";
import { type ColumnType, columnOf, typeOfColumn } from "./column-type.js";
import { presentColumns, truthColumn } from "./find-columns.js";
import { isRowIndex } from "./id-column.js";
import { isElementName } from "./names.js";
import { placeBy, type Table } from "./table.js";

/** More are the elements of a vector or the loci of a scheme, which nobody reads one by one. */
const MOST_FEATURES_SHOWN = 100;

/** What every reading of a table has. */
export type Scan = Pick<Reading, "size" | "labels" | "place" | "lines" | "selection" | "notes">;

/** Hands each row to `take`, and gathers its label, its place, and any metadata that is wanted. */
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
  // Loops in functions of their own are optimized sooner than those in an asynchronous one.
  const takeAll = (rows: readonly Row[]) => {
    const first = lines.extend(rows.length);
    for (let at = 0; at < rows.length; at++) {
      take(rows[at], first + at);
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
  return {
    size: lines.length,
    labels: label === undefined ? undefined : labels,
    place: placeBy(table.unit, numbers),
    lines: numbers,
    selection,
    notes: notes.map((note) => note.finish()),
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

  constructor(
    { names, hasHeader }: Table,
    private readonly column: number,
    type: ColumnType,
    private readonly isFeature = false,
  ) {
    this.name = hasHeader && names[column] ? names[column] : `column ${column + 1}`;
    this.numbers = type === "numbers" || type === "empty" ? new GrowingArray(Float64Array) : undefined;
  }

  add(rows: readonly Row[]): void {
    for (const text of detachAll(columnOf(rows, this.column))) this.texts.push(text);
    if (this.numbers) for (const row of rows) this.numbers.push(row.number(this.column));
  }

  finish(): TextColumn {
    return { name: this.name, texts: this.texts, numbers: this.numbers?.finish(), isFeature: this.isFeature };
  }
}
