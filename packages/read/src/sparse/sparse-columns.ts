import { isList } from "../grid/cell.js";
import type { Grid } from "../grid/grid.js";
import { cellsOf } from "../grid/row.js";
import { holdsVector } from "../grid/vector.js";
import { fold } from "../phrases.js";
import type { Context } from "../reading.js";

/** Where a table keeps sparse rows. `size` is the length that each would have if it were dense. */
export interface SparseColumns {
  readonly indices: number;
  readonly values: number;
  readonly size: number | undefined;
}

/** The columns of lists named "indices" and "values", unless the items are to be made of something else. */
export function findSparseColumns({ sample, hasHeader }: Grid, context: Context): SparseColumns | undefined {
  const { columns, takes, interpretation } = context;
  if (!hasHeader || interpretation || takes === "strings" || sample[0].length > 1000) return undefined;
  const [names, rows] = [cellsOf(sample[0]), sample.slice(1, 100)];
  const holdsLists = (column: number) => rows.some((row) => isList(row.cell(column)));
  const indices = names.findIndex((name, column) => /(^|\.)indices$/.test(name) && holdsLists(column));
  if (indices < 0) return undefined;
  const prefix = names[indices].slice(0, -"indices".length);
  const [values, size] = ["values", "size"].map((part) => names.indexOf(prefix + part));
  if (values < 0 || !holdsLists(values)) return undefined;
  const hasDense = names.some(
    (_, column) => column !== indices && column !== values && holdsVector(rows[0], column),
  );
  const isWanted =
    takes === "records"
      ? context.fields &&
        (context.fields(names)?.some(({ column }) => column === names[values]) ??
          (indices === 0 && values === 1))
      : (columns?.some((name) => [names[values], prefix.slice(0, -1)].map(fold).includes(fold(name))) ??
        !hasDense);
  return isWanted ? { indices, values, size: size < 0 ? undefined : size } : undefined;
}
