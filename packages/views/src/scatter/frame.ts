import { extent } from "d3-array";
import { type ScaleLinear, scaleLinear } from "d3-scale";
import type { ZoomTransform } from "d3-zoom";
import type { Box } from "../plot/viewport.js";
import type { Projection } from "../projection/projection.js";

/** From a projection's coordinates to pixels. */
export interface Scales {
  readonly x: ScaleLinear<number, number>;
  readonly y: ScaleLinear<number, number>;
}

/** Where each item is on the canvas. */
export interface Frame extends Scales {
  readonly box: Box;
  readonly xs: Float64Array;
  readonly ys: Float64Array;
}

const PADDING = 14;
/** Past this ratio between the ranges of two columns, a plot true to scale would be a line. */
const MOST_ELONGATED = 6;

/** Scales that fit a projection into a box, with the same unit on both axes where that can be read. */
export function fit({ x, y, axes, isMap }: Projection, { left, top, right, bottom }: Box): Scales {
  const [[west = 0, east = 0], [south = 0, north = 0]] = [extent(x), extent(y)];
  const [centreX, centreY] = [west / 2 + east / 2, south / 2 + north / 2];
  const narrowing = isMap ? Math.max(Math.cos((centreY * Math.PI) / 180), 0.2) : 1;
  const [width, height] = [(east - west) * narrowing, north - south];
  // A map has the names of clusters above them.
  const padding = isMap ? 2 * PADDING : PADDING;
  let unitX = width / Math.max(right - left - 2 * padding, 1);
  let unitY = height / Math.max(bottom - top - 2 * padding, 1);
  const isStretched = axes && !isMap && Math.max(width, height) > MOST_ELONGATED * Math.min(width, height);
  if (!isStretched) unitX = unitY = Math.max(unitX, unitY);
  const around = (centre: number, unit: number, from: number, to: number) => {
    const half = (unit * Math.abs(to - from)) / 2 || Math.abs(centre) || 1;
    return scaleLinear([centre - half, centre + half], [from, to]);
  };
  return { x: around(centreX, unitX / narrowing, left, right), y: around(centreY, unitY, bottom, top) };
}

/** Places the items under the user's pan and zoom. */
export function frameOf(projection: Projection, fitted: Scales, box: Box, transform: ZoomTransform): Frame {
  const [x, y] = [transform.rescaleX(fitted.x), transform.rescaleY(fitted.y)];
  return { x, y, box, xs: projection.x.map((value) => x(value)), ys: projection.y.map((value) => y(value)) };
}
