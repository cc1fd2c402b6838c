import { hasNumber, isEmpty } from "../grid/row.js";
import { list } from "../phrases.js";
import type { Context } from "../reading.js";
import { doubt } from "../remarks.js";
import { choiceWithout, referenceTo } from "../table/find-columns.js";
import type { Table } from "../table/table.js";

/** A bacterial gene, such as adk, fumC or cpn60, perhaps after the name of its scheme. */
const GENE = /(^|_)[a-z]{3}([A-Z]\d?|\d*)_?$/;

/** Of some columns, those from the first to the last that is named as most are: by a serial number, or as a gene. */
export function namedAlike({ names, hasHeader }: Table, columns: readonly number[]): readonly number[] {
  const countNamed = (pattern: RegExp) => columns.filter((column) => pattern.test(names[column])).length;
  const areSerial = columns.length >= 10 && countNamed(/\d{2}/) >= 0.8 * columns.length;
  const areGenes = countNamed(GENE) >= Math.max(5, columns.length / 2) && countNamed(/^[a-z]{3}[A-Z]$/) > 1;
  if (!hasHeader || !(areSerial || areGenes)) return columns;
  const pattern = areSerial ? /\d|^[a-z]{3}[A-Z]/ : /\d|(^|_)[a-z]{2,4}([A-Z_]|$)/;
  const isAlike = (column: number) => pattern.test(names[column]);
  return columns.slice(columns.findIndex(isAlike), columns.findLastIndex(isAlike) + 1);
}

/** A column of numbers may still be no locus: it holds years, or it stands at one end and is not named as the rest are. */
export function warnOfDoubtful(table: Table, loci: readonly number[], context: Context): void {
  const { sample } = table;
  const alike = new Set(namedAlike(table, loci));
  const holdsYears = (column: number) =>
    sample.every((row) => Math.abs(row.plain(column) - 1990) <= 50 || isEmpty(row, column));
  const isAtEnd = (at: number) => at < 3 || at >= loci.length - 3;
  const doubtful = loci.filter(
    (column, at) =>
      (!alike.has(column) || (isAtEnd(at) && holdsYears(column))) &&
      sample.some((row) => hasNumber(row, column)),
  );
  if (doubtful.length === 0) return;
  const references = doubtful.map((column) => referenceTo(table, column));
  const text = `${doubtful.length === 1 ? "This column was counted as a locus" : "These columns were counted as loci"}, but may be none: ${list(references)}.`;
  doubt(context, "DOUBTFUL_LOCI", {
    text,
    choices: [choiceWithout("The other loci alone", table, doubtful, context)],
  });
}
