import type { ReadonlySignal } from "@preact/signals";
import { ChevronsUpDown } from "lucide-preact";
import { useMemo, useRef } from "preact/hooks";
import { areCounts, stepHeight } from "../clusters/levels.js";
import { onKeys } from "../controls/on-keys.js";
import type { Exploration } from "../exploration.js";
import { countOf } from "../numerals.js";
import type { Frame } from "./frame.js";

interface CutLineProps {
  readonly exploration: Exploration;
  readonly frame: ReadonlySignal<Frame>;
}

/** The line across the dendrogram that is dragged, or moved by the keys from one merge to the next. */
export function CutLine({ exploration, frame }: CutLineProps) {
  const { cut, adjustCut, cutHeight, levels, partition } = exploration;
  const { maxHeight = Infinity } = exploration.tree;
  const { tree, treeY } = frame.value;
  const height = cutHeight.value;
  const isWhole = useMemo(() => areCounts(levels), [levels]);
  /** From the pointer's place on the screen to the line's on the canvas, during a drag. */
  const offset = useRef(0);
  if (height === undefined) return null;

  const moveTo = (to: number) => {
    if (to !== cut.value.height) adjustCut({ height: Math.min(to, maxHeight), k: undefined });
  };
  const dragTo = (y: number) => {
    const exact = treeY.invert(y);
    moveTo(isWhole ? Math.round(exact) : Number(exact.toPrecision(3)));
  };
  const stepBy = (steps: number) => () => moveTo(stepHeight(levels, height, steps));
  const keys = {
    ...{ ArrowUp: stepBy(1), ArrowRight: stepBy(1), ArrowDown: stepBy(-1), ArrowLeft: stepBy(-1) },
    ...{ Home: stepBy(-Infinity), End: stepBy(Infinity) },
    PageUp: () => dragTo(treeY(height) - (tree.bottom - tree.top) / 10),
    PageDown: () => dragTo(treeY(height) + (tree.bottom - tree.top) / 10),
  };

  return (
    <div
      class="cut-line"
      style={{
        left: `${tree.left}px`,
        width: `${tree.right - tree.left}px`,
        top: `${Math.floor(treeY(height))}px`,
      }}
      role="slider"
      tabIndex={0}
      aria-label="Cut line"
      aria-orientation="vertical"
      aria-valuemin={0}
      aria-valuemax={Math.max(height, levels[levels.length - 1])}
      aria-valuenow={height}
      aria-valuetext={`height ${height}, ${countOf(partition.value.count, "cluster")}`}
      onKeyDown={(event) => onKeys(event, keys)}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        offset.current = treeY(height) - event.clientY;
      }}
      onPointerMove={(event) => {
        if (event.currentTarget.hasPointerCapture(event.pointerId)) dragTo(event.clientY + offset.current);
      }}
    >
      <span>
        <ChevronsUpDown size={13} aria-hidden />
        {height}
      </span>
    </div>
  );
}
