// A metric may borrow another's geometry and change the distance by a rising function. The ranking then stays true,
// but what the geometry says of heights does not. Engines are shown only the claims that hold on a sample of pairs.
import { PrimlinkError } from "../errors.js";
import { checkGeometry } from "../metric/check-geometry.js";
import type { Dissimilarity } from "../metric/dissimilarity.js";
import { checkFloor, floorAt } from "../metric/floor.js";
import { gapMeasurer } from "../metric/gaps.js";
import type { Geometry, GraphGeometry } from "../metric/geometry.js";
import type { Problem, SpanningTree } from "./engine.js";

type Pair = readonly [number, number];
/** Whether a claim is at most the distance, or the very distance, on the pairs that are tried. */
type Trial = (claim: Dissimilarity["distance"], isExact?: boolean) => boolean;

const SAMPLED_PAIRS = 32;
/** Far more than rounding, and far less than any change of the distance that someone would make. */
const TOLERANCE = 1e-6;

const tried = new WeakMap<Dissimilarity, Dissimilarity>();

/** A problem without any floor, lower bound, `leastOf` or `heightAt` that its distance belies. */
export function withTrueClaims(problem: Problem): Problem {
  const { dissimilarity, split, maxHeight, cores } = problem;
  const { size, geometry, leastOf, lowerBounds } = dissimilarity;
  const statesHeights = leastOf || lowerBounds || geometry?.kind === "floor";
  checkGeometry(dissimilarity);
  if (isAsynchronous(dissimilarity)) return problem;
  if (!statesHeights && maxHeight === undefined && !cores) return problem;
  if (!tried.has(dissimilarity)) {
    // With a split, no pair within a side may be measured.
    const pairs = sample(size - (split ?? 1), (step): Pair => {
      const item = (split ?? 1) + step;
      return [(7919 * step) % (split ?? item), item];
    });
    tried.set(dissimilarity, keepTrueClaims(dissimilarity, pairs));
  }
  const trusted = tried.get(dissimilarity) as Dissimilarity;
  return trusted === dissimilarity ? problem : { ...problem, dissimilarity: trusted };
}

/** Whether an engine may pass over pairs for what a claim says of their heights. */
export function prunesByHeight({ dissimilarity, maxHeight }: Problem): boolean {
  const { geometry, lowerBounds } = dissimilarity;
  if (isAsynchronous(dissimilarity)) return false;
  if (geometry?.kind === "floor" || lowerBounds) return true;
  return maxHeight !== undefined && geometry !== undefined && "gapOf" in geometry;
}

/** Pairs taken at random are far apart. A claim that fails only near ones shows in the tree, and its engine declines. */
export function checkClaimsOnTree({ dissimilarity }: Problem, { from, to }: SpanningTree): void {
  const pairs = sample(from.length, (e): Pair => [from[e], to[e]]);
  const trusted = keepTrueClaims(dissimilarity, pairs);
  if (trusted === dissimilarity) return;
  tried.set(dissimilarity, trusted);
  const message = "The metric's floor is above some of its distances. Test it with metricSuite.";
  throw new PrimlinkError("CANNOT_RUN", message);
}

/** Nothing can be tried without waiting. The engine that can wait holds each distance against its bound. */
function isAsynchronous({ costly }: Dissimilarity): boolean {
  return costly?.parts.some((part) => part.request) ?? false;
}

function sample(count: number, pairAt: (index: number) => Pair): Pair[] {
  const length = Math.min(count, SAMPLED_PAIRS);
  return Array.from({ length }, (_, index) => pairAt(Math.floor((index * count) / length)));
}

/** The very same dissimilarity, if all that can be tried holds. Claims that core cannot try are left as they are. */
function keepTrueClaims(dissimilarity: Dissimilarity, pairs: readonly Pair[]): Dissimilarity {
  const { distance, geometry, leastOf, lowerBounds } = dissimilarity;
  let found: number[] | undefined;
  const isAtMost = (a: number, b: number) => a <= b * (1 + TOLERANCE);
  const holds: Trial = (claim, isExact) => {
    found ??= pairs.map(([i, j]) => distance(i, j));
    return found.every((value, index) => {
      const claimed = claim(...pairs[index]);
      // What is no distance at all is left for the run to refuse, which can name the items.
      return !(value >= 0) || (isAtMost(claimed, value) && (!isExact || isAtMost(value, claimed)));
    });
  };
  let trusted = dissimilarity;
  if (leastOf && !holds((i, j) => Math.min(...leastOf.map((part) => part.distance(i, j))), true)) {
    trusted = { ...trusted, leastOf: undefined };
  }
  const bounds = lowerBounds?.filter(
    (part) => holds(part.distance, part.isExact) && keepTrueClaims(part, pairs) === part,
  );
  if (bounds?.length !== lowerBounds?.length) trusted = { ...trusted, lowerBounds: bounds };
  if (!geometry || geometry.kind === "graph" || heightsHold(geometry, holds)) return trusted;
  return {
    ...trusted,
    geometry: geometry.kind === "floor" ? undefined : { ...geometry, heightAt: undefined },
  };
}

function heightsHold(geometry: Exclude<Geometry, GraphGeometry>, holds: Trial): boolean {
  if (geometry.kind !== "floor") {
    const [{ heightAt }, gapOf] = [geometry, gapMeasurer(geometry)];
    return !heightAt || !gapOf || holds((i, j) => heightAt(gapOf(i, j)), true);
  }
  const { dimensions, writePoint, floor, isExact } = geometry;
  checkFloor(floor, dimensions);
  const [a, b] = [new Float64Array(dimensions), new Float64Array(dimensions)];
  return holds((i, j) => {
    writePoint(i, a, 0);
    writePoint(j, b, 0);
    const gaps = a.map((value, axis) => value - b[axis]);
    return floorAt(floor, gaps);
  }, isExact);
}
