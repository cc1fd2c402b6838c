import type { Matrix } from "@primlink/core";
import { CHOICES } from "../choices.js";
import { arrayToGrid, type NpyArray } from "../containers/npy/npy.js";
import { transpose } from "../containers/npy/values.js";
import { decideAgainst } from "../decide.js";
import { toMatrixReading } from "../distances/matrix-reading.js";
import { fromCondensed } from "../distances/matrix-rows.js";
import { NO_DISTANCE, toDistance } from "../distances/triangle.js";
import { badOption } from "../errors.js";
import { badCell } from "../grid/grid.js";
import { ValueRow } from "../grid/row.js";
import { adviseOnGap } from "../items/bad-number.js";
import { weighCondensed } from "../items/lookalike.js";
import { toVectorReading } from "../items/vectors.js";
import type { Context, Reading } from "../reading.js";
import { checkApplies } from "./check-applies.js";
import { interpret } from "./interpret.js";

/** Reads an array of numbers. Vectors and distances are used where they lie, in their own type; the rest goes row by row. */
export async function readArray(array: NpyArray, context: Context): Promise<Reading> {
  const { kind = context.similarity ? "matrix" : "table", takes = "vectors", like } = context;
  if (kind === "fasta" || kind === "lines")
    throw badOption(`An array of numbers cannot be read with \`kind: "${kind}"\`.`);
  const { columns, exclude, label, missing, interpretation } = context;
  if (context.transpose) {
    const turned = {
      data: transpose(array.data, array.columns, array.rows),
      rows: array.columns,
      columns: array.rows,
      isFlat: false,
    };
    context.format.push("transposed");
    return { ...(await readArray(turned, { ...context, transpose: false })), lines: undefined };
  }
  const hasGaps = context.dropIncomplete && (array.data as Float64Array).some(Number.isNaN);
  const isNumbered = [context.truth, context.show].flat().some((name) => /^(column )?\d+$/i.test(name ?? ""));
  const isWhole =
    !hasGaps &&
    !isNumbered &&
    !columns &&
    !exclude &&
    !label &&
    !missing &&
    !interpretation &&
    typeof array.data[0] === "number";
  if (isWhole && kind === "matrix") return readDistances(array as Matrix, context);
  const isAsStored =
    (takes === "vectors" || takes === "tokens") && (like?.width ?? array.columns) === array.columns;
  if (isWhole && kind === "table" && isAsStored) return readRows(array as Matrix, array.isFlat, context);
  // An array has no place for text, so its first column is an allele like the others.
  return interpret(await arrayToGrid(array), { ...context, kind, label: context.label ?? false });
}

const place = (item: number) => `row ${item + 1}`;

function readRows({ data, rows, columns }: Matrix, isFlat: boolean, context: Context): Reading {
  checkApplies("table", context);
  const matrix = { data, rows, columns };
  for (let at = 0; at < data.length; at++) {
    if (!Number.isFinite(data[at]))
      throw badEntry(matrix, at, `is not a finite number. ${adviseOnGap(String(data[at]))}`);
  }
  const condensed = isFlat && !context.kind && !context.takes ? weighCondensed(data, 3) : undefined;
  decideAgainst(CHOICES.table, condensed && { ...condensed, strength: "likely" }, context);
  const used = Array.from({ length: columns }, (_, column) => column);
  const selection = {
    names: used.map((column) => String(column + 1)),
    hasHeader: false,
    label: undefined,
    used,
  };
  const lines = Uint32Array.from({ length: rows }, (_, row) => row + 1);
  return toVectorReading(matrix, { size: rows, labels: undefined, place, lines, selection }, [], context);
}

function readDistances(matrix: Matrix, context: Context): Reading {
  checkApplies("matrix", context);
  const { rows, columns } = matrix;
  let { data } = matrix;
  for (let at = 0; at < data.length && !context.similarity; at++) {
    if (data[at] >= 0) continue;
    if (Number.isNaN(toDistance(data[at]))) throw badEntry(matrix, at, NO_DISTANCE);
    if (context.isInMemory && data === matrix.data) data = data.slice();
    data[at] = 0;
  }
  if (Math.min(rows, columns) === 1 && (data.length > 1 || data[0] > 0))
    return toMatrixReading(fromCondensed(data), undefined, undefined, context);
  if (rows !== columns)
    throw badOption(
      `A distance matrix must be square, but this array is ${rows} × ${columns}. Pass \`kind: "table"\`.`,
    );
  return toMatrixReading(
    { values: data, size: rows, part: "square", hasDiagonal: true },
    undefined,
    place,
    context,
  );
}

function badEntry({ data, columns }: Matrix, at: number, problem: string): Error {
  const row = Math.floor(at / columns);
  return badCell(
    "row",
    new ValueRow(row + 1, data.subarray(row * columns, (row + 1) * columns)),
    at % columns,
    problem,
  );
}
