import type { DendrogramData } from "@primlink/core";
import type { Frame } from "./frame.js";

/** The most pixels of edge to draw. Long edges past this, as in a projection of many dimensions, are sampled. */
const MOST_INK = 400_000;

/** The items in view, only the first of each square of a grid. */
export function thinItems({ box: { left, top, right, bottom }, xs, ys }: Frame, square: number): number[] {
  const columns = Math.floor((right - left) / square) + 1;
  const isTaken = new Uint8Array(columns * (Math.floor((bottom - top) / square) + 1));
  const items: number[] = [];
  for (let item = 0; item < xs.length; item++) {
    if (!(xs[item] >= left && xs[item] <= right && ys[item] >= top && ys[item] <= bottom)) continue;
    const cell = Math.floor((ys[item] - top) / square) * columns + Math.floor((xs[item] - left) / square);
    if (!isTaken[cell]) items.push(item);
    isTaken[cell] = 1;
  }
  return items;
}

/** The edges that would show, by position: finite ones near the view, longer than a dot, that cross no seam. */
export function thinEdges(
  { box, x, xs, ys }: Frame,
  { order, attachedTo, heights }: DendrogramData,
  isMap = false,
): number[] {
  const widest = isMap ? x(180) - x(0) : Infinity;
  const positions: number[] = [];
  let ink = 0;
  for (let position = 1; position < order.length; position++) {
    const a = order[position];
    const b = attachedTo[position];
    if (Math.max(xs[a], xs[b]) < box.left || Math.min(xs[a], xs[b]) > box.right) continue;
    if (Math.max(ys[a], ys[b]) < box.top || Math.min(ys[a], ys[b]) > box.bottom) continue;
    const width = Math.abs(xs[a] - xs[b]);
    const length = Math.max(width, Math.abs(ys[a] - ys[b]));
    if (!(length >= 2) || width > widest || heights[position] === Infinity) continue;
    positions.push(position);
    ink += Math.min(length, box.right - box.left);
  }
  const stride = Math.ceil(ink / MOST_INK);
  return positions.filter((_, index) => index % stride === 0);
}
