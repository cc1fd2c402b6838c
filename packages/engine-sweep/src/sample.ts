import type { PointsGeometry } from "@primlink/core";

/** The coordinates of a few evenly spaced items, and their median, axis by axis. */
export interface Sample {
  readonly points: Float64Array[];
  /** Outliers do not move it, and for sparse rows it is 0. */
  readonly centre: Float64Array;
}

export function drawSample(
  size: number,
  { dimensions, writePoint }: Pick<PointsGeometry, "dimensions" | "writePoint">,
): Sample {
  const count = Math.min(size, 63);
  const points = Array.from({ length: count }, (_, row) => {
    const point = new Float64Array(dimensions);
    writePoint(Math.floor(((row + 0.5) * size) / count), point, 0);
    return point;
  });
  const values = new Float64Array(count);
  const centre = new Float64Array(dimensions).map((_, axis) => {
    let known = 0;
    for (const point of points) if (Number.isFinite(point[axis])) values[known++] = point[axis];
    return median(values.subarray(0, known)) ?? 0;
  });
  return { points, centre };
}

/** It sorts the values. */
export function median(values: Float64Array): number | undefined {
  return values.sort()[values.length >> 1];
}
