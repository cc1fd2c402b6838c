import type { ReadonlySignal } from "@preact/signals";
import { ChevronsUpDown } from "lucide-preact";
import { useRef } from "preact/hooks";
import { useCutSlider } from "../cut/cut-slider.js";
import type { Exploration } from "../exploration.js";
import type { Frame } from "./frame.js";

interface CutLineProps {
  readonly exploration: Exploration;
  readonly frame: ReadonlySignal<Frame>;
}

/** The line across the dendrogram that is dragged, or moved by the keys from one merge to the next. */
export function CutLine({ exploration, frame }: CutLineProps) {
  const { tree, treeY } = frame.value;
  const { slider, dragTo } = useCutSlider(exploration, treeY, "Cut line", "vertical");
  const height = exploration.cutHeight.value;
  /** From the pointer's place on the screen to the line's on the canvas, during a drag. */
  const offset = useRef(0);
  if (height === undefined) return null;

  return (
    <div
      class="cut-line"
      style={{
        left: `${tree.left}px`,
        width: `${tree.right - tree.left}px`,
        top: `${Math.floor(treeY(height))}px`,
      }}
      {...slider}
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
