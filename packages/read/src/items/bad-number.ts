import type { Cell } from "@primlink/core";
import { isAbsent, isGap, spell } from "../grid/cell.js";
import { badText, placeOfCell } from "../grid/grid.js";
import { givenNotation, PLAIN, parseNumber } from "../grid/number.js";
import { cellsOf, hasAnyNumber, hasNumber, type Row } from "../grid/row.js";
import { spellOptions } from "../remarks.js";
import { badTableCell, type Table } from "../table/table.js";
import { isCallCode, toAllele } from "../typing/alleles.js";

/** The error for a cell that should be a finite number, with the likeliest cure. */
export function badNumber(table: Table, row: Row, column: number, mayDrop = true): Error {
  const problem = hasNumber(row, column) ? "is not a finite number" : "is not a number";
  return badTableCell(table, row, column, `${problem}. ${advise(table, row, column, mayDrop)}`);
}

function advise(table: Table, row: Row, column: number, mayDrop: boolean): string {
  const text = row.text(column);
  const isSecondHeader = row === table.sample[0] && table.hasHeader && row.length > 2 && !hasAnyNumber(row);
  const marks = /^[-+]?\d[\d.,'\s]*\d$/.test(text) ? Object.entries({ point: ".", comma: "," }) : [];
  const fitting = marks.filter(([, mark]) => !Number.isNaN(parseNumber(text, givenNotation(mark) ?? PLAIN)));
  if (fitting.length > 0)
    return `Mend it, or give the decimal mark with ${fitting.map(([decimal]) => spellOptions({ decimal })).join(" or ")}.`;
  if (cellsOf(row).join() === table.names.join()) return "The header is repeated here: remove it.";
  if (isSecondHeader && table.unit === "line")
    return `If this is a row of units, remove it. If it is the header, pass \`skip: ${row.line - 1}\`.`;
  if (isSecondHeader) return "If this is a row of units, remove it.";
  if (isCallCode(text) || (!isAbsent(text) && !/\d/.test(text) && toAllele(text, undefined) === undefined))
    return (
      'Mend it, or pass `kind: "profiles"` if these are allele profiles.' +
      (isGap(text) ? " To leave out such rows, pass `dropIncomplete`." : "")
    );
  if (isGap(text) && mayDrop)
    return "Mend it, pass `dropIncomplete` to leave out such rows, or leave the column out with `exclude` or `columns`.";
  if (column === 0 && text !== "") return 'Mend it, or pass `label: "1"` if the column holds labels.';
  return "Mend it, remove the row, or leave the column out with `exclude` or `columns`.";
}

/** What to do about a bad cell, which may just be missing. */
export function adviseOnGap(text: string): string {
  return isGap(text)
    ? "Mend it, or pass `dropIncomplete` to leave out such rows."
    : "Mend it, or remove the row.";
}

/** The error for an element of a vector that is no finite number. */
export function badElement(
  { unit, names, hasHeader }: Table,
  line: number,
  column: number,
  at: number,
  element: Cell,
): Error {
  const text = spell(element);
  const problem =
    text === "..."
      ? "stands for values that NumPy left out in printing. Save the vectors again, as lists: tolist() makes one."
      : `is not a finite number. ${adviseOnGap(text)}`;
  return badText(placeOfCell(unit, line, column, `${hasHeader ? names[column] : ""}[${at}]`), text, problem);
}
