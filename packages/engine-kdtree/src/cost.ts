import type { PointsGeometry } from "@primlink/core";
import { intrinsicDimension } from "./intrinsic-dimension.js";

/** Points have their cost asked and are then run, and one sample serves both. */
const estimates = new WeakMap<PointsGeometry, number>();

/** About how long one thread needs. The figures are fitted to Gaussian clouds of 1 to 16 intrinsic dimensions. */
export function estimateSeconds(size: number, points: PointsGeometry): number {
  if (!estimates.has(points)) {
    const { dimensions } = points;
    // A search looks at a number of points that is exponential in the intrinsic dimension, until it sees them all.
    const looks = 1 / (1 / (90 * 1.72 ** intrinsicDimension(size, points)) + 1 / (1.5 * size));
    estimates.set(points, 0.006 + size * (0.9e-6 + dimensions * (0.08e-6 + looks * 0.38e-9)));
  }
  return estimates.get(points) as number;
}
