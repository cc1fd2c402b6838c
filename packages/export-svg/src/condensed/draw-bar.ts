import type { Bar } from "@primlink/drawing";
import { rollup } from "d3-array";
import { GREY } from "../colours.js";
import { NO_CLUSTER } from "../outline.js";
import { level } from "../projection.js";
import { type Point, polyline, type Sheet } from "../sheet.js";
import type { Icicle } from "./arrange.js";

export const UNCHOSEN = "#b4b4b4";
export const WITHIN = { "fill-opacity": 0.45 };
const THINNEST = 0.8;

/** A bar's outline steps in wherever items leave, to the nearest half of a pixel. */
export function drawBar(sheet: Sheet, { projection, scale, pitch }: Icicle, bar: Bar, fill: string): void {
  const { along, top, size, exits, children } = bar;
  const riseOf = (height: number) => Math.round(2 * scale.rise(height)) / 2;
  const steps = rollup(exits, (some) => some.length, riseOf);
  const end = children.length > 0 ? riseOf(children[0].top) : undefined;
  if (end !== undefined && !steps.has(end)) steps.set(end, 0);

  const side: Point[] = [];
  let [rise, left] = [riseOf(top), size];
  for (const [next, leaving] of [...steps].sort(([a], [b]) => b - a)) {
    const half = Math.max(pitch * left, THINNEST) / 2;
    if (next < rise) side.push([half, rise], [half, next]);
    [rise, left] = [Math.min(rise, next), left - leaving];
  }
  // A tip whose items all leave at once has no length, but must still be seen.
  if (side.length === 0 && end === undefined)
    side.push([(pitch * size) / 2, rise + 2], [(pitch * size) / 2, rise]);
  const corners = [...side, ...side.toReversed().map(([half, at]): Point => [-half, at])];
  const isWithin = bar.cluster !== NO_CLUSTER && !bar.isChosen;
  if (corners.length > 0) {
    const path = polyline(...corners.map(([offset, at]) => projection.point(along + offset, at)));
    sheet.path(`${path}Z`, { fill, ...(isWithin && WITHIN) });
  }

  const stroke = bar.cluster === NO_CLUSTER ? GREY : fill;
  if (children.length > 1) {
    sheet.path(level(projection, children[0].along, children[children.length - 1].along, rise), {
      stroke,
      "stroke-width": THINNEST,
    });
  } else if (children.length === 0 && bar.cluster !== NO_CLUSTER) {
    sheet.path(polyline(projection.point(along, rise), projection.point(along, 0)), {
      stroke,
      "stroke-dasharray": "1 2",
    });
  }
}
