import { resolveKind } from "../check-options.js";
import { CHOICES } from "../choices.js";
import { byDefault, decide } from "../decide.js";
import { readEdges } from "../distances/edges.js";
import { isolateMatrix } from "../distances/isolate-matrix.js";
import { readMatrix } from "../distances/matrix.js";
import { weighEdges } from "../distances/weigh-edges.js";
import { weighMatrix } from "../distances/weigh-matrix.js";
import { badOption, noItems } from "../errors.js";
import type { Grid } from "../grid/grid.js";
import { spreadVectors } from "../grid/spread.js";
import { holdsVector } from "../grid/vector.js";
import { readItems } from "../items/read-items.js";
import type { InputKind } from "../kinds.js";
import type { Claim, Context, Reading } from "../reading.js";
import { findSparseColumns } from "../sparse/sparse-columns.js";
import { isElementName } from "../table/names.js";
import { withPoints } from "../table/point-column.js";
import { toTable } from "../table/table.js";
import { mayHoldAlleles } from "../typing/may-hold-alleles.js";
import { checkApplies } from "./check-applies.js";
import { interpretationsOf, readByPlugin, weighByPlugin } from "./plugin.js";

/** A claim, with the way to read the file if it wins. */
interface Candidate extends Claim {
  readonly read: () => Promise<Reading>;
}

/** Reads rows of cells as the kind of file that the user named, or else as the evidence shows. */
export async function interpret(stored: Grid, given: Context): Promise<Reading> {
  if (stored.sample.length === 0) throw noItems();
  const context = withDefaults(stored, given);
  const { kind, interpretation } = context;
  const sparse = findSparseColumns(stored, context);
  if (sparse)
    return (await import("../sparse/read-sparse.js")).readSparse(toTable(stored, context), sparse, context);
  if (context.transpose) {
    const [grid, rest] = await (await import("../table/transpose.js")).transpose(stored, context);
    return { ...(await interpret(grid, rest)), lines: undefined };
  }
  const as = (found: InputKind, read: () => Promise<Reading>) => () => {
    checkApplies(found, context);
    return read();
  };

  // A triangle is no table, so a matrix is weighed before a header is looked for.
  const square = kind === "matrix" || !kind ? isolateMatrix(stored, context) : stored;
  const asMatrix = as("matrix", () => readMatrix(square, context));
  const matrix = kind || interpretation ? undefined : weighMatrix(square, context);
  if (kind === "matrix" || matrix?.strength === "sure") return asMatrix();

  const table = toTable(needsSpreading(stored, context) ? spreadVectors(stored) : stored, context);
  const [places, placesContext] = withPoints(table, context);
  if (places !== table) {
    checkApplies("table", placesContext);
    return readItems(places, placesContext);
  }
  if (interpretation) return readByPlugin(interpretation, table, context);
  const asProfiles = as("profiles", async () =>
    (await import("../typing/profiles.js")).readProfiles(table, context),
  );
  const asEdges = as("edges", () => readEdges(table, context));
  const asTable = as("table", () => readItems(table, context));
  if (kind === "lines") return as(kind, () => readItems(table, { ...context, takes: "strings" }))();
  if (kind === "fasta")
    throw badOption('This file holds rows of cells, so it cannot be read with `kind: "fasta"`.');
  if (kind) return { profiles: asProfiles, edges: asEdges, table: asTable }[kind]();

  const candidate = (claim: Claim | undefined, read: Candidate["read"]) =>
    claim ? [{ ...claim, read }] : [];
  const profiles = mayHoldAlleles(table, context)
    ? (await import("../typing/weigh-profiles.js")).weighProfiles(table, context)
    : undefined;
  const candidates: Candidate[] = [
    ...interpretationsOf(context).flatMap((reader) =>
      candidate(weighByPlugin(reader, table), () => readByPlugin(reader, table, context)),
    ),
    ...candidate(matrix, asMatrix),
    ...candidate(profiles, asProfiles),
    ...candidate(weighEdges(table, context), asEdges),
    ...candidate(byDefault(CHOICES.table), asTable),
  ];
  return decide(candidates, context).read();
}

/** Adds what the container says that the file holds, where the user said nothing. */
function withDefaults(grid: Grid, context: Context): Context {
  const isOpen = !context.kind && !context.interpretation;
  const implied = isOpen && grid.kind ? resolveKind(grid.kind, context.readers) : {};
  const isPlaces = grid.holdsPlaces && !context.takes && !context.columns && !context.standardize;
  return { ...context, ...implied, takes: isPlaces ? "places" : context.takes };
}

/** Whether the reading goes cell by cell, or the user named some elements of a vector. */
function needsSpreading({ sample, countsElements }: Grid, { kind, takes, columns, like }: Context): boolean {
  if (kind === "profiles" || kind === "edges" || (takes === "places" && columns)) return true;
  const references =
    columns ?? like?.selection?.used.map((column) => like.selection?.names[column] ?? "") ?? [];
  if (references.some(isElementName)) return true;
  const last = sample[sample.length - 1];
  const numbered = columns?.filter((reference) => /^\d+(-\d*)?$/.test(reference)) ?? [];
  const namesVector = last.length > 1 && numbered.length === 1 && holdsVector(last, Number(numbered[0]) - 1);
  return Boolean(countsElements) && numbered.length > 0 && !namesVector;
}
