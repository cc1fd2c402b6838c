import { BETWEEN, FAINT, GREY, STRONG } from "../colouring/palette.js";
import type { Exploration } from "../exploration.js";
import type { Inks } from "../theme.js";
import { PixelPen } from "./pixel-pen.js";
import type { Scene } from "./scene.js";
import { smoothPen } from "./smooth-pen.js";

const MOST_SMOOTH_MARKS = 5000;
const MOST_ENLARGED = 300;

/** Draws the spanning tree and the items. An edge that the cut breaks is grey. */
export function paintMarks(
  context: CanvasRenderingContext2D,
  exploration: Exploration,
  scene: Scene,
  inks: Inks,
): void {
  const { order, attachedTo } = exploration.tree;
  const { xs, ys, items, edges, radius } = scene;
  const { clusters } = exploration.partition.value;
  const shades = exploration.shades.value;
  const step = exploration.step.value ?? Infinity;
  const isDense = items.length + edges.length > MOST_SMOOTH_MARKS;
  const pen = isDense ? new PixelPen(context, scene, inks) : smoothPen(context, scene, inks);

  for (const position of edges) {
    if (position > step) break;
    const a = order[position];
    const b = attachedTo[position];
    const isWithin = clusters[a] >= 0 && clusters[a] === clusters[b];
    const shade = !isWithin ? BETWEEN : shades[a] === shades[b] ? shades[a] : GREY;
    const isFaint = shades[a] === FAINT || shades[b] === FAINT;
    pen.line(xs[a], ys[a], xs[b], ys[b], position === step ? STRONG : isFaint ? FAINT : shade);
  }
  const highlight = exploration.highlight.value;
  for (const item of items)
    if (!highlight || shades[item] === FAINT) pen.dot(xs[item], ys[item], shades[item]);
  // Highlighted items go on top, also those that another item in their pixel stands for. A few get larger dots.
  const isFew = highlight !== undefined && highlight.length <= MOST_ENLARGED;
  const highlighter = isFew ? smoothPen(context, { ...scene, radius: Math.max(radius, 2.5) }, inks) : pen;
  for (const { from, to, height } of exploration.chain.value ?? [])
    if (height < Infinity) highlighter.line(xs[from], ys[from], xs[to], ys[to], STRONG);
  for (const item of highlight ?? []) highlighter.dot(xs[item], ys[item], shades[item]);
  pen.finish();
  if (isFew) highlighter.finish();
}
