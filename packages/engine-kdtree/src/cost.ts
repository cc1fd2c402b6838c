import { checkFloor, type Geometry, type Problem, prim, widestGap } from "@primlink/core";
import { unprunedShare } from "@primlink/threads";
import { ALLOWED_SHARE } from "./allowance.js";
import { type Cloud, surveyCloud } from "./cloud.js";
import { geometryOf, isSelfContained } from "./space.js";

/** A geometry has its cost asked and is then run, and one sample serves both. */
const clouds = new WeakMap<Geometry, Cloud>();

/** About how long one thread needs. The figures are fitted to Gaussian clouds of 1 to 16 intrinsic dimensions. */
export function estimateSeconds(problem: Problem): number | undefined {
  const geometry = geometryOf(problem);
  if (!geometry) return undefined;
  const { dissimilarity, split, maxHeight = Infinity, minSamples = 1 } = problem;
  const { size } = dissimilarity;
  const { dimensions } = geometry;
  const isFloor = geometry.kind === "floor";
  const isMeasured = isFloor && !isSelfContained(geometry);
  if (isFloor) checkFloor(geometry.floor, dimensions);
  const cloud = clouds.get(geometry) ?? surveyCloud(size, geometry);
  clouds.set(geometry, cloud);

  // A search looks at a number of points that is exponential in the intrinsic dimension, until it sees them all.
  // A ceiling below the spacing of the points takes it across fewer of the tree's divisions.
  const wanted = Math.max(minSamples - 1, 4);
  const ceiling = geometry.kind === "floor" ? maxHeight : widestGap(geometry, problem.maxHeight);
  const reach = ceiling < cloud.spacing ? ceiling / cloud.spacing : 1;
  const found = cloud.spacing
    ? Math.min(wanted, 4 * Math.max(ceiling / cloud.spacing, 1) ** cloud.filled)
    : wanted;
  const inReach = split && minSamples === 1 ? (split * (size - split)) / size : size;
  const looks =
    1 / (1 / (45 * Math.sqrt(found) * (1 + 0.72 * reach ** 0.75) ** cloud.filled) + 1 / (1.5 * inReach));
  const perLook = isFloor ? 2.5e-9 + dimensions * 0.4e-9 : 1.2e-9 + dimensions * 0.24e-9;
  const searching = 0.006 + size * (0.9e-6 + (found - 4) * 0.11e-6 + dimensions * 0.05e-6 + looks * perLook);
  if (!isMeasured) return searching;

  // Searches meet a pair from both ends and in several rounds. Past their allowance they hand over to other engines.
  const allPairs = prim.cost(problem) as number;
  const measuring = size * 3 * wanted * 1e-7 + 3 * unprunedShare(problem, geometry) * allPairs;
  return searching + measuring < ALLOWED_SHARE * allPairs + size * (24 + 4 * wanted) * 1e-7
    ? searching + measuring
    : 0.006 + ((minSamples > 1 ? 3 : 1) + ALLOWED_SHARE) * allPairs;
}
