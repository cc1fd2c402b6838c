import { checkFloor, type Geometry, type Problem, prim } from "@primlink/core";
import { unprunedShare } from "@primlink/threads";
import { ALLOWED_SHARE } from "./allowance.js";
import { intrinsicDimension } from "./intrinsic-dimension.js";
import { geometryOf, isSelfContained } from "./space.js";

/** A geometry has its cost asked and is then run, and one sample serves both. */
const dimensionsFilled = new WeakMap<Geometry, number>();

/** About how long one thread needs. The figures are fitted to Gaussian clouds of 1 to 16 intrinsic dimensions. */
export function estimateSeconds(problem: Problem): number | undefined {
  const geometry = geometryOf(problem);
  if (!geometry) return undefined;
  const { dissimilarity, split, minSamples = 1 } = problem;
  const { size } = dissimilarity;
  const { dimensions } = geometry;
  const isFloor = geometry.kind === "floor";
  const isMeasured = isFloor && !isSelfContained(geometry);
  if (isFloor) checkFloor(geometry.floor, dimensions);
  const filled = dimensionsFilled.get(geometry) ?? intrinsicDimension(size, geometry);
  dimensionsFilled.set(geometry, filled);

  // A search looks at a number of points that is exponential in the intrinsic dimension, until it sees them all.
  const wanted = Math.max(minSamples - 1, 4);
  const inReach = split && minSamples === 1 ? (2 * split * (size - split)) / size : size;
  const looks = 1 / (1 / (45 * Math.sqrt(wanted) * 1.72 ** filled) + 1 / (1.5 * inReach));
  const perLook = isFloor ? 1e-9 + dimensions * 0.6e-9 : dimensions * 0.38e-9;
  const searching = 0.006 + size * (0.9e-6 + (wanted - 4) * 0.1e-6 + dimensions * 0.08e-6 + looks * perLook);
  if (!isMeasured) return searching;

  // Searches meet a pair from both ends and in several rounds. Past their allowance they hand over to other engines.
  const allPairs = prim.cost(problem) as number;
  const measuring = size * 3 * wanted * 1e-7 + 3 * unprunedShare(problem, geometry) * allPairs;
  return searching + measuring < ALLOWED_SHARE * allPairs + size * (24 + 4 * wanted) * 1e-7
    ? searching + measuring
    : 0.006 + (1 + ALLOWED_SHARE) * allPairs;
}
