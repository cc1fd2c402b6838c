import {
  checkGeometry,
  type Dissimilarity,
  type Geometry,
  type GraphGeometry,
  gapMeasurer,
  type LowerBound,
} from "@primlink/core";
import { fail, isClose } from "./check.js";
import { assertFloorHolds } from "./floor-holds.js";
import { pairs } from "./pairs.js";
import { readPoints } from "./read-points.js";

type Gapped = Exclude<Geometry, { kind: "floor" | "graph" }>;

/** A pair, its gap in a geometry, and its distance. */
interface Measured {
  readonly i: number;
  readonly j: number;
  readonly apart: number;
  readonly distance: number;
}

/** Fails if an engine that trusted what a dissimilarity declares could find the wrong tree. */
export function assertGeometryAgrees(dissimilarity: Dissimilarity): void {
  checkGeometry(dissimilarity);
  const { geometry, leastOf } = dissimilarity;
  if (geometry?.kind === "graph") assertSameEdges(dissimilarity, geometry);
  else if (geometry?.kind === "floor") assertFloorHolds(dissimilarity, geometry);
  else if (geometry && gapMeasurer(geometry)) assertGapsAgree(dissimilarity, geometry);
  if (leastOf) assertIsLeast(dissimilarity, leastOf);
  for (const bound of dissimilarity.lowerBounds ?? []) assertIsBelow(dissimilarity, bound);
}

function assertIsBelow({ size, distance }: Dissimilarity, bound: LowerBound): void {
  if (bound.size !== size) fail(`Each of lowerBounds must have the size ${size}, not ${bound.size}.`);
  assertGeometryAgrees(bound);
  for (const [i, j] of pairs(size)) {
    const [least, found] = [bound.distance(i, j), distance(i, j)];
    if ((least <= found && !bound.isExact) || isClose(least, found)) continue;
    fail(`lowerBounds is untrue: items ${i} and ${j} are at distance ${found}, but a bound is ${least}.`);
  }
}

function assertGapsAgree({ size, distance }: Dissimilarity, geometry: Gapped): void {
  const coordinates =
    geometry.kind === "points" ? readPoints(geometry, size).flatMap((point) => [...point]) : [];
  // How far the rounding of the coordinates alone can move a gap.
  const blur = 1e-14 * coordinates.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
  const gapOf = gapMeasurer(geometry) as Dissimilarity["distance"];
  const measured = Array.from(pairs(size), ([i, j]) => ({
    i,
    j,
    apart: gapOf(i, j),
    distance: distance(i, j),
  }));
  assertSameRanking(measured, geometry.kind, blur);
  if (geometry.heightAt) assertHeights(measured, geometry.heightAt, blur);
}

function assertSameRanking(ranked: Measured[], kind: string, blur: number): void {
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
      fail(`The ${kind} geometry disagrees with the distances: ${first}, but ${second}.`);
    }
    if (pair.distance >= farthest.distance) farthest = pair;
  }
}

function assertHeights(measured: readonly Measured[], heightAt: (gap: number) => number, blur: number): void {
  for (const { i, j, apart, distance } of measured) {
    const isBlurred = heightAt(Math.max(apart - blur, 0)) <= distance && distance <= heightAt(apart + blur);
    if (isClose(heightAt(apart), distance, 1e-9) || isBlurred) continue;
    fail(
      `heightAt is untrue: items ${i} and ${j} are at distance ${distance}, but it takes their gap of ${apart} to ${heightAt(apart)}.`,
    );
  }
}

function assertIsLeast({ size, distance }: Dissimilarity, parts: readonly Dissimilarity[]): void {
  for (const part of parts) {
    if (part.size !== size) fail(`Each part of leastOf must have the size ${size}, not ${part.size}.`);
    assertGeometryAgrees(part);
  }
  for (const [i, j] of pairs(size)) {
    const least = Math.min(...parts.map((part) => part.distance(i, j)));
    if (isClose(least, distance(i, j))) continue;
    fail(
      `leastOf is untrue: items ${i} and ${j} are at distance ${distance(i, j)}, but the least of its parts is ${least}.`,
    );
  }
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
