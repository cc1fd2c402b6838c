import { PrimlinkError } from "@primlink/core";
import { badCell, type Grid, type Row } from "../grid/grid.js";
import { GrowingArray } from "../growing-array.js";
import { capitalize, count } from "../phrases.js";
import { condensedSize, type StoredDistances, toDistance } from "./triangle.js";

/** Gathers the rows of a distance matrix, and then tells from their lengths which part of it they are. */
export class MatrixRows {
  readonly lines: number[] = [];
  private readonly lengths: number[] = [];
  private readonly values = new GrowingArray(Float64Array);

  constructor(private readonly unit: Grid["unit"]) {}

  startRow(line: number): void {
    this.lines.push(line);
    this.lengths.push(0);
  }

  /** Adds a range of cells to the current row. The one at `blank` is on the diagonal, and stands for 0. */
  add(row: Row, first: number, end: number, blank = -1): void {
    const start = this.values.extend(end - first) - first;
    const { data } = this.values;
    for (let column = first; column < end; column++) {
      const distance = column === blank ? 0 : toDistance(row.number(column));
      if (Number.isNaN(distance)) {
        throw badCell(
          this.unit,
          row,
          column,
          "is not a distance. Give a number from 0 up, or Inf for no link.",
        );
      }
      data[start + column] = distance;
    }
    this.lengths[this.lengths.length - 1] += end - first;
  }

  /** `mayOmitRow`: a triangle without its diagonal has an empty row, which the file need not show. */
  finish(mayOmitRow: boolean): StoredDistances {
    const { lengths } = this;
    const values = this.values.finish();
    const rows = lengths.length;
    const isVector =
      mayOmitRow &&
      values.length > 2 &&
      (rows === 1 || (rows === values.length && lengths.every((length) => length === 1)));
    if (isVector) return fromCondensed(values);

    const shapes = [
      { part: "square", hasDiagonal: true, lengthOf: () => rows },
      { part: "lower", hasDiagonal: true, lengthOf: (row: number) => row + 1 },
      { part: "upper", hasDiagonal: true, lengthOf: (row: number) => rows - row },
      { part: "lower", hasDiagonal: false, lengthOf: (row: number) => row },
      { part: "upper", hasDiagonal: false, lengthOf: (row: number) => rows - row - 1 },
    ] as const;
    const misfits = shapes.map(
      ({ lengthOf }) => lengths.filter((length, row) => length !== lengthOf(row)).length,
    );
    const { part, hasDiagonal, lengthOf } = shapes[misfits.indexOf(Math.min(...misfits))];
    const odd = lengths.findIndex((length, row) => length !== lengthOf(row));
    if (odd >= 0) throw this.misshapen(odd, lengthOf(odd));

    let end = 0;
    const isDiagonalZero = lengths.every((length) => {
      end += length;
      return values[part === "lower" ? end - 1 : end - length] < 1e-12;
    });
    const omitsRow = mayOmitRow && hasDiagonal && (part !== "square" || rows === 1) && !isDiagonalZero;
    if (omitsRow)
      return { values, size: rows + 1, part: part === "lower" ? part : "upper", hasDiagonal: false };
    return { values, size: rows, part, hasDiagonal };
  }

  private misshapen(row: number, expected: number): PrimlinkError {
    const { lengths, lines, unit } = this;
    const message = lengths.every((length) => length === lengths[0])
      ? `A distance matrix must be square, but this has ${count(lengths.length, "row")} of ${count(lengths[0], "number")}. Look for a missing row; pass --header or --label 1 if some numbers are labels, or --input table if they are measurements.`
      : `${capitalize(unit)} ${lines[row]} has ${count(lengths[row], "distance")}, where a matrix of ${lengths.length} rows needs ${expected}. Mend the row.`;
    return new PrimlinkError("RAGGED_ROWS", message);
  }
}

/** SciPy's condensed vector is the upper triangle, without its diagonal. */
export function fromCondensed(values: StoredDistances["values"]): StoredDistances {
  const size = condensedSize(values.length);
  if (size) return { values, size, part: "upper", hasDiagonal: false };
  const message = `A condensed matrix of n items has n(n − 1)/2 distances, and ${values.length} is no such number. Pass --input table if these are measurements.`;
  throw new PrimlinkError("RAGGED_ROWS", message);
}
