import { checkFloor, type Dissimilarity, type FloorGeometry, floorAt } from "@primlink/core";
import { fail, isClose } from "./check.js";
import { pairs } from "./pairs.js";
import { readPoints } from "./read-points.js";

/** Far more than rounding, and far less than any mistake. */
const TOLERANCE = 1e-9;

/** A box is nearer than the points in it, so an engine also asks for the floor at shares of a pair's gaps. */
const SHARES = [1, 0.99, 0.75, 0.5, 0.25, 0.01, 0];

/** Fails if an engine that trusted a floor could pass over a pair that it should have measured. */
export function assertFloorHolds({ size, distance }: Dissimilarity, geometry: FloorGeometry): void {
  const { floor, dimensions, isExact } = geometry;
  checkFloor(floor, dimensions);
  const points = readPoints(geometry, size);
  for (const [i, j] of pairs(size)) {
    const gaps = points[i].map((coordinate, axis) => Math.abs(coordinate - points[j][axis]));
    const values = SHARES.map((share) =>
      floorAt(
        floor,
        gaps.map((gap) => share * gap),
      ),
    );
    const found = `items ${i} and ${j} are at distance ${distance(i, j)}, but their floor is ${values[0]}`;
    if (!isAtMost(values[0], distance(i, j))) fail(`The floor is untrue: ${found}.`);
    if (isExact && !isClose(values[0], distance(i, j), TOLERANCE)) fail(`The floor is not exact: ${found}.`);
    const rise = values.findIndex((value, step) => step > 0 && !isAtMost(value, values[step - 1]));
    if (rise < 0) continue;
    const [near, far] = [rise, rise - 1].map((step) => `${values[step]} at ${SHARES[step]} times`);
    fail(
      `A floor must never fall as the gaps grow, but it is ${near} those of items ${i} and ${j}, and ${far}.`,
    );
  }
}

function isAtMost(value: number, bound: number): boolean {
  return value <= bound || isClose(value, bound, TOLERANCE);
}
