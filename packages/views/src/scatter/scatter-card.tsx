import { type Signal, useComputed, useSignal, useSignalEffect } from "@preact/signals";
import { extent } from "d3-array";
import { useCallback, useEffect, useMemo } from "preact/hooks";
import { groupItems } from "../clusters/groups.js";
import { Segmented } from "../controls/segmented.js";
import type { ViewProps } from "../exploration.js";
import { type Focus, itemOf } from "../focus.js";
import { type Atlas, type Outlines, outlinesOf } from "../map/atlas.js";
import { paintWorld } from "../map/paint-world.js";
import { Markers } from "../plot/markers.js";
import { density, Plot } from "../plot/plot.js";
import { PlotHeader } from "../plot/plot-header.js";
import { createViewport } from "../plot/viewport.js";
import type { Projection } from "../projection/projection.js";
import { inks } from "../theme.js";
import { fit, frameOf } from "./frame.js";
import { paintAxes } from "./paint-axes.js";
import { paintGround, paintNewItems } from "./paint-clusters.js";
import { paintMarks } from "./paint-marks.js";
import { paintNodes } from "./paint-nodes.js";
import { pickItem } from "./pick-item.js";
import { sceneOf } from "./scene.js";

/** The ways to show the items in the plane. */
export interface ScatterCardProps extends ViewProps {
  /** The most telling first. */
  readonly projections: readonly Projection[];
  /** It is called when a map is first shown. */
  readonly loadAtlas?: () => Promise<Atlas>;
}

const WITH_AXES = { left: 46, top: 8, right: 14, bottom: 22 };
const WITHOUT_AXES = { left: 8, top: 4, right: 8, bottom: 4 };
const MOST_ZOOM = 20_000;

/** The items in the plane, with the minimum spanning tree drawn in. */
export function ScatterCard(props: ScatterCardProps) {
  const chosen = useSignal(props.projections[0].name);
  return <Scatter key={chosen.value} {...props} chosen={chosen} />;
}

function Scatter(props: ScatterCardProps & { readonly chosen: Signal<string> }) {
  const { exploration, projections, loadAtlas, chosen } = props;
  const projection = projections.find(({ name }) => name === chosen.value) ?? projections[0];
  const viewport = useMemo(
    () => createViewport(projection.axes ? WITH_AXES : WITHOUT_AXES, MOST_ZOOM),
    [projection],
  );
  const merged = useMemo(() => projection.nodes && groupItems(projection.nodes), [projection]);
  const fitted = useComputed(() => fit(projection, viewport.box.value));
  const scene = useComputed(() => {
    const frame = frameOf(projection, fitted.value, viewport.box.value, viewport.transform.value);
    return sceneOf(frame, exploration.tree, projection, merged);
  });

  const outlines = useSignal<Outlines>();
  useEffect(() => {
    if (!projection.isMap) return;
    loadAtlas?.().then((atlas) => {
      outlines.value = outlinesOf(atlas);
    });
  }, [projection]);
  const world = useComputed(
    () => outlines.value && paintWorld(scene.value, outlines.value, inks.value, density()),
  );

  const paint = useCallback(
    (context: CanvasRenderingContext2D) => {
      paintMarks(context, exploration, scene.value, inks.value);
      paintNodes(context, exploration, scene.value, inks.value);
      paintNewItems(context, exploration, scene.value, inks.value);
      if (projection.isMap) paintGround(context, exploration, scene.value, inks.value);
      paintAxes(context, projection, scene.value, inks.value);
      context.resetTransform();
      context.globalCompositeOperation = "destination-over";
      if (world.value) context.drawImage(world.value, 0, 0);
    },
    [exploration, projection, scene, world],
  );
  const pick = (x: number, y: number): Focus | undefined => {
    const item = pickItem(scene.value, x, y, scene.value.radiusOf);
    return item === undefined ? undefined : { kind: "item", item };
  };
  const locate = (focus: Focus | undefined, { xs, ys } = scene.value) => {
    const item = itemOf(focus);
    return item === undefined ? undefined : ([xs[item], ys[item]] as const);
  };
  useSignalEffect(() => {
    const point = locate(exploration.selected.value, scene.peek());
    if (point) viewport.reveal(...point);
  });
  useSignalEffect(() => {
    const { xs, ys } = scene.peek();
    const items = exploration.framed.value?.items;
    if (!items) return;
    const [[left = 0, right = 0], [top = 0, bottom = 0]] = [xs, ys].map((at) =>
      extent(items, (item) => at[item]),
    );
    viewport.zoomTo({ left, top, right, bottom });
  });

  const twinsOf = (item: number) => (scene.peek().twinsOf?.(item).length ?? 1) - 1;
  const names = Object.fromEntries(projections.map(({ name }) => [name, name]));
  return (
    <section class="card plotted" aria-label="Spanning tree">
      <PlotHeader title="Spanning tree" viewport={viewport}>
        {projections.length > 1 && <Segmented label="Layout" value={chosen} options={names} />}
      </PlotHeader>
      <Plot label="Scatter plot" {...{ exploration, viewport, paint, pick }}>
        <Markers {...{ exploration, viewport, locate, twinsOf }} />
      </Plot>
      <p class="caption">
        {projection.caption}
        {exploration.newItems.value.size > 0 && " New items are ringed."}
      </p>
    </section>
  );
}
