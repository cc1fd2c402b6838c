import { holdsVector } from "../grid/vector.js";
import type { Context, Reading } from "../reading.js";
import { selectColumns } from "../table/select.js";
import type { Table } from "../table/table.js";
import { readRecords } from "./records.js";
import { readStringColumn, readTokens } from "./tokens.js";
import { readVectors } from "./vectors.js";

/** Reads a row per item, in the form that the metric takes. */
export async function readItems(table: Table, context: Context): Promise<Reading> {
  const { takes = "vectors" } = context;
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

/** A file whose shape was not understood often comes out as one row with everything in it. */
function warnOfOneItem({ sample: [row] }: Table, { selection }: Reading, { warnings }: Context): void {
  const isVector = selection?.used.length === 1 && holdsVector(row, selection.used[0]);
  if (isVector || row.weight < 200) return;
  warnings.push(
    "All of the file was read as one item. If it holds more, save it with a row for each; --input table silences this.",
  );
}
