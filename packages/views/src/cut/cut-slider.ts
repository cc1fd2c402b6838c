import { useMemo } from "preact/hooks";
import { areCounts, stepHeight } from "../clusters/levels.js";
import { onKeys } from "../controls/on-keys.js";
import type { HeightScale } from "../dendrogram/height-scale.js";
import type { Exploration } from "../exploration.js";
import { countOf } from "../numerals.js";

/** Makes an element on an axis the cut's slider: the keys move it from merge to merge, and `dragTo` to a place. */
export function useCutSlider(
  exploration: Exploration,
  scale: HeightScale,
  label: string,
  orientation: "vertical" | "horizontal",
) {
  const { cut, adjustCut, cutHeight, levels, partition, tree } = exploration;
  const height = cutHeight.value ?? 0;
  const highest = levels[levels.length - 1];
  const isWhole = useMemo(() => areCounts(levels), [levels]);
  const moveTo = (to: number) => {
    if (to !== cut.value.height)
      adjustCut({ height: Math.min(to, tree.maxHeight ?? Infinity), k: undefined });
  };
  const dragTo = (place: number) => {
    const exact = scale.invert(place);
    moveTo(isWhole ? Math.round(exact) : Number(exact.toPrecision(3)));
  };
  const stepBy = (steps: number) => () => moveTo(stepHeight(levels, height, steps));
  const leapBy = (share: number) => () => dragTo(scale(height) + share * (scale(highest) - scale(0)));
  const keys = {
    ...{ ArrowUp: stepBy(1), ArrowRight: stepBy(1), ArrowDown: stepBy(-1), ArrowLeft: stepBy(-1) },
    ...{ Home: stepBy(-Infinity), End: stepBy(Infinity), PageUp: leapBy(0.1), PageDown: leapBy(-0.1) },
  };
  const slider = {
    role: "slider",
    tabIndex: 0,
    "aria-label": label,
    "aria-orientation": orientation,
    "aria-valuemin": 0,
    "aria-valuemax": Math.max(height, highest),
    "aria-valuenow": height,
    "aria-valuetext": `height ${height}, ${countOf(partition.value.count, "cluster")}`,
    onKeyDown: (event: KeyboardEvent) => onKeys(event, keys),
  } as const;
  return { slider, dragTo };
}
