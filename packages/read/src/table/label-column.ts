import { quote } from "../phrases.js";
import { ask } from "../question.js";
import type { Context } from "../reading.js";
import { doubt } from "../remarks.js";
import { areDistinct, type ColumnType, columnOf, hasFractions, isCounting } from "./column-type.js";
import { findColumn } from "./find-columns.js";
import { isIdColumn, isRowIndex } from "./id-column.js";
import type { Table } from "./table.js";

/** Whole numbers that do not repeat, and stand first in a dump of vectors or are stored as text. */
function isBareId({ sample, hasHeader }: Table, types: readonly ColumnType[], column: number): boolean {
  const isFirstOfVectors = column === 0 && !hasHeader && types[0] === "numbers" && types.includes("vectors");
  const isText = types[column] === "numerals" && (types.includes("numbers") || types.includes("vectors"));
  return (
    (isFirstOfVectors || isText) && !hasFractions(sample, column) && areDistinct(columnOf(sample, column))
  );
}

/** The column of labels: the one that the user named, or the likeliest of those that are not `taken`. */
export function chooseLabel(
  table: Table,
  types: readonly ColumnType[],
  taken: readonly number[] | undefined,
  context: Context,
): number | undefined {
  if (context.label !== undefined)
    return context.label === false ? undefined : findColumn(table, context.label, "label");
  const isTaken = new Set(taken);
  // A field that a metric names, as in levenshtein(name), may still be what its item is called.
  const isShared = (column: number) =>
    context.takes === "records" && context.fields && isIdColumn(table, column);
  const free = types.flatMap((type, column) =>
    /empty|vectors|lists/.test(type) || (isTaken.has(column) && !isShared(column)) ? [] : column,
  );
  const isText = (column: number) => types[column] === "text" || (types[column] === "mixed" && column === 0);
  const isUnique = (column: number) => areDistinct(columnOf(table.sample, column));
  // The id that the user gave a request says more than the one that a service did.
  const given = free.find((column) => column === table.label || table.names[column] === "custom_id");
  if (given !== undefined && !isCounting(columnOf(table.sample, given))) return given;
  const ids = free.filter((column) => isIdColumn(table, column) || isBareId(table, types, column));
  // A bare row index says least, so it gives way to any other column that tells the rows apart.
  const named = ids.filter((column) => isText(column) || !isRowIndex(table, column));
  // Beside vectors, what is the same in every row is the name of a model.
  const isConstant = (column: number) =>
    table.sample.length > 1 && new Set(columnOf(table.sample, column)).size === 1;
  const texts = free.filter((column) => isText(column) && !(types.includes("vectors") && isConstant(column)));
  // Where text is a value too, only a first column that never repeats passes for labels.
  const isTextAValue = !taken && (context.takes === "tokens" || context.takes === "records");
  const first = ids.includes(0) ? 1 : 0;
  const candidates = isTextAValue
    ? texts.filter((column) => column === first && free.length > 1 && isUnique(column))
    : texts.filter((column) => !context.fields || context.takes !== "records" || isUnique(column));
  const label = named.find(isUnique) ?? candidates.find(isUnique) ?? named[0] ?? ids[0] ?? candidates[0];
  if (!taken && label !== 0 && !ids.includes(0) && types[0] !== "empty") checkNotRowNumbers(table, context);
  return label;
}

function checkNotRowNumbers({ names, hasHeader, sample, unit }: Table, context: Context): void {
  const isArray = unit === "row" && !hasHeader;
  if (names.length < 2 || sample.length < 10 || isArray || !isCounting(columnOf(sample, 0))) return;
  const asLabels = { title: "Labels", options: { label: "1" } };
  if (hasHeader && !/^[a-z]?\d*$|\[0]$/i.test(names[0])) {
    const asValues = { title: "A measurement", options: { columns: ["1-"] } };
    throw ask({ text: `The column ${quote(names[0])} just counts the rows.`, choices: [asLabels, asValues] });
  }
  doubt(context, "ROW_NUMBERS_MEASURED", {
    text: "The first column counts the rows, and was used as a measurement.",
    choices: [asLabels],
  });
}
