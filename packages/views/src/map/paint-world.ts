import { range } from "d3-array";
import { clipped } from "../plot/axes.js";
import type { Frame } from "../scatter/frame.js";
import type { Inks } from "../theme.js";
import type { Outlines } from "./atlas.js";

/** Draws the sea, the land and the borders on a sheet of their own, so that a change of colours need not. */
export function paintWorld({ x, y, box }: Frame, outlines: Outlines, inks: Inks, density: number) {
  const sheet = new OffscreenCanvas(Math.ceil(box.right * density), Math.ceil(box.bottom * density));
  const context = sheet.getContext("2d") as unknown as CanvasRenderingContext2D;
  context.scale(density, density);
  const [west, east] = x.domain();
  clipped(context, box, () => {
    context.fillStyle = inks.sea;
    context.fillRect(box.left, box.top, box.right - box.left, box.bottom - box.top);
    for (const turn of range(Math.round(west / 360), Math.round(east / 360) + 1)) {
      const placing = new DOMMatrix([x(1) - x(0), 0, 0, y(1) - y(0), x(360 * turn), y(0)]);
      const [land, borders] = [outlines.land, outlines.borders].map((outline) => {
        const placed = new Path2D();
        placed.addPath(outline, placing);
        return placed;
      });
      context.fillStyle = inks.paper;
      context.fill(land);
      context.strokeStyle = inks.coast;
      context.lineWidth = 0.7;
      context.stroke(land);
      context.lineWidth = 0.4;
      context.stroke(borders);
    }
  });
  return sheet;
}
