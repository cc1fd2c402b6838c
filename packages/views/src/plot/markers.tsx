import { nameOf } from "../clusters/partition.js";
import type { ViewProps } from "../exploration.js";
import type { Located } from "../focus.js";
import { ItemTags } from "../lists/tags.js";
import { countOf, formatCount, formatHeight } from "../numerals.js";
import type { Viewport } from "./viewport.js";

interface MarkersProps extends ViewProps {
  readonly viewport: Viewport;
  /** Where on the canvas something stands, if this plot shows it. */
  readonly locate: (focus: Located) => readonly [x: number, y: number] | undefined;
  /** How many more items an item's mark stands for. */
  readonly twinsOf?: (item: number) => number;
}

const TOLD_COLUMNS = 3;

/** Rings around what is selected, hovered or newly attached, and the name of the last of them. */
export function Markers({ exploration, viewport, locate, twinsOf }: MarkersProps) {
  const { tree, step, selected, hovered } = exploration;
  const { left, top, right, bottom } = viewport.box.value;
  const attached: Located | undefined =
    step.value === undefined ? undefined : { kind: "item", item: tree.order[step.value] };
  const marks = [attached ?? selected.value, hovered.value].flatMap((focus) => {
    if (focus?.kind !== "item" && focus?.kind !== "branch") return [];
    const [x, y] = locate(focus) ?? [NaN, NaN];
    return x >= left && x <= right && y >= top && y <= bottom ? [{ focus, x, y }] : [];
  });
  return marks.map(({ focus, x, y }, index) => (
    <div key={index} class="marker" style={{ left: `${x}px`, top: `${y}px` }}>
      {index === marks.length - 1 && !attached && (
        <div class="tip" data-side={2 * x > left + right ? "left" : "right"} data-below={y < top + 110}>
          <Description
            exploration={exploration}
            focus={focus}
            twins={focus.kind === "item" ? twinsOf?.(focus.item) : 0}
          />
        </div>
      )}
    </div>
  ));
}

function Description({
  exploration,
  focus,
  twins = 0,
}: ViewProps & { readonly focus: Located; readonly twins?: number }) {
  const { tree, outline, partition, described, colouredColumn } = exploration;
  if (focus.kind === "branch") {
    return (
      <>
        <b>{countOf(outline.ends[focus.slot] - outline.starts[focus.slot], "item")}</b>
        joined at {formatHeight(tree, outline.heights[focus.slot])}
      </>
    );
  }
  const { clusters, sizes } = partition.value;
  const cluster = clusters[focus.item];
  const coloured = colouredColumn.value ? [colouredColumn.value] : [];
  const columns = [...coloured, ...described.filter(({ name }) => name !== coloured[0]?.name)].filter(
    ({ texts }) => texts[focus.item],
  );
  return (
    <>
      <b>
        {tree.labelOf(focus.item)}
        <ItemTags exploration={exploration} item={focus.item} />
      </b>
      {twins > 0 && <div>and {formatCount(twins)} more at distance 0</div>}
      {cluster < 0 ? "noise" : `${nameOf(partition.value, cluster)} · ${countOf(sizes[cluster], "item")}`}
      {columns.slice(0, TOLD_COLUMNS).map(({ name, texts }) => (
        <div key={name}>
          {name}: {texts[focus.item]}
        </div>
      ))}
    </>
  );
}
