import { FAINT } from "../colouring/palette.js";
import type { Exploration } from "../exploration.js";
import { formatCount, formatNumber } from "../numerals.js";
import { writeWithHalo } from "../plot/axes.js";
import type { Inks } from "../theme.js";
import type { Scene } from "./scene.js";

/** With smaller nodes than this, or more in view, the words would hide the tree. */
const LEAST_RADIUS = 5.5;
const MOST_MEASURED = 600;
const MOST_NAMED = 80;
const LONGEST_LABEL = 24;
/** The radius, in pixels, that a pie needs for its count. */
const LEAST_COUNTED = 9;
const HALF_LINE = 5.5;

/** Writes the counts of nodes, the lengths of edges and the labels, each only where it covers nothing. */
export function paintWords(
  context: CanvasRenderingContext2D,
  { tree, shades: { value: shades }, step }: Exploration,
  { xs, ys, items, edges, radius, twinsOf, radiusOf }: Required<Scene>,
  inks: Inks,
): void {
  if (radius < LEAST_RADIUS || items.length > MOST_MEASURED) return;
  // A square of about the same area stands for each node.
  const taken = items.map((item) => [xs[item], ys[item], 0.8 * radiusOf(item), 0.8 * radiusOf(item)]);
  const tryWriting = (text: string, x: number, y: number, colour: string) => {
    const half = context.measureText(text).width / 2 + 1;
    const covers = ([otherX, otherY, across, down]: number[]) =>
      Math.abs(x - otherX) < half + across && Math.abs(y - otherY) < HALF_LINE + down;
    if (taken.some(covers)) return false;
    taken.push([x, y, half, HALF_LINE]);
    // An edge that showed between the figures would hide a decimal point.
    context.fillStyle = inks.paper;
    context.fillRect(x - half, y - HALF_LINE, 2 * half, 2 * HALF_LINE);
    writeWithHalo(context, text, x, y, colour, inks);
    return true;
  };

  for (const item of items.filter((item) => radiusOf(item) > LEAST_COUNTED))
    writeWithHalo(context, formatCount(twinsOf(item).length), xs[item], ys[item], inks.strong, inks);

  for (const position of edges.filter((position) => position <= (step.value ?? Infinity))) {
    const [a, b] = [tree.order[position], tree.attachedTo[position]];
    const along = 0.5 + (radiusOf(a) - radiusOf(b)) / (2 * Math.hypot(xs[b] - xs[a], ys[b] - ys[a]));
    const [x, y] = [xs, ys].map((at) => at[a] + along * (at[b] - at[a]));
    const isFaint = shades[a] === FAINT && shades[b] === FAINT;
    tryWriting(formatNumber(tree.heights[position]), x, y, isFaint ? inks.shades[FAINT] : inks.strong);
  }

  for (const item of items.length > MOST_NAMED ? [] : items) {
    const twins = twinsOf(item);
    const named = twins.find((twin) => shades[twin] !== FAINT);
    if (named === undefined) continue;
    const label = tree.labelOf(named);
    const short = label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL)}…` : label;
    const text = twins.length > 1 ? `${short} +${formatCount(twins.length - 1)}` : short;
    const across = radiusOf(item) + context.measureText(text).width / 2 + 3;
    const down = radiusOf(item) + HALF_LINE + 2;
    const offsets = [0, down, across, 0, -across, 0, 0, -down];
    for (let at = 0; at < offsets.length; at += 2)
      if (tryWriting(text, xs[item] + offsets[at], ys[item] + offsets[at + 1], inks.text)) break;
  }
}
