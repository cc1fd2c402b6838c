import { mixOf } from "../colouring/shades.js";
import type { Exploration } from "../exploration.js";
import { clipped } from "../plot/axes.js";
import type { Inks } from "../theme.js";
import { paintWords } from "./paint-words.js";
import type { Scene } from "./scene.js";

/** The radius, in pixels, that a pie needs. */
const LEAST_PIE = 2;

/** Draws each node of several items as a pie of their shades, and then the words that there is room for. */
export function paintNodes(
  context: CanvasRenderingContext2D,
  exploration: Exploration,
  scene: Scene,
  inks: Inks,
): void {
  const { xs, ys, items, twinsOf, radiusOf } = scene;
  if (!twinsOf) return;
  const shades = exploration.shades.value;
  clipped(context, scene.box, () => {
    context.strokeStyle = inks.paper;
    for (const item of items) {
      const radius = radiusOf(item);
      if (radius < LEAST_PIE || twinsOf(item).length === 1) continue;
      context.lineWidth = Math.min(radius / 8, 1);
      for (const { shade, from, to } of mixOf(shades, twinsOf(item))) {
        context.beginPath();
        if (to - from < 1) context.moveTo(xs[item], ys[item]);
        context.arc(xs[item], ys[item], radius, 2 * Math.PI * (from - 0.25), 2 * Math.PI * (to - 0.25));
        context.closePath();
        context.fillStyle = inks.shades[shade];
        context.fill();
        context.stroke();
      }
    }
    paintWords(context, exploration, { ...scene, twinsOf }, inks);
  });
}
