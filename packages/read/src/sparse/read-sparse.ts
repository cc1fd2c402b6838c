import { CHOICES } from "../choices.js";
import { badOption } from "../errors.js";
import { checkApplies } from "../interpret/check-applies.js";
import { count } from "../phrases.js";
import { ask } from "../question.js";
import type { Context, Reading } from "../reading.js";
import type { Scan } from "../table/scan.js";
import type { Table } from "../table/table.js";
import { type CompressedRows, toCompressedRows } from "./compressed-rows.js";
import { gatherRows } from "./gather-rows.js";
import type { SparseColumns } from "./sparse-columns.js";
import { readSparseDistances } from "./sparse-distances.js";
import { toSparseItems } from "./sparse-items.js";

/** Reads sparse rows as items, or as the distances between items. They are never made dense. */
export async function readSparse(table: Table, columns: SparseColumns, context: Context): Promise<Reading> {
  const { kind = context.similarity || context.repeats ? "matrix" : undefined, takes, transpose } = context;
  const isDistances = kind === "matrix" || kind === "edges";
  checkSuits(kind ?? "table", context);
  const { scan, stored, width, span } = await gatherRows(table, columns, context);
  const isSquare = width === scan.size;
  if (isDistances && isSquare) return readSparseDistances(stored, scan, table.unit, context);
  if (isDistances) {
    const shape =
      width === undefined ? "this file does not give its shape" : `this is ${scan.size} × ${width}`;
    throw badOption(
      `A distance matrix must be square, but ${shape}. Pass \`kind: "table"\` for a row per item.`,
    );
  }
  if (isSquare && width > 1 && !kind && !takes && !transpose)
    throw ask({
      text: `This sparse matrix is ${width} × ${width}, so it may hold distances, among which a pair that is absent is no edge.`,
      choices: [...(areLengths(stored) ? [CHOICES.matrix] : []), CHOICES.similarityMatrix, CHOICES.table],
    });
  if (!transpose) return toReading(stored, scan, width, span);
  context.format.push("transposed");
  const size = width ?? span;
  const turned = toCompressedRows({ ...stored, by: "columns", rows: size, columns: scan.size });
  return toReading(
    turned,
    { size, labels: undefined, place: (item) => `column ${item + 1}` },
    scan.size,
    scan.size,
  );
}

function checkSuits(kind: NonNullable<Context["kind"]>, context: Context): void {
  const { takes = "vectors", standardize } = context;
  if (kind === "matrix" || kind === "edges")
    checkApplies("edges", { ...context, label: undefined, transpose: false });
  else if (kind !== "table")
    throw badOption(`This file holds sparse rows, so it cannot be read with \`kind: "${kind}"\`.`);
  else if (standardize) throw badOption("This file holds sparse rows, which `standardize` would make dense.");
  else if (takes !== "vectors")
    throw badOption(
      'This file holds sparse rows, which are measured whole: pass `metric: "cosine"`, `metric: "jaccard"` or `metric: "euclidean"`.',
    );
  else checkApplies("table", context);
}

function areLengths({ starts, indices, values }: CompressedRows): boolean {
  for (let row = 0; row + 1 < starts.length; row++)
    for (let at = starts[row]; at < starts[row + 1]; at++)
      if (values[at] < -1e-6 || (indices[at] === row && values[at] > 1e-6)) return false;
  return true;
}

function toReading(stored: CompressedRows, scan: Scan, width: number | undefined, span: number): Reading {
  const items = toSparseItems(stored);
  const entries = items.reduce((total, { values }) => total + values.length, 0);
  return {
    ...scan,
    kind: "table",
    content: { items, metric: { name: "euclidean", options: {} } },
    extent: `× ${count(width ?? span, "column")}, sparse with ${count(entries, "value")}`,
    coding: { isSparse: true, width },
  };
}
