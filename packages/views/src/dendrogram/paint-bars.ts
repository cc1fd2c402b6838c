import { BETWEEN, FAINT } from "../colouring/palette.js";
import type { Exploration } from "../exploration.js";
import { clipped, paintAxis } from "../plot/axes.js";
import type { Inks } from "../theme.js";
import { BAND, type Frame, visiblePositions } from "./frame.js";

/** Draws the edge that attached each item as a bar, in Prim's order, and the band of colours under the leaves. */
export function paintBars(
  context: CanvasRenderingContext2D,
  exploration: Exploration,
  frame: Frame,
  inks: Inks,
): void {
  const { order, heights, size } = exploration.tree;
  const { x, pitch, tree, bars, barY } = frame;
  const shades = exploration.shades.value;
  const cutHeight = exploration.cutHeight.value;
  const [start, end] = visiblePositions(frame, size);
  const stride = Math.max(1, Math.floor(1 / pitch));
  const gap = pitch >= 12 ? 2 : pitch >= 3 ? 1 : 0;

  paintAxis(context, "left", barY.ticks, bars, inks);
  clipped(context, { ...bars, top: tree.bottom }, () => {
    for (let first = start - (start % stride); first < end; first += stride) {
      // Of the positions that share a pixel, the tallest gives the bar and a highlighted one the colour.
      let tallest = 0;
      let shade = FAINT;
      for (let position = first; position < Math.min(first + stride, size); position++) {
        tallest = Math.max(tallest, heights[position]);
        if (shade === FAINT) shade = shades[order[position]];
      }
      const left = Math.floor(x(first));
      const width = Math.max(1, Math.floor(x(first + stride)) - left);
      const top = Math.min(Math.floor(barY(tallest)), bars.bottom - 1);
      context.fillStyle = inks.shades[shade];
      context.fillRect(left, tree.bottom, width, BAND);
      context.fillRect(left + gap / 2, top, width - gap, bars.bottom - top);
    }
    if (cutHeight === undefined) return;
    context.strokeStyle = inks.shades[BETWEEN];
    context.setLineDash([4, 3]);
    const cutY = Math.floor(barY(cutHeight)) + 0.5;
    context.stroke(new Path2D(`M${bars.left},${cutY}H${bars.right}`));
  });
}
