import { FAINT } from "../colouring/palette.js";
import { mixOf } from "../colouring/shades.js";
import type { Exploration } from "../exploration.js";
import { formatCount, formatNumber } from "../numerals.js";
import { clipped } from "../plot/axes.js";
import type { Inks } from "../theme.js";
import type { Scene } from "./scene.js";

/** With more nodes in view than these, the words would hide the tree. */
const MOST_MEASURED = 220;
const MOST_NAMED = 45;
const LEAST_PIE = 2;

/** Draws each node of several items as a pie of their shades and, once there is room, the distances and labels. */
export function paintNodes(
  context: CanvasRenderingContext2D,
  exploration: Exploration,
  scene: Scene,
  inks: Inks,
) {
  const { xs, ys, items, twinsOf, radiusOf } = scene;
  if (!twinsOf) return;
  const { tree } = exploration;
  const shades = exploration.shades.value;
  const write = (text: string, x: number, y: number, colour: string) => {
    context.lineWidth = 3;
    context.strokeText(text, x, y);
    context.fillStyle = colour;
    context.fillText(text, x, y);
  };

  clipped(context, scene.box, () => {
    Object.assign(context, {
      strokeStyle: inks.paper,
      textAlign: "center",
      textBaseline: "middle",
      lineJoin: "round",
    });
    for (const item of items) {
      const [twins, radius] = [twinsOf(item), radiusOf(item)];
      if (twins.length === 1 || radius < LEAST_PIE) continue;
      for (const { shade, from, to } of mixOf(shades, twins)) {
        context.beginPath();
        if (to - from < 1) context.moveTo(xs[item], ys[item]);
        context.arc(xs[item], ys[item], radius, 2 * Math.PI * (from - 0.25), 2 * Math.PI * (to - 0.25));
        context.closePath();
        context.fillStyle = inks.shades[shade];
        context.fill();
        context.lineWidth = Math.min(radius / 8, 1);
        context.stroke();
      }
      if (radius > 9) write(formatCount(twins.length), xs[item], ys[item] + 0.5, inks.strong);
    }
    if (items.length > MOST_MEASURED) return;

    const step = exploration.step.value ?? Infinity;
    for (const position of scene.edges) {
      const [a, b] = [tree.order[position], tree.attachedTo[position]];
      const text = formatNumber(tree.heights[position]);
      const length = Math.hypot(xs[b] - xs[a], ys[b] - ys[a]);
      const free = length - radiusOf(a) - radiusOf(b);
      if (position > step || free < 3 + 6 * text.length) continue;
      const along = (radiusOf(a) + free / 2) / length;
      const isFaint = shades[a] === FAINT && shades[b] === FAINT;
      const colour = isFaint ? inks.shades[FAINT] : inks.strong;
      write(text, xs[a] + along * (xs[b] - xs[a]), ys[a] + along * (ys[b] - ys[a]), colour);
    }
    if (items.length > MOST_NAMED) return;

    for (const item of items) {
      const label = tree.labelOf(item);
      const text =
        (label.length > 24 ? `${label.slice(0, 23)}…` : label) + (twinsOf(item).length > 1 ? ", …" : "");
      if (shades[item] !== FAINT) write(text, xs[item], ys[item] + radiusOf(item) + 8, inks.text);
    }
  });
}
