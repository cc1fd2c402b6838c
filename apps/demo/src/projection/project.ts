import { type Dendrogram, isMatrix } from "@primlink/core";
import { areCounts, type Projection, plotPlaces, unfold } from "@primlink/views/layouts";
import type { Prepared } from "../worker/prepare.js";
import { scaleClassically } from "./classical-scaling.js";
import { columnOf, plotColumns } from "./columns.js";

/** The ways to show some items, the most telling first. */
export function project({ dataset, dissimilarity }: Prepared, tree: Dendrogram): Projection[] {
  const { kind, items, account } = dataset;
  const { geometry } = dissimilarity;
  const matrix = items && isMatrix(items) ? items : undefined;
  const areCodes = geometry?.kind === "codes" || geometry?.kind === "bits";
  if (matrix && tree.metric === "haversine") return [plotPlaces(columnOf(matrix, 0), columnOf(matrix, 1))];
  if (matrix && matrix.columns <= 2 && !areCodes) return [plotColumns(matrix, account.used)];
  const scaled = scaleClassically(dissimilarity, tree.order);
  if (!scaled) return [unfold(tree)];
  // Typing data is read as a spanning tree: scaling would press each lineage into a dot.
  const isTyping = kind === "profiles" || kind === "fasta" || (!items && areCounts(tree.heights));
  return isTyping ? [unfold(tree), scaled] : [scaled, unfold(tree)];
}
