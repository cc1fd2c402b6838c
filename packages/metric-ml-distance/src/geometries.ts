import type { Floor, Geometry } from "@primlink/core";
import type { Entry } from "./entry.js";

/** What an entry can tell the engines about its distances between some rows. */
export function geometryOf(
  { points, norms }: Entry,
  rows: readonly Float64Array[],
  p: number,
): Geometry | undefined {
  const dimensions = rows[0]?.length ?? 0;
  const { coordinate = Number, heightAt = Number } = points ?? {};
  const writePoint = (item: number, target: Float64Array, offset: number) => {
    const row = rows[item];
    for (let c = 0; c < dimensions; c++) target[offset + c] = coordinate(row[c]);
  };
  const floor = norms?.(
    (order): Floor => ({ op: "norm", first: 0, count: dimensions, p: order }),
    p,
    dimensions,
  );
  const isEuclidean = floor?.op === "norm" && floor.p === 2;
  if (points || isEuclidean) return { kind: "points", dimensions, writePoint, heightAt };
  // Near the largest numbers a sum overflows where its mean does not, and the floor would then be untrue.
  const overflows =
    floor?.op === "divide" && rows.some((row) => row.some((value) => Math.abs(value) > 2 ** 990));
  return floor && !overflows ? { kind: "floor", dimensions, writePoint, floor, isExact: true } : undefined;
}
