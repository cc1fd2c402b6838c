import type { Matrix } from "@primlink/core";
import { unlikeWidth } from "../errors.js";
import { allocate } from "../growing-array.js";
import { list } from "../phrases.js";
import type { Context, Scaling } from "../reading.js";
import { warn } from "../remarks.js";

/** Scales each column to mean 0 and sample standard deviation 1, or as the file to be like was. */
export function standardize(
  matrix: Matrix,
  names: readonly string[],
  context: Context,
): { matrix: Matrix; scaling: Scaling } {
  const { like } = context;
  const { data, rows, columns } = matrix;
  const scaling = like?.scaling ?? measure(matrix);
  const { means, deviations } = scaling;
  if (means.length !== columns) throw unlikeWidth(columns, means.length);
  const constant = Array.from(deviations).flatMap((deviation, column) =>
    deviation === 0 ? (names[column] ?? String(column + 1)) : [],
  );
  if (constant.length > 0 && !like)
    warn(context, "CONSTANT_COLUMNS", `These columns never vary, so they add nothing: ${list(constant)}.`);
  const scaled = allocate(Float64Array, data.length);
  for (let at = 0; at < data.length; ) {
    for (let column = 0; column < columns; column++, at++)
      scaled[at] = (data[at] - means[column]) / (deviations[column] || 1);
  }
  return { matrix: { data: scaled, rows, columns }, scaling };
}

/** Welford's method, in units of each column's largest value, so that no square overflows or underflows. */
function measure({ data, rows, columns }: Matrix): Scaling {
  const [largest, means, squares] = [0, 0, 0].map(() => new Float64Array(columns));
  for (let at = 0; at < data.length; at++)
    largest[at % columns] = Math.max(largest[at % columns], Math.abs(data[at]));
  const units = largest.map((value) => (value > 0 ? 2 ** Math.min(1023, Math.floor(Math.log2(value))) : 1));
  for (let row = 0, at = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, at++) {
      const value = data[at] / units[column];
      const step = value - means[column];
      means[column] += step / (row + 1);
      squares[column] += step * (value - means[column]);
    }
  }
  return {
    means: means.map((mean, column) => mean * units[column]),
    deviations: squares.map((sum, column) => Math.sqrt(sum / Math.max(1, rows - 1)) * units[column]),
  };
}
