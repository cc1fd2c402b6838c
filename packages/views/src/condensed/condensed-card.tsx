import { useComputed } from "@preact/signals";
import { extent, min, ticks } from "d3-array";
import { scaleLinear, scaleLog } from "d3-scale";
import { useCallback, useMemo } from "preact/hooks";
import { type HeightScale, logTicks, withTicks } from "../dendrogram/height-scale.js";
import type { Focus } from "../focus.js";
import { Plot } from "../plot/plot.js";
import { type CardProps, PlotHeader } from "../plot/plot-header.js";
import { type Box, createViewport } from "../plot/viewport.js";
import { inks } from "../theme.js";
import { type Icicle, layOutIcicles } from "./icicle.js";
import { type IcicleFrame, paintIcicles } from "./paint-icicles.js";

const MARGINS = { left: 50, top: 14, right: 14, bottom: 10 };
const MOST_ZOOM = 500;
const MOST_DEPTH = 5;
const REACH = 3;

/** The condensed tree of a cut by density: each branch narrows as items leave it. */
export function CondensedCard({ exploration, children }: CardProps) {
  const { partition } = exploration;
  const viewport = useMemo(() => createViewport(MARGINS, MOST_ZOOM), []);
  const layout = useComputed(() => {
    const { condensed } = partition.value;
    return condensed ? layOutIcicles(condensed) : { icicles: [], width: 1 };
  });
  const frame = useComputed((): IcicleFrame => {
    const [{ icicles, width }, box] = [layout.value, viewport.box.value];
    const x = viewport.transform.value.rescaleX(scaleLinear([0, width], [box.left, box.right]));
    return { icicles, box, x, y: densityScale(icicles, box) };
  });
  const paint = useCallback(
    (context: CanvasRenderingContext2D) => paintIcicles(context, exploration, frame.value, inks.value),
    [exploration, frame],
  );
  const pick = (across: number, down: number): Focus | undefined => {
    const { icicles, x, y } = frame.value;
    const found = icicles.find(
      ({ cluster, middle, size, birth, death }) =>
        cluster >= 0 &&
        Math.abs(across - x(middle)) <= (x(size) - x(0)) / 2 + REACH &&
        down >= y(birth) - REACH &&
        down <= y(death) + REACH,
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

/**
 * Logarithmic, since densities differ by factors. It runs from a little above the first split to the densest
 * branch, but not so far below the chosen clusters that near-duplicates would squeeze them.
 */
function densityScale(icicles: readonly Icicle[], box: Box): HeightScale {
  const shown = (heights: Iterable<number>) =>
    [...heights].filter((height) => height > 0 && height < Infinity);
  const deaths = shown(icicles.map(({ death }) => death));
  const heights = deaths.length > 1 ? deaths : shown(icicles.flatMap(({ exits }) => [...exits]));
  const [densest = 1, highest = 1] = extent(heights);
  const lastBorn = min(shown(icicles.flatMap(({ isChosen, birth }) => (isChosen ? birth : [])))) ?? 0;
  const lowest = Math.max(densest, lastBorn / MOST_DEPTH);
  const margin = Math.max((highest / lowest) ** 0.06, 1.1);
  const domain = [lowest / margin, highest * margin] as const;
  const scale = scaleLog(domain, [box.bottom, box.top]).clamp(true);
  const isNarrow = domain[1] < 3 * domain[0];
  return withTicks(
    scale,
    isNarrow ? ticks(...domain, 5) : logTicks(...domain, box.bottom - box.top),
    box.top,
  );
}
