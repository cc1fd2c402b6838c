import type { FloorGeometry, PointsGeometry } from "@primlink/core";
import { fail } from "./check.js";

/** No coordinate may be this, so it shows where `writePoint` has not written. */
const UNWRITTEN = Infinity;

/** Each item's point. It fails unless `writePoint` fills just its own place, with values that its kind allows. */
export function readPoints(
  { kind, dimensions, writePoint }: PointsGeometry | FloorGeometry,
  size: number,
): Float64Array[] {
  const isAllowed = (value: number) => Number.isFinite(value) || (kind === "floor" && Number.isNaN(value));
  return Array.from({ length: size }, (_, item) => {
    const padded = new Float64Array(dimensions + 2).fill(UNWRITTEN);
    writePoint(item, padded, 1);
    const point = padded.subarray(1, -1);
    if (point.every(isAllowed) && padded[0] === UNWRITTEN && padded.at(-1) === UNWRITTEN) return point;
    const values = `${dimensions} finite numbers${kind === "floor" ? " or NaN" : ""}`;
    return fail(`writePoint must write ${values} from the offset on, but did not for item ${item}.`);
  });
}
