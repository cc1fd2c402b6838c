import { useComputed } from "@preact/signals";
import { layOutBars } from "@primlink/drawing";
import { scaleLinear } from "d3-scale";
import { useCallback, useMemo } from "preact/hooks";
import { heightScale } from "../dendrogram/height-scale.js";
import type { Focus } from "../focus.js";
import { Plot } from "../plot/plot.js";
import { type CardProps, PlotHeader } from "../plot/plot-header.js";
import { createViewport } from "../plot/viewport.js";
import { inks } from "../theme.js";
import { endOf, type IcicleFrame, paintIcicles } from "./paint-icicles.js";

const MARGINS = { left: 50, top: 14, right: 14, bottom: 10 };
const MOST_ZOOM = 500;
/** The share of the width that is left free between branches. */
const SPACING = 0.25;
const REACH = 3;

/** The condensed tree of a cut by density: each branch narrows as items leave it. */
export function CondensedCard({ exploration, children }: CardProps) {
  const { partition } = exploration;
  const viewport = useMemo(() => createViewport(MARGINS, MOST_ZOOM), []);
  const layout = useComputed(() => {
    const { condensed } = partition.value;
    if (!condensed) return { bars: [], heights: new Float64Array() };
    const { parents, exits } = condensed;
    const gap = (SPACING * exits.length) / Math.ceil(parents.length / 2);
    const laidOut = layOutBars(condensed, [...parents.keys()], { pitch: 1, gap, leastRoom: 0 });
    for (const bar of laidOut.bars) bar.exits.sort((a, b) => a - b);
    return laidOut;
  });
  const frame = useComputed((): IcicleFrame => {
    const [{ bars, heights }, box] = [layout.value, viewport.box.value];
    const x = viewport.transform.value.rescaleX(scaleLinear([0, bars[0]?.room ?? 1], [box.left, box.right]));
    // Densities differ by factors.
    return { bars, box, x, y: heightScale(heights, "log", [box.bottom, box.top]) };
  });
  const paint = useCallback(
    (context: CanvasRenderingContext2D) => paintIcicles(context, exploration, frame.value, inks.value),
    [exploration, frame],
  );
  const pick = (across: number, down: number): Focus | undefined => {
    const { bars, x, y } = frame.value;
    const found = bars.find(
      (bar) =>
        bar.cluster >= 0 &&
        Math.abs(across - x(bar.along)) <= (x(bar.size) - x(0)) / 2 + REACH &&
        down >= y(bar.top) - REACH &&
        down <= y(endOf(bar)) + REACH,
    );
    return found && { kind: "cluster", item: partition.value.membersOf(found.cluster)[0] };
  };

  return (
    <section class="card plotted" aria-label="Condensed tree">
      <PlotHeader title="Condensed tree" viewport={viewport}>
        {children}
      </PlotHeader>
      <Plot label="Condensed tree" {...{ exploration, viewport, paint, pick }} />
      <p class="caption">
        A branch is as wide as it has items at each height. The chosen ones are in colour.
      </p>
    </section>
  );
}
