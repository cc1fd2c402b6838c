// A metric may borrow another's geometry and change the distance by a rising function. The ranking then stays true,
// but what the geometry says of heights does not. Engines are shown only the claims that hold on a sample of pairs.
import { PrimlinkError } from "../errors.js";
import type { Dissimilarity } from "../metric/dissimilarity.js";
import { checkFloor, floorAt } from "../metric/floor.js";
import { gapMeasurer } from "../metric/gaps.js";
import type { Problem, SpanningTree } from "./engine.js";

type Pair = readonly [number, number];

const SAMPLED_PAIRS = 32;
/** Far more than rounding, and far less than any change of the distance that someone would make. */
const TOLERANCE = 1e-6;

const tried = new WeakMap<Dissimilarity, Dissimilarity>();

/** A problem without any floor, `leastOf` or `heightAt` that its distance belies. */
export function withTrueClaims(problem: Problem): Problem {
  const { dissimilarity, split, maxHeight, cores } = problem;
  const { size, geometry, leastOf } = dissimilarity;
  if (!leastOf && geometry?.kind !== "floor" && maxHeight === undefined && !cores) return problem;
  if (!tried.has(dissimilarity)) {
    // With a split, no pair within a side may be measured.
    const pairs = sample(size - (split ?? 1), (step): Pair => {
      const item = (split ?? 1) + step;
      return [(7919 * step) % (split ?? item), item];
    });
    tried.set(dissimilarity, claimsHold(dissimilarity, pairs) ? dissimilarity : withoutClaims(dissimilarity));
  }
  const trusted = tried.get(dissimilarity) as Dissimilarity;
  return trusted === dissimilarity ? problem : { ...problem, dissimilarity: trusted };
}

/** Pairs taken at random are far apart. A floor that fails only near ones shows in the tree, and its engine declines. */
export function checkClaimsOnTree({ dissimilarity }: Problem, { from, to }: SpanningTree): void {
  if (
    claimsHold(
      dissimilarity,
      sample(from.length, (e): Pair => [from[e], to[e]]),
    )
  )
    return;
  tried.set(dissimilarity, withoutClaims(dissimilarity));
  throw new PrimlinkError(
    "CANNOT_RUN",
    "The metric's floor is above some of its distances. Test it with metricSuite.",
  );
}

function sample(count: number, pairAt: (index: number) => Pair): Pair[] {
  const length = Math.min(count, SAMPLED_PAIRS);
  return Array.from({ length }, (_, index) => pairAt(Math.floor((index * count) / length)));
}

function claimsHold(dissimilarity: Dissimilarity, pairs: readonly Pair[]): boolean {
  const { distance, geometry, leastOf } = dissimilarity;
  const isAtMost = (a: number, b: number) => a <= b * (1 + TOLERANCE);
  const holds = (claim: (i: number, j: number) => number, isExact = true) =>
    pairs.every(([i, j]) => {
      const [claimed, found] = [claim(i, j), distance(i, j)];
      // What is no distance at all is left for the run to refuse, which can name the items.
      return !(found >= 0) || (isAtMost(claimed, found) && (!isExact || isAtMost(found, claimed)));
    });
  if (leastOf && !holds((i, j) => Math.min(...leastOf.map((part) => part.distance(i, j))))) return false;
  if (geometry?.kind === "floor") {
    const { dimensions, writePoint, floor, isExact = false } = geometry;
    checkFloor(floor, dimensions);
    const [a, b] = [new Float64Array(dimensions), new Float64Array(dimensions)];
    return holds((i, j) => {
      writePoint(i, a, 0);
      writePoint(j, b, 0);
      return floorAt(
        floor,
        a.map((value, axis) => value - b[axis]),
      );
    }, isExact);
  }
  const heightAt = geometry && "heightAt" in geometry && geometry.heightAt;
  const gapOf = gapMeasurer(geometry);
  return !heightAt || !gapOf || holds((i, j) => heightAt(gapOf(i, j)));
}

function withoutClaims({ size, distance, geometry, recipe }: Dissimilarity): Dissimilarity {
  if (!geometry || geometry.kind === "floor") return { size, distance, recipe };
  return {
    size,
    distance,
    recipe,
    geometry: geometry.kind === "graph" ? geometry : { ...geometry, heightAt: undefined },
  };
}
