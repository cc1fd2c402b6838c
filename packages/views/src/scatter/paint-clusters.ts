import { FAINT } from "../colouring/palette.js";
import type { Exploration } from "../exploration.js";
import { clipped, writeWithHalo } from "../plot/axes.js";
import { ShadedPaths } from "../plot/shaded-paths.js";
import type { Inks } from "../theme.js";
import type { Scene } from "./scene.js";

/** With more items than this in view, their own dots fill the clusters in. */
const MOST_TINTED = 2500;
const MOST_NAMED = 12;
const MOST_RINGED = 500;

/** Tints the ground around the items that share a cluster, and names the largest, so that they stand out on a map. */
export function paintGround(
  context: CanvasRenderingContext2D,
  exploration: Exploration,
  { box, xs, ys, items, radius }: Scene,
  inks: Inks,
): void {
  if (items.length > MOST_TINTED) return;
  const { clusters, sizes, names, ranked } = exploration.partition.value;
  const shades = exploration.shades.value;
  const reach = 2 * radius + 3;
  const isShown = (item: number) => sizes[clusters[item]] > 1 && shades[item] !== FAINT;
  const tints = new ShadedPaths();
  const northmost = new Map<number, number>();
  for (const item of items.filter(isShown)) {
    tints.of(shades[item]).moveTo(xs[item] + reach, ys[item]);
    tints.of(shades[item]).arc(xs[item], ys[item], reach, 0, 2 * Math.PI);
    if (!(ys[northmost.get(clusters[item]) ?? -1] < ys[item])) northmost.set(clusters[item], item);
  }
  clipped(context, box, () => {
    context.font = `600 ${context.font}`;
    const taken: number[][] = [];
    for (const cluster of ranked.filter((cluster) => northmost.has(cluster)).subarray(0, MOST_NAMED)) {
      const item = northmost.get(cluster) as number;
      const [x, y, half] = [
        xs[item],
        Math.max(ys[item] - reach - 6, box.top + 7),
        context.measureText(names[cluster]).width / 2,
      ];
      if (taken.some(([atX, atY, across]) => Math.abs(x - atX) < half + across + 3 && Math.abs(y - atY) < 12))
        continue;
      taken.push([x, y, half]);
      writeWithHalo(context, names[cluster], x, y, inks.strong, inks);
    }
    context.globalCompositeOperation = "destination-over";
    context.globalAlpha = 0.28;
    tints.fill(context, inks.shades);
  });
}

/** Rings the items that are new since the previous tree, unless the rings would hide the picture. */
export function paintNewItems(
  context: CanvasRenderingContext2D,
  { newItems, shades }: Exploration,
  { box, xs, ys, radiusOf }: Scene,
  inks: Inks,
): void {
  const isInView = (item: number) =>
    xs[item] >= box.left && xs[item] <= box.right && ys[item] >= box.top && ys[item] <= box.bottom;
  const ringed = [...newItems.value].filter((item) => isInView(item) && shades.value[item] !== FAINT);
  if (ringed.length > MOST_RINGED) return;
  clipped(context, box, () => {
    context.strokeStyle = inks.strong;
    context.lineWidth = 1;
    for (const item of ringed) {
      context.beginPath();
      context.arc(xs[item], ys[item], radiusOf(item) + 2, 0, 2 * Math.PI);
      context.stroke();
    }
  });
}
