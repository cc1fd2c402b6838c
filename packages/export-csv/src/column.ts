import {
  type CutOptions,
  type Dendrogram,
  type Partition,
  PrimlinkError,
  partition,
  titleOfCut,
} from "@primlink/core";
import { type Guard, type ToField, toCsvField } from "./field.js";

/** A column of a table: its name, and its cell in each row as a CSV field. */
export interface Column {
  readonly header: string;
  readonly field: (row: number) => string;
}

/** The cuts that a table is made of. It needs at least one. */
export function partitionsFor(table: string, tree: Dendrogram, cuts: readonly CutOptions[]): Partition[] {
  if (Array.isArray(cuts) && cuts.length > 0) return cuts.map((cut) => partition(tree, cut));
  const message = `The ${table} table needs a list of cuts. Give a height, a k or a minimum size.`;
  throw new PrimlinkError("BAD_CUT", message);
}

/** Each item's cluster by name. Noise is −1. */
export function toColumn({ title, clusters, names }: Partition, guard: Guard, toField: ToField): Column {
  const fields = names.map((name) => toField(name, guard));
  return { header: title, field: (item) => (clusters[item] < 0 ? "-1" : fields[clusters[item]]) };
}

/** The name of a cut's column, such as `k_3` or `height_7_min_size_33`. */
export function toCsvHeader(cut: CutOptions): string {
  return titleOfCut(cut);
}

/** A line of headers. */
export function toHeaderLine(headers: readonly string[], guard: Guard): string {
  return `${headers.map((header) => toCsvField(header, guard)).join(",")}\n`;
}
