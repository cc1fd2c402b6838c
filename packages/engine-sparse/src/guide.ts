import type { SparseGeometry } from "@primlink/compact-rows";
import { type Dissimilarity, type Geometry, PrimlinkError, type Problem, widestGap } from "@primlink/core";
import { estimateSeconds } from "./estimate.js";
import { tableOf, toSparse } from "./table/geometry.js";

/** The sparse rows by which a problem is searched. */
export interface Guide {
  readonly geometry: SparseGeometry;
  /** Whether gaps rank the pairs as the problem does. If not, `heightAt` only gives a height that a pair is not below. */
  readonly ranks: boolean;
  /** The widest gap under the problem's ceiling. */
  readonly ceiling: number;
  /** About how long one thread would need. */
  readonly seconds: number;
}

/** The problem's own rows; or under a ceiling, those of its most selective part. */
export function chooseGuide(problem: Problem): Guide | undefined {
  const { dissimilarity, maxHeight, cores } = problem;
  const guides = [{ ...dissimilarity, isExact: true }, ...(dissimilarity.lowerBounds ?? [])].flatMap(
    (part) => {
      const geometry = sparseGeometryOf(part);
      if (!geometry) return [];
      const ceiling = widestGap(geometry as Geometry, maxHeight);
      const ranks =
        part.isExact === true && (!cores || cores.gaps !== undefined || geometry.heightAt === Number);
      const isSelective = ceiling < (geometry.measure === "euclidean" ? Infinity : 1);
      if (!ranks && !(geometry.heightAt && (isSelective || part.isExact))) return [];
      return {
        geometry,
        ranks,
        ceiling,
        seconds: estimateSeconds(problem, part, { geometry, ranks, ceiling }),
      };
    },
  );
  return guides.sort((a, b) => a.seconds - b.seconds)[0];
}

function sparseGeometryOf(dissimilarity: Dissimilarity): SparseGeometry | undefined {
  const { size, geometry: given } = dissimilarity;
  const table = tableOf(dissimilarity);
  if (table) return toSparse(table);
  if (given?.kind !== "sparse") return undefined;
  const geometry = given as unknown as SparseGeometry;
  const { measure, rows } = geometry;
  const isRow = (row: SparseGeometry["rows"][number]) =>
    row?.indices && (measure === "jaccard" || row.values?.length === row.indices.length);
  if (["jaccard", "cosine", "euclidean"].includes(measure) && rows?.length === size && rows.every(isRow))
    return geometry;
  const message = `The metric's "sparse" geometry needs a measure of jaccard, cosine or euclidean, and rows as { indices, values } for each item.`;
  throw new PrimlinkError("BAD_GEOMETRY", message);
}
