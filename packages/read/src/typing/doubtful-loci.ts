import { hasNumber, isEmpty } from "../grid/row.js";
import { list } from "../phrases.js";
import { doubt } from "../question.js";
import type { Context } from "../reading.js";
import { referenceTo } from "../table/find-columns.js";
import type { Table } from "../table/table.js";

/** A column of numbers may still be no locus: it holds years, or it stands at one end and is not named as the rest are. */
export function warnOfDoubtful(table: Table, loci: readonly number[], context: Context): void {
  const { names, hasHeader, sample } = table;
  const isSerial = (column: number) => /\d{2}/.test(names[column]);
  const areSerial = hasHeader && loci.length >= 10 && loci.filter(isSerial).length >= 0.8 * loci.length;
  const isPatterned = (column: number) => /\d/.test(names[column]) || /^[a-z]{3}[A-Z]/.test(names[column]);
  const [first, last] = [loci.findIndex(isPatterned), loci.findLastIndex(isPatterned)];
  const holdsYears = (column: number) =>
    sample.every((row) => Math.abs(row.plain(column) - 1990) <= 50 || isEmpty(row, column));
  const isAtEnd = (at: number) => at < 3 || at >= loci.length - 3;
  const doubtful = loci.filter(
    (column, at) =>
      (areSerial && (at < first || at > last)) ||
      (isAtEnd(at) && sample.some((row) => hasNumber(row, column)) && holdsYears(column)),
  );
  if (doubtful.length === 0) return;
  const references = doubtful.map((column) => referenceTo(table, column));
  const text = `${doubtful.length === 1 ? "This column was counted as a locus" : "These columns were counted as loci"}, but may be none: ${list(references)}.`;
  doubt(
    {
      text,
      choices: [
        { title: "The other loci alone", options: { exclude: [...(context.exclude ?? []), ...references] } },
      ],
    },
    context,
  );
}
