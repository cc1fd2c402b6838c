import type { Figure } from "./arrange.js";
import { INK } from "./colours.js";
import type { Partition } from "./partition.js";
import { level } from "./projection.js";
import { coordinates, type Point, type Sheet } from "./sheet.js";

export const CUT_LINE = { stroke: INK, "stroke-dasharray": "5 4" };
export const CUT_DOT = { stroke: INK, "stroke-width": 6, "stroke-linecap": "round" };

/** A path that `CUT_DOT` turns into a dot. */
export const dot = (point: Point) => `M${coordinates(point)}h0.01`;

/** Draws a line for each cut. Runt pruning cuts at no one height, so its splits get a dot each. */
export function drawCuts(sheet: Sheet, figure: Figure): void {
  const { partitions, branches, projection, scale, placeOf } = figure;
  for (const partition of partitions) {
    const rise = findRise(figure, partition);
    if (rise !== undefined) sheet.path(level(projection, 0, projection.breadth, rise), CUT_LINE);
    if (partition.cut.minSize === undefined) continue;
    for (const fork of branches.filter(
      ({ kind, position }) => kind === "fork" && partition.keeps(position),
    )) {
      sheet.path(dot(projection.point(placeOf(fork).along, scale.rise(fork.height))), CUT_DOT);
    }
  }
}

/** A cut by k lies midway between the highest merge that it joins and the lowest that it splits. */
function findRise({ tree, scale }: Figure, { cut, keeps }: Partition): number | undefined {
  if (cut.height !== undefined) return scale.rise(cut.height);
  if (cut.minSize !== undefined) return undefined;
  let joined = 0;
  let split = cut.k === 1 ? Number.MAX_VALUE : Infinity;
  for (let position = 1; position < tree.size; position++) {
    if (keeps(position)) split = Math.min(split, tree.heights[position]);
    else joined = Math.max(joined, tree.heights[position]);
  }
  return (scale.rise(joined) + scale.rise(Math.max(split, joined))) / 2;
}
