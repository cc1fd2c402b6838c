import { arrayToGrid } from "../containers/npy/npy.js";
import { sheetToGrid } from "../containers/plugin.js";
import { badFile, badOption, noItems } from "../errors.js";
import { badText, type Grid } from "../grid/grid.js";
import { PLAIN, parseNumber } from "../grid/number.js";
import { allocate, GrowingArray } from "../growing-array.js";
import { readArray } from "../interpret/array.js";
import { interpret } from "../interpret/interpret.js";
import { checkShape } from "../limits.js";
import { count, quote } from "../phrases.js";
import type { Context, Reading } from "../reading.js";
import type { Lines } from "../stream/lines.js";
import { toSparseSheet } from "./compressed-rows.js";

const BANNER =
  /^%%?MatrixMarket\s+matrix\s+(coordinate|array)\s+(real|double|(?:unsigned-)?integer|pattern)\s+(general|symmetric|skew-symmetric)/i;

/** Reads a matrix in the Matrix Market format, sparse or dense. A symmetric one stores only its lower triangle. */
export async function readMatrixMarket(lines: Lines, context: Context): Promise<Reading> {
  const opened = await open(lines, context);
  return "data" in opened ? readArray(opened, context) : interpret(opened, context);
}

export async function openMatrixMarket(lines: Lines, context: Context): Promise<Grid> {
  const opened = await open(lines, context);
  return "data" in opened ? arrayToGrid(opened) : opened;
}

async function open(lines: Lines, context: Context) {
  if (context.skip)
    throw badOption("This is a Matrix Market file, which needs its first lines. Leave out `skip`.");
  const { banner, shape, numbers } = await parse(lines);
  const [, layout, field, symmetry] = banner;
  const [rows, columns] = shape;
  const mirror = { symmetric: 1, "skew-symmetric": -1 }[symmetry];
  if (rows * columns === 0) throw noItems(`There is no data: the matrix is ${rows} × ${columns}.`);
  if (mirror && rows !== columns)
    throw badFile(`The matrix is said to be ${symmetry}, but is ${rows} × ${columns}.`);
  const width = layout === "array" ? 1 : field === "pattern" ? 2 : 3;
  const due = layout === "coordinate" ? shape[2] : mirror ? (rows * (rows + mirror)) / 2 : rows * columns;
  if (numbers.length !== due * width)
    throw badFile(
      `The Matrix Market file announces ${count(due, "entry", "entries")}, but has ${numbers.length / width}. It is cut short or damaged.`,
    );
  if (layout === "array") {
    context.format.unshift("Matrix Market");
    return { data: toDense(numbers, rows, columns, mirror), rows, columns, isFlat: false };
  }

  const [rowOf, columnOf, values] = [0, 0, 0].map(
    () => new GrowingArray(Float64Array, mirror ? 2 * due : due),
  );
  const add = (row: number, column: number, value: number) => {
    rowOf.push(row - 1);
    columnOf.push(column - 1);
    values.push(value);
  };
  // A pattern only says which pairs are linked, and pairs with no value are at distance 0.
  const linked = (context.kind === "matrix" || context.kind === "edges") && !context.similarity ? 0 : 1;
  for (let at = 0; at < numbers.length; at += width) {
    const [row, column, value] = [numbers[at], numbers[at + 1], width === 3 ? numbers[at + 2] : linked];
    add(row, column, value);
    if (mirror && row !== column) add(column, row, mirror * value);
  }
  const entries = { rowOf: rowOf.finish(), columnOf: columnOf.finish(), values: values.finish() };
  return sheetToGrid(toSparseSheet({ by: "entries", rows, columns, ...entries }, "Matrix Market"), context);
}

async function parse(lines: Lines) {
  const numbers = new GrowingArray(Float64Array);
  let [banner, shape, line]: [string[], number[], number] = [[], [], 0];
  const take = (text: string) => {
    if (banner.length === 0) {
      banner = BANNER.exec(text.toLowerCase()) ?? [];
      if (banner.length === 0)
        throw badFile(
          `This Matrix Market file holds no matrix of real numbers: ${quote(text)}. Save it as one.`,
        );
    }
    if (text[0] === "%") return;
    const words = text.split(/\s+/, 4);
    const isSparse = banner[1] === "coordinate";
    if (shape.length === 0) {
      shape = words.map(Number);
      if (shape.length === 2 + +isSparse && shape.every((side) => Number.isInteger(side) && side >= 0))
        return;
      throw badFile(`Line ${line} should give the shape of the Matrix Market file, but is ${quote(text)}.`);
    }
    const due = !isSparse ? 1 : banner[2] === "pattern" ? 2 : 3;
    if (words.length !== due)
      throw badText(`Line ${line}`, text, `is not an entry of ${count(due, "number")}. Mend it.`);
    for (let at = 0; at < due; at++) {
      const number = parseNumber(words[at], PLAIN);
      if (isSparse && at < 2 && !(Number.isInteger(number) && number >= 1 && number <= shape[at]))
        throw badText(
          `Line ${line}`,
          words[at],
          `is not a ${at ? "column" : "row"} from 1 to ${shape[at]}. Mend it.`,
        );
      if (Number.isNaN(number) && !/^nan$/i.test(words[at]))
        throw badText(`Line ${line}`, words[at], "is not a number. Mend it.");
      numbers.push(number);
    }
  };
  for await (const batch of lines) {
    for (const text of batch) {
      line++;
      if (text.trim() !== "") take(text.trim());
    }
  }
  if (shape.length === 0) throw noItems("There is no data: the Matrix Market file ends before its shape.");
  return { banner, shape, numbers: numbers.finish() };
}

/** The values lie column after column. */
function toDense(
  numbers: Float64Array,
  rows: number,
  columns: number,
  mirror: number | undefined,
): Float64Array {
  checkShape(rows, columns);
  const data = allocate(Float64Array, rows * columns);
  for (let column = 0, at = 0; column < columns; column++) {
    for (let row = mirror ? column + +(mirror < 0) : 0; row < rows; row++, at++) {
      if (mirror) data[column * columns + row] = mirror * numbers[at];
      data[row * columns + column] = numbers[at];
    }
  }
  return data;
}
