import { isGap, parseBoolean } from "../grid/cell.js";
import { mayBeDate } from "../grid/date.js";
import { pointIn } from "../grid/point.js";
import { cellsOf, hasNumber, type Row } from "../grid/row.js";
import { holdsVector } from "../grid/vector.js";
import { quote } from "../phrases.js";
import { isCallCode, isHash, isTagged } from "../typing/alleles.js";
import { columnOf, hasFractions, isCounting } from "./column-type.js";
import { areItemNames, isIdName, isTextName } from "./names.js";

/** What a row is, or why that cannot be told. */
export type Verdict = "header" | "data" | { readonly doubt: string };

/** Judges whether a row names the columns of the rows below it. */
export function judgeHeader(row: Row, below: readonly Row[], width: number, arePairs = false): Verdict {
  const cells = cellsOf(row, width);
  const columns = cells.map((_, column) => column);
  const body = below.slice(-20);
  if (body.length === 0) return columns.some((column) => isValue(row, column)) ? "data" : "header";
  if (hasCorner(cells, columnOf(body, 0))) return "header";
  const numeric = columns.filter(
    (column) => 2 * body.filter((other) => isValue(other, column)).length >= body.length,
  );
  const names = numeric.filter((column) => !isValue(row, column) && !isGap(cells[column]));
  const values = numeric.filter((column) => isValue(row, column));
  if (names.length > values.length) return "header";
  if (cells[0] === "0" && isCounting(cells) && numeric.length < width) return "header"; // pandas' names, above text
  if (names.length > 0)
    return { doubt: `it has numbers, but also ${quote(cells[names[0]])} in column ${names[0] + 1}` };
  // A square with zeros down its diagonal raises another question, which is asked once it is read.
  if (
    values.length > 0 &&
    [row, ...below].every((other, at) => other.number(at) === 0) &&
    below.length + 1 === width
  )
    return "data";
  if (isStacked(cells, numeric, below)) return { doubt: "it ends in 0, as pandas names a series" };
  return numeric.length > 0 ? judgeNumbers(cells, values, body) : judgeText(cells, below, arePairs);
}

function isValue(row: Row, column: number): boolean {
  if (hasNumber(row, column) || holdsVector(row, column)) return true;
  const text = row.text(column);
  return (
    isCallCode(text) ||
    isHash(text) ||
    /^0x[\da-f]{8,}$/i.test(text) ||
    isTagged(text) ||
    pointIn(text) !== undefined
  );
}

/** Whether a row is words that never come again, above columns that repeat theirs, and then a 0. */
function isStacked(cells: readonly string[], numeric: readonly number[], below: readonly Row[]): boolean {
  if (cells.length < 3 || cells.at(-1) !== "0" || numeric.length !== 1 || numeric[0] !== cells.length - 1)
    return false;
  const words = cells.slice(0, -1).map((_, column) => new Set(columnOf(below, column)));
  return words.every(
    (known, column) => 2 * known.size <= below.length && !words.some((other) => other.has(cells[column])),
  );
}

/** Numbers that name columns, such as wavelengths, are in order. */
function areMeasured(cells: readonly string[]): boolean {
  const numbers = cells.map(Number);
  const rises = numbers.slice(1).filter((number, at) => number > numbers[at]).length;
  return (
    numbers.every(Number.isFinite) &&
    !numbers.every(Number.isInteger) &&
    rises > 0 &&
    rises < cells.length - 1
  );
}

/** Whether a first cell heads the labels below it, even if the other columns are named by numbers. */
function hasCorner(cells: readonly string[], labels: readonly string[]): boolean {
  const [corner] = cells;
  // "id_1" above "id_2" is a label, and so is the word "id" before its vector.
  if (corner !== "") return isIdName(corner) && !labels.every(isIdName) && !areMeasured(cells.slice(1));
  // An empty corner may as well be a missing value.
  if (labels.includes("")) return false;
  const names = cells.slice(cells.lastIndexOf("") + 1);
  if (names[0] === "0" && isCounting(names)) return true;
  const areLabels =
    labels.some((label) => !/^[-+\d.,]+$/.test(label)) ||
    (labels.length > 1 && labels.every((label, at) => +label === +labels[0] + at));
  return names.length === cells.length - 1 && areLabels && !names.some((name) => /^-?\d*[.,]\d/.test(name));
}

/** Columns are also named by years, and by pandas' 0, 1, 2. */
function judgeNumbers(row: readonly string[], columns: readonly number[], body: readonly Row[]): Verdict {
  const cells = columns.map((column) => row[column]);
  const isYear = (cell: string) => /^(19|20)\d\d$/.test(cell);
  const areYears =
    cells.length > 1 && cells.every((cell, at) => isYear(cell) && (at === 0 || cell > cells[at - 1]));
  const haveFractions = columns.every((column) => hasFractions(body, column));
  if (areYears && cells.length > 2 && haveFractions && body.every((other) => other.number(columns[0]) < 1000))
    return "header";
  if (areYears && !columnOf(body, columns[0]).every(isYear)) return { doubt: "its numbers look like years" };
  if (cells[0] !== "0" || !isCounting(cells)) return "data";
  const isUnnamed =
    columns[0] > 1 && row[columns[0] - 1] === "" && !columnOf(body, columns[0] - 1).includes("");
  // pandas writes every value of a column of floats with its decimal mark.
  const areFloats = columns.every((column) => columnOf(body, column).every((cell) => /[.,e]/.test(cell)));
  if (areFloats && cells.length > 2) return "header";
  const isDoubtful = isUnnamed || (columns[0] === 0 && (cells.length > 2 || (areFloats && cells.length > 1)));
  return isDoubtful ? { doubt: "it counts from 0, as pandas names columns" } : "data";
}

/** Among text, a name is a cell that does not come again in a column whose other cells do. */
function judgeText(cells: readonly string[], below: readonly Row[], areSaidPairs: boolean): Verdict {
  const columns = cells.map((_, column) => new Set(columnOf(below, column)));
  for (const isOfType of [mayBeDate, (text: string) => parseBoolean(text) !== undefined]) {
    const typed = columns.findIndex((texts) => [...texts].slice(0, 20).every(isOfType));
    if (typed >= 0) return isOfType(cells[typed]) || isGap(cells[typed]) ? "data" : "header";
  }
  // Two columns that share their names are pairs, in which any item may come just once.
  const isDyad = cells.length === 2;
  const variety = new Set(below.map((row) => `${row.text(0)}\n${row.text(1)}`)).size;
  const arePairs =
    areSaidPairs ||
    (isDyad && variety > 0.8 * below.length && [...columns[0]].some((name) => columns[1].has(name)));
  const areEnds = cells.length > 1 && areItemNames(cells[0], cells[1]);
  // Files that were joined have their header again.
  if (areEnds && !/\d/.test(cells[0]) && columns[0].has(cells[0]) && !columns[1].has(cells[0]))
    return "header";
  if (cells.some((cell, column) => columns[column].has(cell) || (isDyad && columns[1 - column].has(cell))))
    return "data";
  const patternOf = (text: string) => text.replace(/\d+/g, "0");
  const areSpeltAlike = cells.every(
    (cell, column) => /\d/.test(cell) && patternOf(cell) === patternOf(below[0].text(column)),
  );
  const areNames = cells.some(isTextName) || areEnds;
  if (areNames !== areSpeltAlike) return areNames ? "header" : "data";
  if (!arePairs && !areSpeltAlike && columns.some(({ size }) => 2 * size <= below.length) && cells.length > 1)
    return "header";
  return { doubt: "it is text, and so are the rows below it" };
}
