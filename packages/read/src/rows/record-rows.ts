import type { Row } from "@primlink/core";
import type { Fields } from "../grid/cell.js";
import { ValueRow } from "../grid/row.js";

/** Rows whose one cell is a whole JSON record. */
type Records = AsyncIterable<readonly Row[]>;

/** The fields of all records, however late one first appears. */
export async function fieldNames(records: Records): Promise<string[]> {
  const names = new Set<string>();
  for await (const batch of records) {
    for (const row of batch) for (const name of Object.keys(row.cell(0) as Fields)) names.add(name);
  }
  return [...names];
}

/** Gives each field a cell. */
export async function* spreadFields(records: Records, names: readonly string[]): AsyncGenerator<Row[]> {
  const cellsOf = (record: Fields) =>
    names.map((name) => (Object.hasOwn(record, name) ? record[name] : undefined));
  for await (const batch of records)
    yield batch.map((row) => new ValueRow(row.line, cellsOf(row.cell(0) as Fields)));
}
