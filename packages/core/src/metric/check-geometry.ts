import { PrimlinkError, show } from "../errors.js";
import type { Dissimilarity } from "./dissimilarity.js";
import type { Geometry } from "./geometry.js";
import type { Matrix } from "./items.js";

/** Throws unless a dissimilarity's geometry, if it has one, has the shape of its kind. A custom kind is its engine's to check. */
export function checkGeometry({ size, geometry }: Dissimilarity): void {
  const lack = geometry && findLack(size, geometry);
  if (lack)
    throw new PrimlinkError("BAD_GEOMETRY", `The metric's ${show(geometry.kind)} geometry needs ${lack}.`);
}

function findLack(size: number, geometry: Geometry): string | false {
  // By its tag, since a test runner's arrays may come from another realm.
  const lackOfRows = (name: string, matrix: Matrix, type: string, tag: RegExp) =>
    !(
      matrix?.rows === size &&
      matrix.data?.length === size * matrix.columns &&
      tag.test(matrix.data[Symbol.toStringTag])
    ) && `${name} as { data, rows, columns }, with a row per item in a ${type}`;
  switch (geometry.kind) {
    case "points":
    case "floor":
      if (!(Number.isInteger(geometry.dimensions) && geometry.dimensions >= +(geometry.kind === "points")))
        return "a whole number of dimensions";
      if (typeof geometry.writePoint !== "function") return "writePoint as a function";
      return geometry.kind === "floor" && !geometry.floor?.op && "a floor";
    case "codes":
      if (typeof geometry.zeroIsMissing !== "boolean") return "zeroIsMissing as true or false";
      return lackOfRows("codes", geometry.codes, "Uint8Array, Uint16Array or Uint32Array", /^Uint/);
    case "bits":
    case "sets":
      return lackOfRows("words", geometry.words, "Uint32Array", /^Uint32/);
    case "graph": {
      const { from, to, heights } = geometry.edges ?? {};
      const isEven = from && from.length === to?.length && from.length === heights?.length;
      return !isEven && "edges as { from, to, heights } of one length";
    }
    default:
      return false;
  }
}
