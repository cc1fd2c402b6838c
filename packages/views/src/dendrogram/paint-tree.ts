import { leafSlot } from "../clusters/outline.js";
import { BETWEEN, FAINT } from "../colouring/palette.js";
import type { Exploration } from "../exploration.js";
import { clipped, paintAxis } from "../plot/axes.js";
import type { Inks } from "../theme.js";
import type { Frame } from "./frame.js";

/** The cut line's handle would cover part of a tick label that is nearer than this. */
const HANDLE_REACH = 15;

/** Draws the dendrogram. A branch has its leaves' colour if they all have that one, and are in one cluster. */
export function paintTree(
  context: CanvasRenderingContext2D,
  exploration: Exploration,
  frame: Frame,
  inks: Inks,
): void {
  const { parents, heights } = exploration.outline;
  const { x, treeY, pitch, tree, branches } = frame;
  const shadeOf = branchShades(exploration);
  const width = pitch >= 7 ? 2 : 1;
  const xOf = (slot: number) => Math.floor(Math.max(-9, Math.min(x(slot / 2), tree.right + 9)));
  const yOf = (slot: number) => Math.floor(treeY(heights[slot]));
  const line = (shade: number, x0: number, y0: number, x1: number, y1: number) => {
    context.fillStyle = inks.shades[shade];
    context.fillRect(
      Math.min(x0, x1),
      Math.min(y0, y1),
      Math.abs(x1 - x0) + width,
      Math.abs(y1 - y0) + width,
    );
  };

  const cutY = treeY(exploration.cutHeight.value ?? NaN);
  const ticks = treeY.ticks.map(({ at, label }) => ({
    at,
    label: Math.abs(at - cutY) < HANDLE_REACH ? "" : label,
  }));
  paintAxis(context, "left", ticks, tree, inks);
  clipped(context, { ...tree, top: 0 }, () => {
    // Lines to leaves that crowd would merge into a block. A tint stands for them, under the larger branches.
    context.globalAlpha = 0.4;
    for (const [column, slot] of branches.twigs.entries()) {
      const at = tree.left + column;
      if (slot > 0) line(shadeOf(leafSlot(slot >> 1)), at, yOf(parents[slot]), at, tree.bottom);
    }
    context.globalAlpha = 1;
    for (const slot of branches.crossbars) {
      const parent = parents[slot];
      line(shadeOf(parent), xOf(slot), yOf(parent), xOf(parent), yOf(parent));
    }
    for (const slot of branches.stems)
      line(shadeOf(slot), xOf(slot), yOf(parents[slot]), xOf(slot), yOf(slot));
  });
}

function branchShades({
  tree: { order, size },
  outline,
  partition,
  shades,
}: Exploration): (slot: number) => number {
  const { clusters } = partition.value;
  const shadeOf = shades.value;
  const runs = new Int32Array(size);
  for (let position = 1; position < size; position++) {
    const before = order[position - 1];
    const item = order[position];
    const isSameRun =
      shadeOf[item] === shadeOf[before] && (clusters[item] === clusters[before] || shadeOf[item] === FAINT);
    runs[position] = isSameRun ? runs[position - 1] : position;
  }
  return (slot) => {
    const start = outline.starts[slot];
    return runs[outline.ends[slot] - 1] <= start ? shadeOf[order[start]] : BETWEEN;
  };
}
