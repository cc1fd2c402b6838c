import { badFile } from "../errors.js";
import { isGap } from "../grid/cell.js";
import type { Row } from "../grid/row.js";
import { list, quote } from "../phrases.js";
import { ask } from "../question.js";
import type { Context } from "../reading.js";
import { doubt, warn } from "../remarks.js";
import { areDistinct, columnOf, hasFractions } from "./column-type.js";
import { choiceWithout, referenceTo } from "./find-columns.js";
import { isIdName, isLatitudeName, isVectorName } from "./names.js";
import { holdsPoints } from "./point-column.js";
import type { Table } from "./table.js";

/** Shorter runs of numbers are more often corners, colours or ranges than vectors. */
const FRACTIONS = /(?:\d\.\d+(?:e[-+]?\d+)?[^\d\p{L}]+(?:\d+[:,] ?-?)?){8}/iu;
/** Bytes, in base64 or in hexadecimal. */
const PACKED = /^(\\x|b['"])?[\w+/\\-]{40,}={0,2}'?$/;

/** Speaks of a column that is no measurement, if it holds what the file is really about. */
export function checkLeftOut(table: Table, column: number, context: Context): void {
  const { names, hasHeader, sample } = table;
  const cells = columnOf(sample.slice(0, 20), column).filter((cell) => !isGap(cell));
  if (cells.length === 0 || isIdName(names[column])) return;
  if (!hasHeader && isSparse(table, column))
    throw badFile(
      `Cells such as ${quote(cells[0])} are those of a sparse matrix, as LIBSVM writes it. Put spaces between them, and only a target before them.`,
    );
  // One such cell may be a place on a chromosome, but is not a time.
  const isEntry = (cell: string) => /^\d+:-?\d+$/.test(cell);
  if (!hasHeader && names.length === 2 && column === 1 && cells.every(isEntry) && !cells.every(isTime)) {
    const text = `Cells such as ${quote(cells[0])} were not measured. If they are those of a sparse matrix, give the file the ending .svm.`;
    warn(context, "ENTRIES_LEFT_OUT", text);
  }

  const [name, isNamed] = [quote(names[column]), isVectorName(names[column])];
  const choices = () => [choiceWithout("The other columns alone", table, [column], context)];
  const isPacked = (cell: string) =>
    PACKED.test(cell) && (isNamed || (cell.length >= 256 && /\d/.test(cell)));
  if (cells.every((cell) => FRACTIONS.test(cell.slice(0, 1000)) || isPacked(cell))) {
    const text = `The column ${name} seems to hold vectors, in a form that cannot be read: ${quote(cells[0])}. Save them as lists of numbers, such as [0.1, 0.2].`;
    if (isNamed || !hasHeader) throw ask({ text, choices: choices() });
    doubt(context, "VECTORS_LEFT_OUT", { text, choices: choices() });
  } else if (holdsPoints(table, column) && !names.some(isLatitudeName)) {
    const text = `The column ${name} holds places, and was left out.`;
    doubt(context, "PLACES_LEFT_OUT", {
      text,
      choices: [{ title: "The places", options: { columns: [referenceTo(table, column)] } }, ...choices()],
    });
  }
}

function isTime(cell: string): boolean {
  return /^\d\d?:[0-5]\d$/.test(cell);
}

/** One such cell may be a time, or a place on a chromosome. Two in a row, with rising indices, are features. */
function isSparse({ sample }: Table, column: number): boolean {
  const indexAt = (row: Row, at: number) =>
    Number(/^(\d+):(?!\d\d$)-?[\d.]+(e[-+]?\d+)?$/i.exec(row.text(at))?.[1]);
  return sample.every((row) => indexAt(row, column) < indexAt(row, column + 1));
}

/** Warns of a few columns that were used beside the elements of a vector, such as a count of tokens or a bare id. */
export function warnOfStrays(table: Table, used: readonly number[], context: Context): void {
  const { names, hasHeader, sample } = table;
  const isElement = (column: number) =>
    hasHeader
      ? /^(emb|embedding|vec|vector|dim|latent|pc)[ ._]?\d+$/i.test(names[column])
      : hasFractions(sample, column);
  const isBareId = (column: number, at: number) =>
    column === at && sample.length > 3 && areDistinct(columnOf(sample, column));
  if (used.length < 8 || !isElement(used[used.length >> 1])) return;
  const strays = used.filter((column) => !isElement(column));
  if (strays.length === 0 || 3 * strays.length > used.length || !(hasHeader || strays.every(isBareId)))
    return;
  const text = `Beside what look like the elements of a vector, these columns were used too: ${list(strays.map((column) => names[column]))}.`;
  doubt(context, "STRAY_COLUMNS", {
    text,
    choices: [choiceWithout("The vector alone", table, strays, context)],
  });
}
