import { type Dissimilarity, isMatrix, isPrimlinkError, type Matrix, pickItems } from "@primlink/core";
import { areCounts, type Projection, plotPlaces, unfold, withMap } from "@primlink/views/layouts";
import type { Result } from "primlink";
import { scaleClassically } from "./classical-scaling.js";
import { columnOf, plotColumns } from "./columns.js";

const MOST_COSTLY_ITEMS = 500;

/** The ways to show a result's items, the most telling first. */
export function project(result: Result): readonly Projection[] {
  return withMap(layOut(result), result.metadata, result.tree.metric);
}

function layOut({ tree, dataset, dissimilarity, items: chosen }: Result): Projection[] {
  if (!dataset || !dissimilarity) return [unfold(tree)];
  const { kind, items, account } = dataset;
  const areCodes =
    dataset.metric?.name === "hamming" || tree.metric === "hamming" || tree.metric === "jaccard";
  const matrix =
    items && isMatrix(items) && items.columns <= 2 && !areCodes ? pickRows(items, chosen) : undefined;
  if (matrix && tree.metric === "haversine") return [plotPlaces(columnOf(matrix, 0), columnOf(matrix, 1))];
  if (matrix) return [plotColumns(matrix, account.used)];
  const scaled = scaleIfCheap(dissimilarity, tree.order);
  if (!scaled) return [unfold(tree)];
  // Scaling would press each lineage of typing data into a dot, and heap up texts, which are nearly all far apart.
  const isTyping = kind === "profiles" || kind === "fasta" || (!items && areCounts(tree.heights));
  return isTyping || /tfidf|shingles/.test(tree.metric ?? "")
    ? [unfold(tree), scaled]
    : [scaled, unfold(tree)];
}

/** Scaling measures each item against many, which a costly metric can afford only for a few, and an asynchronous one not at all. */
function scaleIfCheap(dissimilarity: Dissimilarity, order: Int32Array): Projection | undefined {
  if (dissimilarity.costly && order.length > MOST_COSTLY_ITEMS) return undefined;
  try {
    return scaleClassically(dissimilarity, order);
  } catch (error) {
    if (isPrimlinkError(error) && error.code === "CANNOT_WAIT") return undefined;
    throw error;
  }
}

function pickRows(matrix: Matrix, chosen: Int32Array | undefined): Matrix {
  return chosen ? (pickItems(matrix, chosen) as Matrix) : matrix;
}
