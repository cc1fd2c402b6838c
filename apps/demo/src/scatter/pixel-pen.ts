import { cross, range } from "d3-array";
import { BETWEEN } from "../clusters/shades.js";
import type { Box } from "../plot/viewport.js";
import type { Inks } from "../theme.js";
import type { Pen } from "./pen.js";

/** A pen that sets pixels itself. A canvas takes some microseconds for each shape, too long for 100,000. */
export function pixelPen(context: CanvasRenderingContext2D, box: Box, radius: number, inks: Inks): Pen {
  const density = context.getTransform().a;
  const [width, height] = [box.right - box.left, box.bottom - box.top].map((side) =>
    Math.ceil(side * density),
  );
  const image = new ImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  const solid = Uint32Array.from(inks.shades, (colour) => pack(colour, 255));
  const sheer = Uint32Array.from(inks.shades, (colour, shade) => pack(colour, shade === BETWEEN ? 90 : 150));
  const diameter = Math.max(1, Math.round(2 * radius * density));
  const toColumn = (x: number) => (x - box.left) * density;
  const toRow = (y: number) => (y - box.top) * density;
  const stamp = discOffsets(diameter, width);

  return {
    line(x0, y0, x1, y1, shade) {
      const steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0)) * density;
      const across = (toColumn(x1) - toColumn(x0)) / steps;
      const down = (toRow(y1) - toRow(y0)) / steps;
      // Zoomed in, an edge can begin far outside. Only the steps that cross the image are taken.
      const first =
        Math.abs(across) > Math.abs(down)
          ? stepsToEnter(toColumn(x0), across, width)
          : stepsToEnter(toRow(y0), down, height);
      const last = Math.min(steps, first + Math.max(width, height));
      for (let step = first; step <= last; step++) {
        const column = Math.floor(toColumn(x0) + step * across);
        const row = Math.floor(toRow(y0) + step * down);
        if (column >= 0 && column < width && row >= 0 && row < height)
          pixels[row * width + column] = sheer[shade];
      }
    },
    dot(x, y, shade) {
      const left = Math.floor(toColumn(x) - (diameter - 1) / 2);
      const top = Math.floor(toRow(y) - (diameter - 1) / 2);
      if (!(left >= 0 && left + diameter <= width && top >= 0 && top + diameter <= height)) return;
      const corner = top * width + left;
      for (let at = 0; at < stamp.length; at++) pixels[corner + stamp[at]] = solid[shade];
    },
    finish: () => context.putImageData(image, Math.round(box.left * density), Math.round(box.top * density)),
  };
}

/** The pixels of a disc, counted from the corner of its square in an image of some width. */
function discOffsets(diameter: number, width: number): Int32Array {
  const centre = (diameter - 1) / 2;
  const cells = cross(range(diameter), range(diameter));
  const inside = cells.filter(([row, column]) => Math.hypot(row - centre, column - centre) <= diameter / 2);
  return Int32Array.from(inside, ([row, column]) => row * width + column);
}

function stepsToEnter(from: number, direction: number, length: number): number {
  return Math.max(0, Math.floor(direction > 0 ? -from : from - length));
}

function pack(hex: string, opacity: number): number {
  const channels = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
  return new Uint32Array(Uint8Array.of(...channels, opacity).buffer)[0];
}
