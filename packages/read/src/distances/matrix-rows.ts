import { PrimlinkError } from "@primlink/core";
import { isGap } from "../grid/cell.js";
import { badCell, type Grid } from "../grid/grid.js";
import type { Row } from "../grid/row.js";
import { GrowingArray } from "../growing-array.js";
import { capitalize, count } from "../phrases.js";
import type { Context } from "../reading.js";
import { JUST_OVER, topOnDiagonal } from "./similarity.js";
import {
  condensedSize,
  diagonalOf,
  NO_DISTANCE,
  NO_SIMILARITY,
  type StoredDistances,
  toDistance,
} from "./triangle.js";

/** Gathers the rows of a distance matrix, and then tells from their lengths which part of it they are. */
export class MatrixRows {
  readonly lines: number[] = [];
  private readonly lengths: number[] = [];
  private readonly values = new GrowingArray(Float64Array);

  constructor(
    private readonly unit: Grid["unit"],
    private readonly context: Context,
  ) {}

  startRow(line: number): void {
    this.lines.push(line);
    this.lengths.push(0);
  }

  /** Adds a range of cells to the current row. The one at `blank` is on the diagonal. A similarity that is missing is NaN. */
  add(row: Row, first: number, end: number, blank = -1): void {
    const start = this.values.extend(end - first) - first;
    const { data } = this.values;
    const { similarity } = this.context;
    for (let column = first; column < end; column++) {
      const value = similarity ? row.number(column) : column === blank ? 0 : toDistance(row.number(column));
      if (Number.isNaN(value) && !(similarity && isGap(row.text(column))))
        throw badCell(this.unit, row, column, similarity ? NO_SIMILARITY : NO_DISTANCE);
      data[start + column] = value;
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

    const { part, hasDiagonal, lengthOf } = nearestShape(lengths, rows);
    const odd = lengths.findIndex((length, row) => length !== lengthOf(row));
    if (odd >= 0) throw this.misshapen(odd, lengthOf(odd));

    const stored = { values, size: rows, part, hasDiagonal };
    const diagonal = diagonalOf(stored);
    const isTop = (this.context.similarity ?? rows > 2) && isTopOf(values, diagonal, this.context);
    const isDiagonal = isTop || diagonal.every((value) => value < 1e-12);
    const omitsRow = mayOmitRow && hasDiagonal && (part !== "square" || rows === 1) && !isDiagonal;
    if (omitsRow)
      return { values, size: rows + 1, part: part === "lower" ? part : "upper", hasDiagonal: false };
    return stored;
  }

  private misshapen(row: number, expected: number): PrimlinkError {
    const { lengths, lines, unit } = this;
    const message = lengths.every((length) => length === lengths[0])
      ? `A distance matrix must be square, but this has ${count(lengths.length, "row")} of ${count(lengths[0], "number")}. Look for a missing row; pass \`header\` or \`label: "1"\` if some numbers are labels, or \`kind: "table"\` if they are measurements.`
      : `${capitalize(unit)} ${lines[row]} has ${count(lengths[row], "distance")}, where a matrix of ${lengths.length} rows needs ${expected}. Mend the row.`;
    return new PrimlinkError("RAGGED_ROWS", message);
  }
}

/** The part of a matrix of `size` items whose rows have the most of these lengths. */
export function nearestShape(lengths: readonly number[], size: number) {
  const shapes = [
    { part: "square", hasDiagonal: true, lengthOf: () => size },
    { part: "lower", hasDiagonal: true, lengthOf: (row: number) => row + 1 },
    { part: "upper", hasDiagonal: true, lengthOf: (row: number) => size - row },
    { part: "lower", hasDiagonal: false, lengthOf: (row: number) => row },
    { part: "upper", hasDiagonal: false, lengthOf: (row: number) => size - row - 1 },
  ] as const;
  const misfits = shapes.map(
    ({ lengthOf }) => lengths.filter((length, row) => length !== lengthOf(row)).length,
  );
  return shapes[misfits.indexOf(Math.min(...misfits))];
}

function isTopOf(values: Float64Array, diagonal: readonly number[], { similarityTop }: Context): boolean {
  const top = diagonal.every((value) => value === similarityTop) ? similarityTop : topOnDiagonal(diagonal);
  return (
    top !== undefined &&
    !values.some((value) => value > top * (1 + JUST_OVER)) &&
    values.some((value) => !(value >= top))
  );
}

/** SciPy's condensed vector is the upper triangle, without its diagonal. */
export function fromCondensed(values: StoredDistances["values"]): StoredDistances {
  const size = condensedSize(values.length);
  if (size) return { values, size, part: "upper", hasDiagonal: false };
  const message = `A condensed matrix of n items has n(n − 1)/2 distances, and ${values.length} is no such number. Pass \`kind: "table"\` if these are measurements.`;
  throw new PrimlinkError("RAGGED_ROWS", message);
}
