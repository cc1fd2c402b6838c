import type { Dissimilarity, GraphGeometry, Matrix, PointsGeometry } from "@primlink/core";
import { fail } from "./check.js";
import { pairs } from "./pairs.js";
import { type MeasurableGeometry, separation } from "./separation.js";

/** Fails if an engine that trusted the geometry could rank two pairs the wrong way round. */
export function assertGeometryAgrees(dissimilarity: Dissimilarity): void {
  const { geometry } = dissimilarity;
  if (geometry?.kind === "graph") assertSameEdges(dissimilarity, geometry);
  else if (geometry && geometry.kind !== "floor" && geometry.kind !== "sets")
    assertSameRanking(dissimilarity, geometry);
}

function assertSameRanking({ size, distance }: Dissimilarity, geometry: MeasurableGeometry): void {
  if (geometry.kind === "codes") assertRowPerItem(geometry.codes, size);
  else if (geometry.kind === "bits") assertRowPerItem(geometry.words, size);
  else if (geometry.kind !== "points") fail("The geometry's kind must be points, codes, bits or graph.");
  const blur = geometry.kind === "points" ? 1e-14 * largestCoordinate(geometry, size) : 0;

  const apart = separation(geometry);
  const ranked = Array.from(pairs(size), ([i, j]) => ({
    i,
    j,
    apart: apart(i, j),
    distance: distance(i, j),
  }));
  // Among pairs that the geometry cannot tell apart the farthest comes first, so any difference is a fall.
  ranked.sort((a, b) => a.apart - b.apart || b.distance - a.distance);
  const finite = Float64Array.from(ranked, (pair) => pair.distance).filter(Number.isFinite);
  const typical = finite.sort()[finite.length >> 1] ?? 0;
  let farthest = ranked[0];
  for (const pair of ranked) {
    const gap = pair.apart - farthest.apart;
    const isRounding = gap > 0 && gap < blur;
    if (farthest.distance - pair.distance > 1e-9 * (pair.distance + typical) && !isRounding) {
      const [first, second] = [farthest, pair].map(
        ({ i, j, apart, distance }) =>
          `items ${i} and ${j} are ${apart} apart in it, at distance ${distance}`,
      );
      fail(`The ${geometry.kind} geometry disagrees with the distances: ${first}, but ${second}.`);
    }
    if (pair.distance >= farthest.distance) farthest = pair;
  }
}

function assertRowPerItem({ data, rows, columns }: Matrix, size: number): void {
  if (rows !== size || data.length !== rows * columns) fail(`The geometry must have ${size} whole rows.`);
}

function largestCoordinate({ dimensions, writePoint }: PointsGeometry, size: number): number {
  let largest = 0;
  for (let item = 0; item < size; item++) {
    const padded = new Float64Array(dimensions + 2).fill(NaN);
    writePoint(item, padded, 1);
    const point = padded.subarray(1, -1);
    if (!point.every(Number.isFinite) || !Number.isNaN(padded[0]) || !Number.isNaN(padded.at(-1))) {
      fail(
        `writePoint must write ${dimensions} finite numbers from the offset on, but did not for item ${item}.`,
      );
    }
    for (const coordinate of point) largest = Math.max(largest, Math.abs(coordinate));
  }
  return largest;
}

function assertSameEdges({ size, distance }: Dissimilarity, { edges }: GraphGeometry): void {
  const shortest = new Float64Array(size * size).fill(Infinity);
  for (const [e, height] of edges.heights.entries()) {
    const at = Math.min(edges.from[e], edges.to[e]) * size + Math.max(edges.from[e], edges.to[e]);
    shortest[at] = Math.min(shortest[at], height);
  }
  for (const [i, j] of pairs(size)) {
    const height = shortest[i * size + j];
    if (height !== distance(i, j)) {
      fail(`The graph has items ${i} and ${j} at ${height}, but their distance is ${distance(i, j)}.`);
    }
  }
}
