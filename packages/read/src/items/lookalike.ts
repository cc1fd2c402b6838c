import type { Matrix } from "@primlink/core";
import { CHOICES } from "../choices.js";
import { JUST_OVER, topOnDiagonal } from "../distances/similarity.js";
import { agree, condensedSize, ROUNDING } from "../distances/triangle.js";
import type { Claim, Context } from "../reading.js";
import { areDistinct, isCounting } from "../table/column-type.js";
import type { Scan } from "../table/scan.js";

/** The evidence that numbers which were read as a table, unasked, are distances or similarities. It needs all of them. */
export function weighAsDistances(matrix: Matrix, scan: Scan, context: Context): Claim | undefined {
  if (context.kind || context.columns || context.standardize || context.takes === "places") return undefined;
  const isSquare = matrix.rows === matrix.columns;
  // What a program hands over is its items, unless that is plainly not so.
  if (context.isInMemory && !(isSquare && matrix.rows > 2 && isSymmetric(matrix))) return undefined;
  const claim = isSquare ? weighSquare(matrix, scan) : (weighList(matrix, scan) ?? weighOblong(scan));
  // One who names a metric has items in mind.
  return claim && context.takes ? { ...claim, strength: "possible" } : claim;
}

/** The evidence that some numbers in a row are SciPy's condensed vector. A short list of whole numbers seldom is. */
export function weighCondensed(data: Matrix["data"], fewestItems: number): Claim | undefined {
  const size = condensedSize(data.length) ?? 0;
  if (size < fewestItems || !data.every((value) => value >= 0)) return undefined;
  return {
    strength: data.every(Number.isInteger) ? "possible" : "likely",
    reason: `These ${data.length} numbers could be the condensed distances between ${size} items.`,
    choices: [CHOICES.matrix],
  };
}

function weighList({ data, rows, columns }: Matrix, { labels, selection }: Scan): Claim | undefined {
  const isBare = !labels && !selection?.hasHeader && Math.min(rows, columns) === 1;
  return isBare ? weighCondensed(data, 4) : undefined;
}

/** A matrix may have further columns of numbers beside it, such as a row index or a year. */
function weighOblong({ labels, selection, size }: Scan): Claim | undefined {
  if (!labels || !selection?.hasHeader || size < 3 || size > selection.used.length || isCounting(labels))
    return undefined;
  const names = new Set(selection.used.map((column) => selection.names[column]));
  if (names.size > size + 3 || !areDistinct(labels) || !labels.every((label) => names.has(label)))
    return undefined;
  return {
    strength: "possible",
    reason: "Each row's label also names a column, as in a matrix.",
    choices: [CHOICES.matrix],
  };
}

function weighSquare(matrix: Matrix, scan: Scan): Claim | undefined {
  const { data, rows } = matrix;
  if (rows < 2) return undefined;
  const square = `This ${rows} × ${rows} table`;
  const diagonal = Array.from({ length: rows }, (_, i) => data[i * rows + i]);
  if (diagonal.every((value) => Math.abs(value) <= ROUNDING) && isLikeDistances(matrix))
    return {
      strength: "likely",
      reason: `${square} looks like a distance matrix.`,
      choices: [CHOICES.matrix],
    };
  const top = topOnDiagonal(diagonal);
  const isVaried = data.some((value) => value !== 0 && Math.abs(value - diagonal[0]) > ROUNDING);
  if (
    top &&
    isVaried &&
    data.every((value) => value <= top * (1 + JUST_OVER)) &&
    (rows > 3 || isSymmetric(matrix))
  ) {
    const reason = `${square} has ${top} all down its diagonal, as a matrix of similarities has.`;
    return { strength: "likely", reason, choices: [CHOICES.similarityMatrix] };
  }
  if (hasSameNames(scan)) {
    // Flows and rates of exchange have that too, but in one order, and are not symmetric.
    const isInOrder = scan.selection?.used.every(
      (column, at) => scan.selection?.names[column] === scan.labels?.[at],
    );
    const strength = isInOrder && !isSymmetric(matrix) ? "possible" : "likely";
    return {
      strength,
      reason: `${square} has the same labels on both sides.`,
      choices: [CHOICES.matrix, CHOICES.similarityMatrix],
    };
  }
  const isSuspect = rows > 3 && isVaried && isSymmetric(matrix);
  return isSuspect
    ? { strength: "possible", reason: `${square} is symmetric.`, choices: [CHOICES.similarityMatrix] }
    : undefined;
}

/** Nothing negative, and either symmetry or at least a triangle's worth of distances. */
function isLikeDistances(matrix: Matrix): boolean {
  const { data, rows } = matrix;
  let positive = 0;
  for (let at = 0; at < data.length; at++) {
    if (data[at] < -ROUNDING) return false;
    positive += +(data[at] > 0 && at % (rows + 1) !== 0);
  }
  return positive > 0 && ((rows > 2 && positive >= (rows * (rows - 1)) / 2) || isSymmetric(matrix));
}

function isSymmetric({ data, rows }: Matrix): boolean {
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < i; j++) if (!agree(data[i * rows + j], data[j * rows + i])) return false;
  }
  return true;
}

/** Whether the columns bear the labels of the rows, in some order. */
function hasSameNames({ labels, selection }: Scan): boolean {
  if (!labels || !selection?.hasHeader || isCounting(labels)) return false;
  const known = new Set(labels);
  return selection.used.every((column) => known.has(selection.names[column]));
}
