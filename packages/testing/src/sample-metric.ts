import {
  type Dissimilarity,
  defineMetric,
  type Edges,
  type Geometry,
  gapMeasurer,
  type Items,
  type Matrix,
  toMatrix,
  type Vector,
} from "@primlink/core";
import { pairs } from "./pairs.js";
import { sampleFloor } from "./sample-floors.js";

/** No geometry at all, and each geometry that a dissimilarity can declare. */
export const KINDS = [
  "opaque",
  "points",
  "codes",
  "codesWithMissing",
  "bits",
  "sets",
  "manhattan",
  "exactFloor",
  "floor",
  "graph",
] as const;

export type Kind = (typeof KINDS)[number];

/** A naive metric for each kind of sample. It names its module, for the engines that need one. */
export const sampleMetric = defineMetric({
  name: "sample",
  description: "The metric of the engine suite",
  module: import.meta.url,
  options: { kind: { type: "string", choices: KINDS, default: "opaque", description: "What it declares" } },
  create: ({ kind }) => ({
    bind: (items: Items<Vector>, describe) => bindMatrix(kind, toMatrix(items, describe)),
  }),
});

/** The root rises with the gap but is not it, which catches an engine that takes one for the other. */
const heightAt = Math.sqrt;

function bindMatrix(kind: Kind, matrix: Matrix): Dissimilarity {
  const size = matrix.rows;
  if (kind === "opaque") return { size, distance: erratic(matrix) };
  if (kind === "graph") {
    const distance = erratic(matrix);
    return { size, distance, geometry: { kind, edges: finiteEdges(size, distance) } };
  }
  if (kind === "manhattan" || kind === "exactFloor" || kind === "floor") {
    const { geometry, floorOf } = sampleFloor(kind, matrix);
    const excess = erratic(matrix);
    return { size, distance: geometry.isExact ? floorOf : (i, j) => floorOf(i, j) + excess(i, j), geometry };
  }
  const geometry = geometryOf(kind, matrix);
  const gap = gapMeasurer(geometry) as Dissimilarity["distance"];
  return { size, distance: (i, j) => heightAt(gap(i, j)), geometry };
}

function geometryOf(kind: Kind, matrix: Matrix): Geometry {
  const { data, columns } = matrix;
  if (kind === "bits" || kind === "sets") return { kind, words: matrix as Matrix<Uint32Array>, heightAt };
  if (kind !== "points") {
    return {
      kind: "codes",
      codes: matrix as Matrix<Uint32Array>,
      zeroIsMissing: kind === "codesWithMissing",
      heightAt,
    };
  }
  return {
    kind,
    dimensions: columns,
    heightAt,
    writePoint(item, target, offset) {
      for (let c = 0; c < columns; c++) target[offset + c] = data[item * columns + c];
    },
  };
}

/**
 * Breaks the triangle inequality freely. Rows whose first values differ in sign are at Infinity; otherwise
 * the distance is the least gap in any column.
 */
function erratic({ data, columns }: Matrix): Dissimilarity["distance"] {
  return (i, j) => {
    let least = Infinity;
    if (Math.sign(data[i * columns]) !== Math.sign(data[j * columns])) return least;
    for (let c = 0; c < columns; c++)
      least = Math.min(least, Math.abs(data[i * columns + c] - data[j * columns + c]));
    return least;
  };
}

function finiteEdges(size: number, distance: Dissimilarity["distance"]): Edges {
  const linked = [...pairs(size)].filter(([i, j]) => distance(i, j) < Infinity);
  return {
    from: Int32Array.from(linked, ([i]) => i),
    to: Int32Array.from(linked, ([, j]) => j),
    heights: Float64Array.from(linked, ([i, j]) => distance(i, j)),
  };
}
