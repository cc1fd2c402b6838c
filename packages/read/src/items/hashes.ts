import { CHOICES } from "../choices.js";
import { isGap } from "../grid/cell.js";
import { list, quote } from "../phrases.js";
import { ask } from "../question.js";
import type { Context, Reading } from "../reading.js";
import { keep } from "../stream/lines.js";
import { areDistinct, columnOf, typeOfColumn } from "../table/column-type.js";
import { excludedColumns, givenColumns, referenceTo } from "../table/find-columns.js";
import { isIdColumn } from "../table/id-column.js";
import { isDigestName, isHashName, isIdName } from "../table/names.js";
import { scanRows } from "../table/scan.js";
import { selectColumns } from "../table/select.js";
import { badTableCell, type Table } from "../table/table.js";
import { adviseOnGap } from "./bad-number.js";

const HEX = /^(0x)?[\da-f]+$/i;
const WHOLE = /^-?\d{1,20}$/;
/** A hash of 64 bits. Anything shorter must be called one. */
const USUAL_DIGITS = 16;

/** The column of hashes whose bits a metric is to compare. As tokens, they would all be equally far apart. */
export function hashColumn(table: Table, context: Context): number | undefined {
  const { names } = table;
  const given = givenColumns(table, context);
  if (context.like) return context.like.hexDigits ? (given?.[0] ?? 0) : undefined;
  const excluded = excludedColumns(table, context);
  const columns = given ?? [...names.keys()].filter((column) => !excluded.has(column));
  if (columns.length > 20) return undefined;
  const mayBeBits = (name: string) => columns.length === 1 || !(isIdName(name) || isDigestName(name));
  const hashes = columns.filter((column) => mayBeBits(names[column]) && holdsHashes(table, column));
  const isName = (column: number) =>
    typeOfColumn(table, column) === "text" && areDistinct(columnOf(table.sample, column));
  const others = columns.filter(
    (column) =>
      !hashes.includes(column) && (given || !(isIdColumn(table, column) || names[column] === context.label)),
  );
  const isAlone = others.length === 0 || (!given && others.length === 1 && isName(others[0]));
  if (hashes.length === 1 && isAlone) return hashes[0];
  const references = hashes
    .filter((column) => isHashName(names[column]))
    .map((column) => referenceTo(table, column));
  if (references.length === 0 || context.kind) return undefined;
  const choices = references.map((name) => ({
    title: `The bits of ${quote(name)}`,
    options: { columns: [name] },
  }));
  throw ask({
    text: `The hashes in ${list(references)} may be compared by their bits, or as whole values beside the other columns.`,
    choices: [...choices, CHOICES.table],
  });
}

function holdsHashes(table: Table, column: number): boolean {
  const filled = filledCells(table, column);
  const isNamed = isHashName(table.names[column]);
  const cells = filled.filter((cell) => HEX.test(cell) || (isNamed && WHOLE.test(cell)));
  // A few others among them are bad cells.
  if (cells.length <= (isNamed ? 0.5 : 0.9) * filled.length) return false;
  if (isNamed)
    return (
      table.textColumns !== undefined ||
      cells.some((cell) => cell.length >= 8 || (cell.length >= 4 && /[a-f]/i.test(cell)))
    );
  const isOneLength =
    cells.every(({ length }) => length === cells[0].length) || cells.every((cell) => cell.startsWith("0x"));
  return (
    isOneLength &&
    cells.some(({ length }) => length >= USUAL_DIGITS) &&
    cells.some((cell) => /[a-fx]|^[01]+$/i.test(cell))
  );
}

function filledCells({ sample }: Table, column: number): string[] {
  return columnOf(sample, column).filter((cell) => !isGap(cell));
}

/** Reads a column of hashes as hex of one length. Programs drop leading zeros, and databases store 64 bits as an integer. */
export async function readHashes(table: Table, column: number, context: Context): Promise<Reading> {
  const cells = filledCells(table, column);
  const isPadded =
    cells.some((cell) => /^0\d/.test(cell)) ||
    cells.every(({ length }) => length === cells[0].length && length % 8 === 0);
  const areDecimal =
    !table.textColumns &&
    cells.every((cell) => WHOLE.test(cell)) &&
    (!isPadded || cells.some((cell) => cell[0] === "-"));
  const toHex = (cell: string) =>
    areDecimal ? BigInt.asUintN(64, BigInt(cell)).toString(16) : cell.replace(/^0x/i, "");
  const lengths = new Set(cells.map((cell) => toHex(cell).length));
  const longest = Math.max(areDecimal ? USUAL_DIGITS : 0, ...lengths);
  const digits = context.like?.hexDigits ?? longest + (longest % 2);
  const mayBeShort = (cell: string) =>
    areDecimal || /^0x/i.test(cell) || cell.length === longest || !isPadded;

  const items: string[] = [];
  const selection = selectColumns(table, { ...context, takes: "strings" }, [column]);
  const scan = await scanRows(table, selection, context, (row) => {
    const cell = row.text(column);
    const hex = (areDecimal ? WHOLE : HEX).test(cell) ? toHex(cell) : "";
    // One in a million hashes begins with five zeros, so what lacks more is damaged.
    const isCut = hex.length < digits && !areDecimal && (hex.length < digits - 5 || !mayBeShort(cell));
    if (hex === "" || hex.length > digits || isCut)
      throw badTableCell(
        table,
        row,
        column,
        `is not a hash of ${digits} hexadecimal digits. ${adviseOnGap(cell)}`,
      );
    items.push(keep(hex.padStart(digits, "0"), row.weight));
  });
  const metric = { name: context.takes === "tokens" ? "hamming" : "jaccard", options: { hex: true } };
  return {
    ...scan,
    kind: "table",
    content: { items, metric },
    extent: `× ${4 * digits} bits`,
    coding: { hexDigits: digits },
  };
}
