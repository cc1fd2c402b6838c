import { CHOICES } from "../choices.js";
import { holdsVector } from "../grid/vector.js";
import type { Context, Reading } from "../reading.js";
import { warn } from "../remarks.js";
import { typeOfColumn } from "../table/column-type.js";
import { givenColumns } from "../table/find-columns.js";
import { selectColumns } from "../table/select.js";
import type { Table } from "../table/table.js";
import { hashColumn, readHashes } from "./hashes.js";
import { readRecords } from "./records.js";
import { readStringColumn, readTokens } from "./tokens.js";
import { readVectors } from "./vectors.js";

/** Reads a row per item, in the form that the metric takes. */
export async function readItems(table: Table, context: Context): Promise<Reading> {
  const { takes = "vectors" } = context;
  const hashes =
    takes === "tokens" || (takes === "vectors" && context.fields) ? hashColumn(table, context) : undefined;
  if (hashes !== undefined) return readHashes(table, hashes, context);
  const sets = takes === "vectors" && context.fields ? columnOfSets(table, context) : undefined;
  if (sets !== undefined) {
    return readRecords(table, { ...context, takes: "records", fields: () => [{ column: sets, as: "cell" }] });
  }
  const reading = await (takes === "records"
    ? readRecords(table, context)
    : { vectors: readVectors, places: readVectors, tokens: readTokens, strings: readStringColumn }[takes](
        table,
        selectColumns(table, context),
        context,
      ));
  if (reading.size === 1 && !context.kind && !context.like) warnOfOneItem(table, reading, context);
  return reading;
}

/** The one column of lists, or the one of text that the user named. */
function columnOfSets(table: Table, context: Context): string | undefined {
  if (context.like) return context.like.fields?.[0].column;
  const given = givenColumns(table, context);
  const wanted = given?.length === 1 ? /lists|text|mixed/ : /lists/;
  const found = (given ?? [...table.names.keys()]).filter((column) =>
    wanted.test(typeOfColumn(table, column)),
  );
  return found.length === 1 && (given?.length ?? 1) === 1 ? table.names[found[0]] : undefined;
}

/** A file whose shape was not understood often comes out as one row with everything in it. */
function warnOfOneItem({ sample: [row] }: Table, { selection }: Reading, context: Context): void {
  const isVector = selection?.used.length === 1 && holdsVector(row, selection.used[0]);
  if (isVector || row.weight < 200) return;
  warn(
    context,
    "ONE_ITEM",
    'All of the file was read as one item. If it holds more, save it with a row for each; `kind: "table"` silences this.',
    [CHOICES.table],
  );
}
