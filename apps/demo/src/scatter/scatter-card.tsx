import { type Signal, useComputed, useSignal, useSignalEffect } from "@preact/signals";
import { useCallback, useMemo } from "preact/hooks";
import { Segmented } from "../controls/segmented.js";
import type { Exploration, Focus } from "../exploration.js";
import { Markers } from "../plot/markers.js";
import { Plot } from "../plot/plot.js";
import { PlotHeader } from "../plot/plot-header.js";
import { createViewport } from "../plot/viewport.js";
import type { Projection } from "../projection/projection.js";
import { inks } from "../theme.js";
import { fit, frameOf } from "./frame.js";
import { paintAxes } from "./paint-axes.js";
import { paintMarks } from "./paint-marks.js";
import { createPicker } from "./pick-item.js";
import { thinEdges, thinItems } from "./thin-marks.js";

interface ScatterCardProps {
  readonly exploration: Exploration;
  readonly projections: readonly Projection[];
}

const WITH_AXES = { left: 46, top: 8, right: 14, bottom: 22 };
const WITHOUT_AXES = { left: 8, top: 4, right: 8, bottom: 4 };
const MOST_ZOOM = 20_000;

/** The items in the plane, with the minimum spanning tree drawn in. */
export function ScatterCard(props: ScatterCardProps) {
  const chosen = useSignal(props.projections[0].name);
  return <Scatter key={chosen.value} {...props} chosen={chosen} />;
}

function Scatter({
  exploration,
  projections,
  chosen,
}: ScatterCardProps & { readonly chosen: Signal<string> }) {
  const projection = projections.find(({ name }) => name === chosen.value) ?? projections[0];
  const viewport = useMemo(
    () => createViewport(projection.axes ? WITH_AXES : WITHOUT_AXES, MOST_ZOOM),
    [projection],
  );
  const fitted = useComputed(() => fit(projection, viewport.box.value));
  const scene = useComputed(() => {
    const frame = frameOf(projection, fitted.value, viewport.box.value, viewport.transform.value);
    return {
      ...frame,
      items: thinItems(frame, 0.5),
      edges: thinEdges(frame, exploration.tree, projection.isMap),
    };
  });
  const picker = useComputed(() => createPicker(scene.value));

  const paint = useCallback(
    (context: CanvasRenderingContext2D) => {
      paintMarks(context, exploration, scene.value, inks.value);
      paintAxes(context, projection, scene.value, inks.value);
    },
    [exploration, projection, scene],
  );
  const pick = (x: number, y: number): Focus | undefined => {
    const item = picker.value(x, y);
    return item === undefined ? undefined : { kind: "item", item };
  };
  const locate = (focus: Focus, { xs, ys } = scene.value) =>
    focus.kind === "branch" ? undefined : ([xs[focus.item], ys[focus.item]] as const);
  useSignalEffect(() => {
    const point = exploration.selected.value && locate(exploration.selected.value, scene.peek());
    if (point) viewport.reveal(...point);
  });

  const names = Object.fromEntries(projections.map(({ name }) => [name, name]));
  return (
    <section class="card plotted" aria-label="Spanning tree">
      <PlotHeader title="Spanning tree" viewport={viewport}>
        {projections.length > 1 && <Segmented label="Layout" value={chosen} options={names} />}
      </PlotHeader>
      <Plot label="Scatter plot" {...{ exploration, viewport, paint, pick }}>
        <Markers {...{ exploration, viewport, locate }} />
      </Plot>
      <p class="caption">{projection.caption}</p>
    </section>
  );
}
