import { useSignal, useSignalEffect } from "@preact/signals";
import { Pause, Play, StepBack, StepForward, X } from "lucide-preact";
import { IconButton } from "../controls/icon-button.js";
import type { Exploration } from "../exploration.js";
import { formatCount, formatHeight } from "../numerals.js";

/** The most items that can be stepped through. With more, no single step could be seen. */
export const MOST_STEPS = 2000;

/** Replays Prim's algorithm, an item at a time. */
export function Stepper({ exploration: { tree, step } }: { readonly exploration: Exploration }) {
  const last = tree.size - 1;
  const at = step.value ?? 0;
  const isPlaying = useSignal(false);
  const goTo = (position: number | undefined) => {
    step.value = position === undefined ? undefined : Math.max(0, Math.min(position, last));
  };
  useSignalEffect(() => {
    const position = step.value;
    if (!isPlaying.value || position === undefined) return undefined;
    if (position === last) isPlaying.value = false;
    const timer = setTimeout(() => goTo(position + 1), Math.max(30, Math.min(20_000 / last, 600)));
    return () => clearTimeout(timer);
  });
  const toggle = () => {
    if (at === last) goTo(0);
    isPlaying.value = !isPlaying.value;
  };

  return (
    <fieldset class="stepper" aria-label="Steps of Prim’s algorithm">
      <div class="button-row">
        <IconButton label="Previous step" icon={StepBack} onClick={() => goTo(at - 1)} />
        <IconButton
          label={isPlaying.value ? "Pause" : "Play"}
          icon={isPlaying.value ? Pause : Play}
          onClick={toggle}
        />
        <IconButton label="Next step" icon={StepForward} onClick={() => goTo(at + 1)} />
        <input
          type="range"
          aria-label="Step"
          max={last}
          value={at}
          onInput={(event) => goTo(event.currentTarget.valueAsNumber)}
        />
        <span class="figure">
          {formatCount(at)} / {formatCount(last)}
        </span>
        <IconButton label="Stop stepping" icon={X} onClick={() => goTo(undefined)} />
      </div>
      <p aria-live={isPlaying.value ? "off" : "polite"}>
        {at === 0 ? (
          <>
            Start at <b>{tree.labelOf(tree.order[0])}</b>. Each step attaches the nearest item outside the
            tree.
          </>
        ) : (
          <>
            <b>{tree.labelOf(tree.order[at])}</b> is nearest to the tree:{" "}
            {formatHeight(tree, tree.heights[at])} from <b>{tree.labelOf(tree.attachedTo[at])}</b>.
          </>
        )}
      </p>
    </fieldset>
  );
}
