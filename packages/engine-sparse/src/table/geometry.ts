import type { SparseGeometry, TableGeometry } from "@primlink/compact-rows";
import { type Dissimilarity, PrimlinkError } from "@primlink/core";

/** A dissimilarity's table of sets, if it declares one. */
export function tableOf({ size, geometry }: Dissimilarity): TableGeometry | undefined {
  if (geometry?.kind !== "set-table") return undefined;
  const { sets } = geometry as unknown as TableGeometry;
  if (sets?.data instanceof Int32Array && sets.rows === size && sets.data.length === size * sets.columns)
    return geometry as unknown as TableGeometry;
  const message = `The metric's "set-table" geometry needs sets as a matrix of an Int32Array, with a row for each item.`;
  throw new PrimlinkError("BAD_GEOMETRY", message);
}

const converted = new WeakMap<TableGeometry, SparseGeometry>();

/** The same sets as sparse rows. */
export function toSparse(table: TableGeometry): SparseGeometry {
  const known = converted.get(table);
  if (known) return known;
  const { sets, ...claims } = table;
  const sorted = sets.data.slice();
  const rows = Array.from({ length: sets.rows }, (_, item) => {
    const row = sorted.subarray(item * sets.columns, (item + 1) * sets.columns).sort();
    return { indices: row[0] < 0 ? row.filter((member) => member >= 0) : row };
  });
  const sparse = { ...claims, kind: "sparse", measure: "jaccard", rows } as const;
  converted.set(table, sparse);
  return sparse;
}
