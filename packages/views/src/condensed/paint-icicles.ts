import type { Bar } from "@primlink/drawing";
import { bisectRight, greatest, range } from "d3-array";
import type { ScaleLinear } from "d3-scale";
import { BETWEEN, FAINT } from "../colouring/palette.js";
import { mixOf } from "../colouring/shades.js";
import type { HeightScale } from "../dendrogram/height-scale.js";
import type { Exploration } from "../exploration.js";
import { clipped, paintAxis, writeWithHalo } from "../plot/axes.js";
import type { Box } from "../plot/viewport.js";
import type { Inks } from "../theme.js";

/** Where the condensed tree goes on its canvas. */
export interface IcicleFrame {
  /** The exits of each are sorted. */
  readonly bars: readonly Bar[];
  readonly box: Box;
  readonly x: ScaleLinear<number, number>;
  readonly y: HeightScale;
}

/** The width, in pixels, that a cluster needs for its name. */
const LEAST_NAMED = 12;

/** Draws each branch as wide as it has items. A chosen cluster is in full colour and named; its parts are paler. */
export function paintIcicles(
  context: CanvasRenderingContext2D,
  exploration: Exploration,
  { bars, box, x, y }: IcicleFrame,
  inks: Inks,
): void {
  const { names } = exploration.partition.value;
  const shadeOf = clusterShades(exploration);
  const unit = x(1) - x(0);
  paintAxis(context, "left", y.ticks, box, inks);
  clipped(context, { ...box, top: 0 }, () => {
    for (const bar of bars) {
      const { size, exits, children, cluster, isChosen } = bar;
      const [middle, top, end] = [x(bar.along), y(bar.top), endOf(bar)];
      const bottom = Math.max(y(end), top + 1);
      const [first, last] = [children[0], children.at(-1)].map((child) => x((child ?? bar).along));
      context.fillStyle = inks.shades[BETWEEN];
      context.fillRect(first, y(end) - 0.5, last - first, 1);

      const rows = [...range(top, bottom, 1), bottom];
      const widthAt = (height: number) => size - exits.length + bisectRight(exits, Math.max(height, end));
      const halves = rows.map((row) => Math.max(0.5, (unit * widthAt(y.invert(row))) / 2));
      context.beginPath();
      for (const [at, row] of rows.entries()) context.lineTo(middle - halves[at], row);
      for (const [at, row] of [...rows.entries()].reverse()) context.lineTo(middle + halves[at], row);
      context.fillStyle = inks.shades[cluster < 0 ? BETWEEN : shadeOf(cluster)];
      context.globalAlpha = isChosen ? 1 : 0.45;
      context.fill();
      context.globalAlpha = 1;
      if (isChosen && unit * size >= LEAST_NAMED)
        writeWithHalo(context, names[cluster], middle, top - 8, inks.strong, inks);
    }
  });
}

/** The height at which a bar splits, or its last items leave. */
export function endOf({ children, exits }: Bar): number {
  return children[0]?.top ?? exits[0];
}

/** A cluster has the shade of most of its items, or of those that are highlighted. */
function clusterShades({ partition, shades }: Exploration): (cluster: number) => number {
  const known: number[] = [];
  return (cluster) => {
    const mix = () =>
      mixOf(shades.value, partition.value.membersOf(cluster)).filter(({ shade }) => shade !== FAINT);
    known[cluster] ??= greatest(mix(), ({ from, to }) => to - from)?.shade ?? FAINT;
    return known[cluster];
  };
}
