import { checkApplies } from "./check-options.js";
import { isEdgeList } from "./distances/detect-edges.js";
import { isDistanceMatrix } from "./distances/detect-matrix.js";
import { readEdges } from "./distances/edges.js";
import { readMatrix } from "./distances/matrix.js";
import { noItems } from "./errors.js";
import type { Grid } from "./grid/grid.js";
import type { InputKind } from "./options.js";
import type { Context, Reading } from "./reading.js";
import { selectColumns } from "./table/select.js";
import { type Table, toTable } from "./table/table.js";
import { readRecords, readStringColumn, readTokens } from "./table/values.js";
import { readVectors } from "./table/vectors.js";
import { isProfiles } from "./typing/detect-profiles.js";
import { readProfiles } from "./typing/profiles.js";

/** Reads rows of cells as the kind of file that the user named, or else as the kind that they show. */
export function readGrid(grid: Grid, context: Context): Promise<Reading> {
  if (grid.sample.length === 0) throw noItems();
  const mayBeDistances =
    !context.kind && !context.columns && !context.standardize && context.minCalled === undefined;
  if (context.kind === "matrix" || (mayBeDistances && isDistanceMatrix(grid, context))) {
    checkApplies("matrix", context);
    return readMatrix(grid, context);
  }
  const table = toTable(grid, context);
  const kind = context.kind ?? detectKind(table, mayBeDistances, context);
  checkApplies(kind, context);
  if (kind === "edges") return readEdges(table, context);
  if (kind === "profiles") return readProfiles(table, context);
  const reader = READERS[kind === "lines" ? "strings" : (context.takes ?? "vectors")];
  return reader(table, selectColumns(table, context), context);
}

const READERS = {
  vectors: readVectors,
  places: readVectors,
  tokens: readTokens,
  records: readRecords,
  strings: readStringColumn,
};

function detectKind(table: Table, mayBeDistances: boolean, context: Context): InputKind {
  if (context.minCalled !== undefined || isProfiles(table, context)) return "profiles";
  return mayBeDistances && !context.takes && context.label === undefined && isEdgeList(table)
    ? "edges"
    : "table";
}
