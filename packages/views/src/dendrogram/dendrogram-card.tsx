import { type ReadonlySignal, useComputed, useSignalEffect } from "@preact/signals";
import { isCut } from "@primlink/core";
import { extent } from "d3-array";
import { Footprints } from "lucide-preact";
import { useCallback, useMemo } from "preact/hooks";
import { Segmented } from "../controls/segmented.js";
import type { Exploration } from "../exploration.js";
import type { Located } from "../focus.js";
import { Markers } from "../plot/markers.js";
import { Plot } from "../plot/plot.js";
import { type CardProps, PlotHeader } from "../plot/plot-header.js";
import { createViewport } from "../plot/viewport.js";
import { inks } from "../theme.js";
import { CutLine } from "./cut-line.js";
import { type Frame, frameOf } from "./frame.js";
import { paintBars } from "./paint-bars.js";
import { paintLabels } from "./paint-labels.js";
import { paintTree } from "./paint-tree.js";
import { pickNode } from "./pick-node.js";
import { MOST_STEPS, Stepper } from "./stepper.js";

const MARGINS = { left: 50, top: 14, right: 14, bottom: 14 };
const FEWEST_LEAVES_IN_VIEW = 8;

/** The dendrogram with its cut line, above the bars of Prim's order. */
export function DendrogramCard({ exploration, children }: CardProps) {
  const { tree, outline, positions, selected, framed, step, spacing } = exploration;
  const viewport = useMemo(
    () => createViewport(MARGINS, Math.max(1, tree.size / FEWEST_LEAVES_IN_VIEW)),
    [tree],
  );
  const frame = useComputed(() =>
    frameOf(exploration, viewport.box.value, viewport.transform.value, spacing.value),
  );
  const isStepping = useComputed(() => step.value !== undefined);

  const paint = useCallback(
    (context: CanvasRenderingContext2D) => {
      for (const paintPart of [paintTree, paintLabels, paintBars])
        paintPart(context, exploration, frame.value, inks.value);
    },
    [exploration, frame],
  );
  const locate = (focus: Located, { x, treeY } = frame.value) =>
    focus.kind === "branch"
      ? ([x(focus.slot / 2), treeY(outline.heights[focus.slot])] as const)
      : ([x(positions[focus.item] + 0.5), treeY(0)] as const);
  useSignalEffect(() => {
    const focus = selected.value;
    if (focus && focus.kind !== "shade" && focus.kind !== "clusters")
      viewport.reveal(...locate(focus, frame.peek()));
  });
  useSignalEffect(() => {
    const [first, last] = extent(framed.value?.items ?? [], (item) => positions[item]);
    const { x, tree } = frame.peek();
    if (first !== undefined)
      viewport.zoomTo({ left: x(first), right: x(last + 1), top: tree.top, bottom: tree.top });
  });

  return (
    <section class="card plotted" aria-label="Dendrogram">
      <PlotHeader title="Dendrogram" viewport={viewport}>
        {children}
        <Segmented label="Height axis" value={spacing} options={{ linear: "Linear", log: "Log" }} />
      </PlotHeader>
      <Plot
        label="Dendrogram"
        {...{ exploration, viewport, paint }}
        pick={(x, y) => pickNode(exploration, frame.value, x, y)}
      >
        <CutLine {...{ exploration, frame }} />
        <BarsHeading {...{ exploration, frame }} />
        <Markers {...{ exploration, viewport, locate }} />
      </Plot>
      {isStepping.value && <Stepper exploration={exploration} />}
    </section>
  );
}

function BarsHeading({
  exploration,
  frame,
}: {
  readonly exploration: Exploration;
  readonly frame: ReadonlySignal<Frame>;
}) {
  const { tree, step, cut } = exploration;
  const toggle = () => {
    step.value = step.value === undefined ? 0 : undefined;
  };
  return (
    <div class="bars-heading" style={{ top: `${frame.value.bars.top}px` }}>
      <h3>Prim’s order</h3>
      <p>
        {isCut(cut.value) || (cut.value.minSize ?? 1) > 1
          ? "The edge that attached each item"
          : "Each cluster is a run of bars under the cut"}
      </p>
      {tree.size > 1 && tree.size <= MOST_STEPS && (
        <button type="button" class="quiet" aria-pressed={step.value !== undefined} onClick={toggle}>
          <Footprints size={14} aria-hidden />
          Step through
        </button>
      )}
    </div>
  );
}
