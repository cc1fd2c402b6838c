import { isGap } from "../grid/cell.js";
import { hasNumber } from "../grid/row.js";
import { list, quote } from "../phrases.js";
import type { Context } from "../reading.js";
import { warn } from "../remarks.js";
import { type ColumnType, columnOf, hasFractions } from "./column-type.js";
import { badTableCell, type Table } from "./table.js";

/** Those of some columns that are measurements. It speaks of any that were meant to be and are not. */
export function numericColumns(
  table: Table,
  types: readonly ColumnType[],
  free: readonly number[],
  context: Context,
): number[] {
  const ofType = (wanted: ColumnType) => free.filter((column) => types[column] === wanted);
  for (const column of ofType("mixed")) {
    const row =
      table.sample.find((other) => !hasNumber(other, column) && !isGap(other.text(column))) ??
      table.sample[0];
    const advice = "Mend it, or leave the column out with `exclude` or `columns`.";
    throw badTableCell(table, row, column, `is not a number, but other cells of the column are. ${advice}`);
  }
  for (const column of ofType("text"))
    if (!table.textColumns?.has(column)) warnOfUnits(table, column, context);
  const [numbers, numerals] = [ofType("numbers"), ofType("numerals")];
  // Some programs write every value as a string. Beside real numbers, a string was meant as one.
  if (numbers.length === 0 && numerals.length > 0) return numerals;
  const nested = ofType("lists").filter((column) => holdsNumbers(table, column));
  if (numbers.length === 0) return ofType("booleans").length > 0 ? ofType("booleans") : nested.slice(0, 1);

  const fractional = numerals.filter((column) => table.unit !== "row" && hasFractions(table.sample, column));
  const leftOut = [...numerals, ...nested].filter((column) => !fractional.includes(column));
  if (leftOut.length > 0) {
    const names = list(leftOut.map((column) => table.names[column]));
    const reason =
      nested.length === 0
        ? "The file stores their numbers as text"
        : "Their numbers are text, or in lists that are no vectors";
    warn(
      context,
      "NUMERALS_LEFT_OUT",
      `These columns were left out: ${names}. ${reason}. To use one, name it with \`columns\`.`,
    );
  }
  return [...numbers, ...fractional].sort((a, b) => a - b);
}

function holdsNumbers({ sample }: Table, column: number): boolean {
  return sample.slice(0, 20).some((row) => /\[\s*-?\d[-+\d.e]*[,\s]\s*-?\d/.test(row.text(column)));
}

function warnOfUnits({ names, sample }: Table, column: number, context: Context): void {
  const cells = columnOf(sample, column).filter((cell) => !isGap(cell));
  if (!cells.every((cell) => /^[-+$€£]* ?\d[\d.,'\s]*[%$€£°\p{L}]{0,3}$/u.test(cell))) return;
  const hasUnits = cells.some((cell) => /[^-+\d.,'\s]/.test(cell));
  const advice = `To use it, remove its ${hasUnits ? "units" : "separators, or pass `decimal`"}.`;
  warn(
    context,
    "UNITS_LEFT_OUT",
    `The column ${quote(names[column])} was left out, since ${quote(cells[0])} is not a plain number. ${advice}`,
  );
}
