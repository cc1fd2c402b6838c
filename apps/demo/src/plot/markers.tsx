import type { Exploration, Focus } from "../exploration.js";
import { countOf, formatNumber } from "../numerals.js";
import type { Viewport } from "./viewport.js";

interface MarkersProps {
  readonly exploration: Exploration;
  readonly viewport: Viewport;
  /** Where on the canvas something stands, if this plot shows it. */
  readonly locate: (focus: Focus) => readonly [x: number, y: number] | undefined;
}

/** Rings around what is selected, hovered or newly attached, and the name of the last of them. */
export function Markers({ exploration, viewport, locate }: MarkersProps) {
  const { tree, step, selected, hovered } = exploration;
  const { left, top, right, bottom } = viewport.box.value;
  const attached: Focus | undefined =
    step.value === undefined ? undefined : { kind: "item", item: tree.order[step.value] };
  const marks = [attached ?? selected.value, hovered.value].flatMap((focus) => {
    const [x, y] = (focus && focus.kind !== "cluster" && locate(focus)) || [NaN, NaN];
    return focus && x >= left && x <= right && y >= top && y <= bottom ? [{ focus, x, y }] : [];
  });
  return marks.map(({ focus, x, y }, index) => (
    <div key={index} class="marker" style={{ left: `${x}px`, top: `${y}px` }}>
      {index === marks.length - 1 && !attached && (
        <div class="tip" data-side={2 * x > left + right ? "left" : "right"} data-below={y < top + 56}>
          <Description exploration={exploration} focus={focus} />
        </div>
      )}
    </div>
  ));
}

function Description({ exploration, focus }: { readonly exploration: Exploration; readonly focus: Focus }) {
  const { tree, outline, partition } = exploration;
  if (focus.kind === "branch") {
    return (
      <>
        <b>{countOf(outline.ends[focus.slot] - outline.starts[focus.slot], "item")}</b>
        joined at {formatNumber(outline.heights[focus.slot])}
      </>
    );
  }
  const { clusters, sizes } = partition.value;
  const cluster = clusters[focus.item];
  return (
    <>
      <b>{tree.labelOf(focus.item)}</b>
      {cluster < 0 ? "noise" : `cluster ${cluster + 1} · ${countOf(sizes[cluster], "item")}`}
    </>
  );
}
