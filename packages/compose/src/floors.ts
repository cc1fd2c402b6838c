import {
  type CodesGeometry,
  checkGeometry,
  type Dissimilarity,
  type Floor,
  type FloorGeometry,
} from "@primlink/core";
import type { Fold } from "./fold.js";
import { floorOfHeight } from "./heights.js";

/** Beyond this many columns, codes would add more to a search than they took from it. */
const MOST_CODES = 32;

/** What a dissimilarity is at least. Undefined stands for 0. */
function floorOf(dissimilarity: Dissimilarity): FloorGeometry | undefined {
  checkGeometry(dissimilarity);
  const { geometry, leastOf } = dissimilarity;
  if (geometry?.kind === "floor") return geometry;
  if (geometry?.kind === "points") {
    const { dimensions, writePoint } = geometry;
    const floor = floorOfHeight(dissimilarity, geometry, { op: "norm", first: 0, count: dimensions, p: 2 });
    return floor && { kind: "floor", dimensions, writePoint, floor, isExact: true };
  }
  if (geometry?.kind === "codes" && geometry.codes.columns <= MOST_CODES) {
    return floorOfCodes(dissimilarity, geometry);
  }
  return leastOf && joinFloors("min", leastOf);
}

function floorOfCodes(dissimilarity: Dissimilarity, geometry: CodesGeometry): FloorGeometry | undefined {
  const { data, columns } = geometry.codes;
  const missing = geometry.zeroIsMissing ? 0 : -1;
  const mismatches = Array.from({ length: columns }, (_, axis): Floor => ({ op: "differs", axis }));
  const floor = floorOfHeight(dissimilarity, geometry, { op: "sum", of: mismatches });
  const writePoint = (item: number, target: Float64Array, offset: number) => {
    for (let c = 0; c < columns; c++) {
      const code = data[item * columns + c];
      target[offset + c] = code === missing ? NaN : code;
    }
  };
  return floor && { kind: "floor", dimensions: columns, writePoint, floor, isExact: true };
}

/** The floor of a sum, maximum or minimum: that of the parts' floors, with their axes side by side. */
export function joinFloors(op: Fold, parts: readonly Dissimilarity[]): FloorGeometry | undefined {
  const floors = parts.flatMap((part) => floorOf(part) ?? []);
  // A part whose floor is 0 adds nothing to a sum or a maximum, and takes everything from a minimum.
  const isWhole = floors.length === parts.length;
  if (floors.length === 0 || (op === "min" && !isWhole)) return undefined;
  const firsts = [0];
  for (const [index, { dimensions }] of floors.entries()) firsts.push(firsts[index] + dimensions);
  return {
    kind: "floor",
    dimensions: firsts[floors.length],
    writePoint(item, target, offset) {
      for (let part = 0; part < floors.length; part++)
        floors[part].writePoint(item, target, offset + firsts[part]);
    },
    floor: { op, of: floors.map(({ floor }, index) => shift(floor, firsts[index])) },
    isExact: isWhole && floors.every(({ isExact }) => isExact),
  };
}

function shift(floor: Floor, axes: number): Floor {
  switch (floor.op) {
    case "norm":
      return { ...floor, first: floor.first + axes };
    case "differs":
      return { ...floor, axis: floor.axis + axes };
    case "scale":
    case "divide":
    case "rising":
      return { ...floor, of: shift(floor.of, axes) };
    default:
      return { ...floor, of: floor.of.map((part) => shift(part, axes)) };
  }
}
