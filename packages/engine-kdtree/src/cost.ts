import type { PointsGeometry } from "@primlink/core";

export function estimateSeconds(size: number, { dimensions }: PointsGeometry): number {
  return 0.004 + size * (0.8e-6 + Math.min(size, 30 * 1.7 ** dimensions) * dimensions * 0.5e-9);
}
