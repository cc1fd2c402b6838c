import { max, min, sum } from "d3-array";
import type { Piece, Places } from "./fan-out.js";

const MARGIN = 7;
/** The ratio of width to height that the rows aim at. */
const ASPECT = 1.4;

/** Moves pieces into rows, the tallest first, so that none overlaps another. */
export function shelve(pieces: readonly (Piece & Places)[]): void {
  const boxes = pieces.map(({ x, y, radii }) => {
    const [[left, width], [bottom, height]] = [x, y].map((along) => {
      const least = (min(along, (at, node) => at - radii[node]) ?? 0) - MARGIN;
      return [least, (max(along, (at, node) => at + radii[node]) ?? 0) + MARGIN - least];
    });
    return { x, y, left, bottom, width, height };
  });
  const rowWidth = Math.sqrt(ASPECT * sum(boxes, ({ width, height }) => width * height));
  let [across, top, rowHeight] = [0, 0, 0];
  for (const { x, y, left, bottom, width, height } of boxes.sort((a, b) => b.height - a.height)) {
    if (across > 0 && across + width > rowWidth) [across, top, rowHeight] = [0, top - rowHeight, 0];
    rowHeight ||= height;
    for (let node = 0; node < x.length; node++) {
      x[node] += across - left;
      y[node] += top - (rowHeight + height) / 2 - bottom;
    }
    across += width;
  }
}
