import { badOption } from "../errors.js";
import { count, quote } from "../phrases.js";
import type { Context, Reading } from "../reading.js";
import { findColumn, truthColumn } from "../table/find-columns.js";
import { scanRows } from "../table/scan.js";
import { selectColumns } from "../table/select.js";
import type { Table } from "../table/table.js";
import { fieldReader } from "./field.js";

/** Reads an object per row, with the fields that the metric names, or else with every column that has a name. */
export async function readRecords(table: Table, context: Context): Promise<Reading> {
  const { names } = table;
  const requests = context.like?.fields ? undefined : context.fields?.(names);
  const named = requests?.length
    ? requests.map(({ column }) => findColumn(table, column, "metric"))
    : undefined;
  const truth = truthColumn(table, context);
  if (truth !== undefined && named?.includes(truth))
    throw badOption(
      `The metric measures ${quote(names[truth])}, which \`truth\` names as the known groups. Leave it out of the metric.`,
    );
  const selection = selectColumns(table, context, named && [...new Set(named)]);
  const { used, types, label } = selection;
  if (new Set(used.map((column) => names[column])).size < used.length) {
    throw badOption(
      "Two columns have the same name, so they cannot both be fields. Rename one, or choose with `columns`.",
    );
  }
  const readers = used.map((column, at) => {
    const asked = named
      ? requests?.[named.indexOf(column)].as
      : column === label && !table.isTyped
        ? "text"
        : "cell";
    const request = context.like?.fields?.[at] ?? { column: names[column], as: asked ?? "cell" };
    return fieldReader({ table, column, type: types[column], request }, context);
  });
  const scan = await scanRows(table, selection, context, (row) => {
    for (const reader of readers) reader.add(row);
  });

  const columns = readers.map((reader) => reader.finish(scan.place));
  const keys = columns.map(({ coding }) => coding.column);
  // Copies of one object share a shape, and take "__proto__" for a key like any other.
  const blank: Record<string, unknown> = Object.fromEntries(keys.map((key) => [key, null]));
  const items = Array.from({ length: scan.size }, (_, item) => {
    const record = { ...blank };
    for (let at = 0; at < keys.length; at++) record[keys[at]] = columns[at].values[item];
    return record;
  });
  const fields = columns.map(({ type }, at) => ({ name: keys[at], type }));
  return {
    ...scan,
    kind: "table",
    content: { items, metric: undefined, fields },
    extent: `× ${count(fields.length, "field")}`,
    coding: { fields: columns.map(({ coding }) => coding) },
  };
}
