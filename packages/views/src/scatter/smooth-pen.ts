import { BETWEEN } from "../colouring/palette.js";
import { clipped } from "../plot/axes.js";
import { ShadedPaths } from "../plot/shaded-paths.js";
import type { Inks } from "../theme.js";
import type { Pen } from "./pen.js";
import type { Scene } from "./scene.js";

/** A pen for a few thousand marks: round dots, smooth lines, and dashes between clusters. */
export function smoothPen(
  context: CanvasRenderingContext2D,
  { box, radius, strength }: Pick<Scene, "box" | "radius" | "strength">,
  inks: Inks,
): Pen {
  const [lines, dashes, dots] = [new ShadedPaths(), new ShadedPaths(), new ShadedPaths()];
  return {
    line(x0, y0, x1, y1, shade) {
      const path = (shade === BETWEEN ? dashes : lines).of(shade);
      path.moveTo(x0, y0);
      path.lineTo(x1, y1);
    },
    dot(x, y, shade) {
      dots.of(shade).moveTo(x + radius, y);
      dots.of(shade).arc(x, y, radius, 0, 2 * Math.PI);
    },
    finish: () =>
      clipped(context, box, () => {
        context.lineWidth = radius > 5 ? 1.5 : 1;
        context.globalAlpha = strength;
        context.setLineDash([3, 2]);
        dashes.stroke(context, inks.shades);
        context.globalAlpha = 0.85;
        context.setLineDash([]);
        lines.stroke(context, inks.shades);
        context.globalAlpha = 1;
        dots.fill(context, inks.shades);
      }),
  };
}
