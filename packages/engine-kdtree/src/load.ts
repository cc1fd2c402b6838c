import type { RunContext } from "@primlink/core";
import { badPoint } from "@primlink/threads";
import type { TreeTeam } from "./layout.js";
import type { Space } from "./space.js";

/** While no coordinate is above this, no sum of squares overflows. */
const GREATEST = 2 ** 480;
/** Two numbers that are each 0 or at least this are equal, or else so far apart that the square keeps all its digits. */
const LEAST = 2 ** -390;

/** Turns a length into the kernels' units, and back. */
export interface Units extends Record<"write" | "read", (length: number) => number> {
  /** What the coordinates were multiplied by. */
  readonly scale: number;
}

/** Thrown where the coordinates cover more orders of magnitude than their squares can. */
export class ExtremeCoordinates extends Error {}

/** Writes a space's points, a row per axis. Returns the units that the kernels' lengths are then in. */
export async function load(
  { coordinates }: TreeTeam["arrays"],
  space: Space,
  { checkpoint, describe }: RunContext,
): Promise<Units> {
  const { size, dimensions, floor } = space;
  const stride = coordinates.length / dimensions;
  const point = new Float64Array(dimensions);
  const range = Float64Array.of(Infinity, 0);
  const itemsPerPause = Math.ceil(8192 / (dimensions + 1));
  const loadSome = (first: number, end: number) => {
    for (let item = first; item < end; item++) {
      space.writePoint(item, point, 0);
      for (let axis = 0; axis < dimensions; axis++) {
        const value = point[axis];
        coordinates[axis * stride + item] = value;
        if (Number.isFinite(value)) widen(range, value);
        else if (!floor || !Number.isNaN(value)) throw badPoint(item, describe);
      }
    }
  };
  for (let item = 0; item < size; item += itemsPerPause) {
    loadSome(item, Math.min(item + itemsPerPause, size));
    await checkpoint(0);
  }
  if (!floor) for (const core of space.cores ?? []) if (core < Infinity) widen(range, core);

  const [least, greatest] = range;
  let scale = 1;
  if (space.hasSquares && (greatest > GREATEST || least < LEAST)) {
    // A power of two rescales without rounding. A floor's other parts would notice it.
    scale = 2 ** Math.min(Math.log2(GREATEST) - Math.ceil(Math.log2(greatest)), 1000);
    if (floor || least * scale < LEAST) throw new ExtremeCoordinates();
    for (let at = 0; at < coordinates.length; at++) coordinates[at] *= scale;
  }
  if (floor) return { scale, write: (length) => length + 0, read: (length) => length };
  return { scale, write: (gap) => gap * scale * (gap * scale), read: (square) => Math.sqrt(square) / scale };
}

/** Keeps the least and the greatest magnitude other than 0. */
function widen(range: Float64Array, value: number): void {
  const magnitude = Math.abs(value);
  if (magnitude < range[0] && magnitude > 0) range[0] = magnitude;
  if (magnitude > range[1]) range[1] = magnitude;
}
