import {
  checkDistance,
  type DescribeItem,
  type Floor,
  type FloorGeometry,
  gapMeasurer,
  type PointsGeometry,
  type Problem,
  widestGap,
} from "@primlink/core";
import { loosen } from "./floor/loosen.js";
import { hasPart } from "./floor/parts.js";

/** The norms that kernels compute. */
const POWERS = [1, 2, Infinity];

/** A problem's points, and the lengths that rank their pairs. */
export interface Space extends Pick<PointsGeometry, "dimensions" | "writePoint"> {
  readonly size: number;
  /** Without one, a length is the Euclidean distance, which the kernels square. */
  readonly floor?: Floor;
  /** The real length between two items, where the floor is only a lower bound on it. */
  readonly measure?: (item: number, other: number) => number;
  /** The problem's ceiling and cores, as lengths. */
  readonly ceiling: number;
  readonly cores?: Float64Array;
  /** Whether it takes squares of gaps, which have only half the range of floats. */
  readonly hasSquares: boolean;
}

/** The points or the floor that a problem can be searched by, if it has any. */
export function geometryOf({ dissimilarity, cores }: Problem): PointsGeometry | FloorGeometry | undefined {
  const { geometry } = dissimilarity;
  if (geometry?.kind !== "points") return geometry?.kind === "floor" ? geometry : undefined;
  if (!cores || cores.gaps) return geometry;
  // Cores that are known only as heights must be compared with heights.
  const { dimensions, heightAt } = geometry;
  return (
    heightAt && {
      ...geometry,
      kind: "floor",
      floor: { op: "rising", apply: heightAt, of: gapOn(dimensions) },
    }
  );
}

/** Whether the kernels need no help from the dissimilarity. */
export function isSelfContained(geometry: PointsGeometry | FloorGeometry | undefined): boolean {
  if (geometry?.kind !== "floor") return true;
  const isForeign = (part: Floor) => part.op === "rising" || (part.op === "norm" && !POWERS.includes(part.p));
  return geometry.isExact === true && !hasPart(geometry.floor, isForeign);
}

/** The space of a problem. If the coordinates are too extreme to square, it prunes by the widest gap and measures. */
export function spaceOf(problem: Problem, describe: DescribeItem, isExtreme: boolean): Space {
  const { dissimilarity, maxHeight, cores } = problem;
  const geometry = geometryOf(problem) as PointsGeometry | FloorGeometry;
  const { dimensions, writePoint } = geometry;
  const points = { size: dissimilarity.size, dimensions, writePoint };
  if (geometry.kind === "points") {
    const inGaps = { ...points, ceiling: widestGap(geometry, maxHeight), cores: cores?.gaps };
    if (!isExtreme) return { ...inGaps, hasSquares: true };
    const floor = loosen(gapOn(dimensions), dimensions, [Infinity]);
    return { ...inGaps, floor, measure: gapMeasurer(geometry), hasSquares: false };
  }
  const isEnough = isSelfContained(geometry) && !isExtreme;
  const floor = isEnough
    ? geometry.floor
    : loosen(geometry.floor, dimensions, isExtreme ? [Infinity] : POWERS);
  const { distance } = dissimilarity;
  return {
    ...points,
    floor,
    // Adding 0 turns −0 into 0, since the kernels compare lengths by their bits.
    measure: isEnough ? undefined : (i, j) => checkDistance(distance(i, j), i, j, describe) + 0,
    ceiling: maxHeight ?? Infinity,
    cores: cores?.heights,
    hasSquares: hasPart(floor, (part) => part.op === "norm" && part.p === 2),
  };
}

function gapOn(dimensions: number): Floor {
  return { op: "norm", first: 0, count: dimensions, p: 2 };
}
