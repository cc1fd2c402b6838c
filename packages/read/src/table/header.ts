import { cellsOf, hasNumber, isAbsent, type Row } from "../grid/grid.js";
import { quote } from "../phrases.js";
import { isCallCode, isHash } from "../typing/alleles.js";
import { isCounting } from "./column-type.js";
import { isIdName } from "./names.js";

/** What a row is, or why that cannot be told. */
export type Verdict = "header" | "data" | { readonly doubt: string };

/** Judges whether a row names the columns of the rows below it. */
export function judgeHeader(row: Row, below: readonly Row[], width: number): Verdict {
  const cells = cellsOf(row, width);
  const body = below.slice(below.length >> 1).slice(-20);
  if (body.length === 0) return cells.some((_, column) => isValue(row, column)) ? "data" : "header";
  const columns = cells.map((_, column) => column);
  const numeric = columns.filter(
    (column) => 2 * body.filter((other) => isValue(other, column)).length >= body.length,
  );
  const names = numeric.filter((column) => !isValue(row, column) && !isGap(cells[column]));
  const values = numeric.filter((column) => isValue(row, column));
  if (names.length > values.length) return "header";

  const hasCorner = cells[0] === "" ? body.every((other) => other.text(0) !== "") : isIdName(cells[0]);
  // A label such as "sample_id" or "name" above numbers heads a column. An empty corner may be a missing value.
  if (hasCorner && cells[0] !== "" && !cells[0].startsWith("#")) return "header";
  if (hasCorner && cells.slice(1).every((cell) => cell !== "" && !/^-?\d*[.,]\d+$/.test(cell))) {
    if (
      !numeric.includes(0) ||
      isCounting(cells.slice(1)) ||
      body.every((other) => /^\d+$/.test(other.text(0)))
    )
      return "header";
  }
  if (names.length > 0) {
    if (names.at(-1) === 0 && isCounting(cells.slice(1)) && width > 2) return "header";
    return { doubt: `it has numbers, but also ${quote(cells[names[0]])} in column ${names[0] + 1}` };
  }
  return numeric.length > 0
    ? judgeNumbers(
        values.map((column) => cells[column]),
        values,
        body,
      )
    : judgeText(cells, below);
}

function isValue(row: Row, column: number): boolean {
  return hasNumber(row, column) || isCallCode(row.text(column)) || isHash(row.text(column));
}

function isGap(cell: string): boolean {
  return isAbsent(cell) || cell === "-" || cell === "?";
}

/** Columns are also named by years, and by pandas' 0, 1, 2. */
function judgeNumbers(cells: readonly string[], columns: readonly number[], body: readonly Row[]): Verdict {
  const isYear = (cell: string) => /^(19|20)\d\d$/.test(cell);
  const areYears =
    cells.length > 1 && cells.every((cell, at) => isYear(cell) && (at === 0 || cell > cells[at - 1]));
  if (areYears && !body.every((row) => isYear(row.text(columns[0]))))
    return { doubt: "its numbers look like years" };
  if (cells[0] !== "0" || !isCounting(cells) || columns[0] !== 0) return "data";
  const isBodyDecimal = body.every((row) => columns.every((column) => /[.,e]/.test(row.text(column))));
  if (isBodyDecimal && cells.length > 2) return "header";
  return isBodyDecimal || cells.length > 2 ? { doubt: "it counts from 0, as pandas names columns" } : "data";
}

/** Among text, a name is a cell that does not come again in a column whose other cells do. */
function judgeText(cells: readonly string[], below: readonly Row[]): Verdict {
  const columns = cells.map((_, column) => new Set(below.map((row) => row.text(column))));
  if (cells.some((cell, column) => columns[column].has(cell))) return "data";
  if (columns.some(({ size }) => 2 * size <= below.length)) return "header";
  return { doubt: "it is text, and so are the rows below it" };
}
