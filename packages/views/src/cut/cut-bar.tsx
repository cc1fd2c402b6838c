import { Info } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { RemarkText } from "../controls/remark-text.js";
import type { ViewProps } from "../exploration.js";
import { countOf, formatCount } from "../numerals.js";
import { adviceOn, adviceOnFixed } from "./advice.js";
import { CutFields } from "./cut-fields.js";
import { describeCut } from "./methods.js";

/** What a page adds to the bar. */
export interface CutBarProps extends ViewProps {
  /** Where the tree came from. */
  readonly facts: readonly string[];
  /** Further fields of the cut. */
  readonly children?: ComponentChildren;
}

/** What is shown, and the cut as numbers. */
export function CutBar({ exploration, facts, children }: CutBarProps) {
  const { tree, cut, adjustCut, partition, refusal } = exploration;
  const { count, noise, columns } = partition.value;
  const filled = columns?.filled?.reduce((total, flag) => total + flag, 0) ?? 0;
  const { minSamples, maxHeight } = tree;
  const advice = refusal.value
    ? { text: refusal.value }
    : (adviceOn(tree, cut.value, partition.value) ?? adviceOnFixed(exploration));
  const treeFacts = [
    minSamples !== undefined && `mutual reachability, minSamples ${minSamples}`,
    maxHeight !== undefined && `built up to height ${maxHeight}`,
  ];

  return (
    <div class="cut-bar">
      <div class="summary">
        <h2 aria-live="polite">
          {countOf(count, "cluster")} <span>of {countOf(tree.size, "item")}</span>
          {noise > 0 && <span>, {formatCount(noise)} as noise</span>}
          {filled > 0 && <span>, {formatCount(filled)} filled in from noise</span>}
        </h2>
        <p>{[...facts, ...treeFacts].filter(Boolean).join(" · ")}</p>
        <p class="printed">Cut: {describeCut(cut.value)}</p>
      </div>
      <CutFields exploration={exploration}>{children}</CutFields>
      {advice && (
        <p class="advice" role="status">
          <Info size={14} aria-hidden />
          <span>
            <RemarkText text={advice.text} />
          </span>
          {advice.minSize && (
            <button type="button" class="quiet" onClick={() => adjustCut({ minSize: advice.minSize })}>
              Try a minimum size of {formatCount(advice.minSize)}
            </button>
          )}
        </p>
      )}
    </div>
  );
}
