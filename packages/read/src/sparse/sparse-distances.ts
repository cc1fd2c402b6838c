import { PairList } from "../distances/list-pairs.js";
import { settlePairs } from "../distances/settle-pairs.js";
import { badText, type Grid } from "../grid/grid.js";
import { capitalize } from "../phrases.js";
import type { Context, Reading } from "../reading.js";
import type { Scan } from "../table/scan.js";
import type { CompressedRows } from "./compressed-rows.js";

/** Reads a sparse square as an edge list: a pair that is absent is no edge, and a 0 that is stored is one. */
export function readSparseDistances(
  { starts, indices, values }: CompressedRows,
  scan: Scan,
  unit: Grid["unit"],
  context: Context,
): Reading {
  const { size, labels, place, lines = [] } = scan;
  const pairs = new PairList(context);
  for (let row = 0; row < size; row++) {
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      const problem = pairs.add(row, indices[at], values[at], lines[row]);
      if (problem)
        throw badText(`${capitalize(place(row))}, column ${indices[at] + 1}`, String(values[at]), problem);
    }
  }
  const { dissimilarity, extent } = settlePairs(size, pairs.finish(), { labels, unit }, context);
  return { kind: "matrix", size, content: { dissimilarity }, labels, place, extent, notes: scan.notes };
}
