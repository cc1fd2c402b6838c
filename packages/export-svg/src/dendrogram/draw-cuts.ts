import { isCut } from "@primlink/core";
import { INK } from "../colours.js";
import type { Outline } from "../outline.js";
import { level } from "../projection.js";
import { coordinates, type Point, type Sheet } from "../sheet.js";
import type { Figure } from "./arrange.js";

export const CUT_LINE = { stroke: INK, "stroke-dasharray": "5 4" };
export const CUT_DOT = { stroke: INK, "stroke-width": 6, "stroke-linecap": "round" };

/** A path that `CUT_DOT` turns into a dot. */
export const dot = (point: Point) => `M${coordinates(point)}h0.01`;

/** Draws a line for each cut. Runt pruning and plugins cut at no one height, so their splits get a dot each. */
export function drawCuts(sheet: Sheet, figure: Figure): void {
  const { outlines, branches, projection, scale, placeOf } = figure;
  for (const outline of outlines) {
    const rise = findRise(figure, outline);
    if (rise !== undefined) sheet.path(level(projection, 0, projection.breadth, rise), CUT_LINE);
    if (outline.isLevel) continue;
    for (const fork of branches.filter(({ kind, position }) => kind === "fork" && outline.keeps(position))) {
      sheet.path(dot(projection.point(placeOf(fork).along, scale.rise(fork.height))), CUT_DOT);
    }
  }
}

/** A cut by k lies midway between the highest merge that it joins and the lowest that it splits. */
function findRise({ tree, scale }: Figure, { cut, isLevel, keeps }: Outline): number | undefined {
  if (cut.height !== undefined && !isCut(cut)) return scale.rise(cut.height);
  if (!isLevel) return undefined;
  let joined = 0;
  let split = cut.k === 1 ? Number.MAX_VALUE : Infinity;
  for (let position = 1; position < tree.size; position++) {
    if (keeps(position)) split = Math.min(split, tree.heights[position]);
    else joined = Math.max(joined, tree.heights[position]);
  }
  return (scale.rise(joined) + scale.rise(Math.max(split, joined))) / 2;
}
