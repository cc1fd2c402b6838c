import type { Matrix } from "@primlink/core";
import { condensedSize, ROUNDING } from "../distances/triangle.js";
import { ambiguous } from "../errors.js";
import type { Context, Reading } from "../reading.js";
import { isCounting } from "./column-type.js";

/** The two flags between which the user must choose. */
export const MATRIX_OR_TABLE =
  "Pass --input matrix for distances, or --input table for a row of values per item.";

/** Stops at numbers that were read as a table, unasked, and could as well be distances. */
export function checkNotDistances(
  matrix: Matrix,
  scan: Pick<Reading, "labels" | "selection">,
  context: Context,
): void {
  if (context.kind || context.columns || context.standardize || context.takes === "places") return;
  const { data, rows, columns } = matrix;
  const { labels, selection } = scan;
  const isBare = !labels && !selection?.hasHeader;
  const size = isBare && Math.min(rows, columns) === 1 ? (condensedSize(data.length) ?? 0) : 0;
  const isCondensed = size > 3 && data.every((value) => value >= 0);
  const isSquare = rows === columns && rows > 1 && (isLikeDistances(matrix) || hasSameNames(scan));
  if (!isCondensed && !isSquare) return;
  const doubt = isSquare
    ? `This ${rows} × ${rows} table looks like a distance matrix.`
    : `These ${data.length} numbers could be the condensed distances between ${size} items.`;
  // One who names a metric has items in mind, and a short list of whole numbers is seldom SciPy's.
  if (context.takes || (isCondensed && data.every(Number.isInteger))) {
    context.warnings.push(`${doubt} If so, pass --input matrix; --input table silences this.`);
  } else throw ambiguous(`${doubt} ${MATRIX_OR_TABLE}`);
}

/** A zero diagonal, nothing negative, and either symmetry or at least a triangle's worth of distances. */
function isLikeDistances({ data, rows }: Matrix): boolean {
  for (let i = 0; i < rows; i++) if (Math.abs(data[i * rows + i]) > ROUNDING) return false;
  let [positive, isSymmetric] = [0, true];
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < i; j++) {
      const [below, above] = [data[i * rows + j], data[j * rows + i]];
      if (below < -ROUNDING || above < -ROUNDING) return false;
      positive += +(below > 0) + +(above > 0);
      isSymmetric &&= below === above;
    }
  }
  return positive > 0 && (isSymmetric || (rows > 2 && positive >= (rows * (rows - 1)) / 2));
}

/** Whether the columns bear the labels of the rows, in some order. */
function hasSameNames({ labels, selection }: Pick<Reading, "labels" | "selection">): boolean {
  if (!labels || !selection?.hasHeader || isCounting(labels)) return false;
  const known = new Set(labels);
  return selection.used.every((column) => known.has(selection.names[column]));
}
