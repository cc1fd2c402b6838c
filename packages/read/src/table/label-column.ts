import { ambiguous } from "../errors.js";
import { quote } from "../phrases.js";
import type { Context } from "../reading.js";
import { areDistinct, type ColumnType, columnOf, hasFractions, isCounting } from "./column-type.js";
import { findColumn } from "./find-columns.js";
import { isIdName, isIndexName, saysId } from "./names.js";
import type { Table } from "./table.js";

/** Whether a column identifies rows, and so is never a feature unless the user names it. */
export function isIdColumn({ names, hasHeader, sample }: Table, column: number): boolean {
  const name = names[column];
  if (column === 0) {
    const cells = columnOf(sample, 0);
    const isPadded = cells.some((cell) => /^0\d+$/.test(cell)) && cells.every((cell) => /^\d+$/.test(cell));
    // "X" is what R calls a column of row names that it has read back.
    if (
      (isPadded && names.length > 1 && areDistinct(cells)) ||
      (name === "X" && !names.includes("Y") && names.length > 1 && isCounting(cells))
    )
      return true;
  }
  if (!hasHeader || (name === "" && column > 0)) return false;
  return isIndexName(name) || saysId(name) || (isIdName(name) && !hasFractions(sample, column));
}

/** The column of labels: the one that the user named, or the likeliest of those that are not `taken`. */
export function chooseLabel(
  table: Table,
  types: readonly ColumnType[],
  taken: readonly number[] | undefined,
  context: Context,
): number | undefined {
  if (context.label !== undefined)
    return context.label === false ? undefined : findColumn(table, context.label, "--label");
  const isTaken = new Set(taken);
  const free = types.flatMap((type, column) => (type === "empty" || isTaken.has(column) ? [] : column));
  const isText = (column: number) => types[column] === "text" || (types[column] === "mixed" && column === 0);
  const isUnique = (column: number) => areDistinct(columnOf(table.sample, column));
  const ids = free.filter((column) => isIdColumn(table, column));
  // A bare row index says least, so it gives way to any other column that tells the rows apart.
  const named = ids.filter(
    (column) => isText(column) || !(isIndexName(table.names[column]) || table.names[column] === "X"),
  );
  const texts = free.filter(isText);
  // Where text is a value too, only a first column that never repeats passes for labels.
  const isTextAValue = !taken && (context.takes === "tokens" || context.takes === "records");
  const first = ids.includes(0) ? 1 : 0;
  const candidates = isTextAValue
    ? texts.filter((column) => column === first && free.length > 1 && isUnique(column))
    : texts;
  const label = named.find(isUnique) ?? candidates.find(isUnique) ?? named[0] ?? ids[0] ?? candidates[0];
  if (!taken && label !== 0 && !ids.includes(0)) checkNotRowNumbers(table, context);
  return label;
}

function checkNotRowNumbers({ names, hasHeader, sample, unit }: Table, { warnings }: Context): void {
  if (names.length < 2 || sample.length < 10 || unit === "row" || !isCounting(columnOf(sample, 0))) return;
  const advice = "Pass --label 1 if it identifies the rows, or --columns 1- if it is a measurement.";
  if (hasHeader && !/^[a-z]?\d*$|\[0]$/i.test(names[0]))
    throw ambiguous(`The column ${quote(names[0])} just counts the rows. ${advice}`);
  warnings.push(
    "The first column counts the rows, and was used as a measurement. If it identifies them, pass --label 1.",
  );
}
