import { Info } from "lucide-preact";
import { adviceOn } from "../clusters/advice.js";
import { Check, NumberField } from "../controls/fields.js";
import { countOf, formatCount, formatNumber } from "../numerals.js";
import type { Result } from "../workbench.js";

/** What is shown, and the cut as numbers. A field that is empty shows what the others imply. */
export function CutBar({ result }: { readonly result: Result }) {
  const { tree, cut, adjustCut, cutHeight, partition } = result.exploration;
  const { height, k, minSize, noise = false } = cut.value;
  const advice = adviceOn(tree, cut.value, partition.value);

  return (
    <div class="cut-bar">
      <div class="summary">
        <h2 aria-live="polite">
          {countOf(partition.value.count, "cluster")} <span>of {countOf(tree.size, "item")}</span>
        </h2>
        <p>{describeRun(result)}</p>
      </div>
      <fieldset aria-label="Cut">
        <NumberField
          label="Cut at height"
          min={0}
          value={height}
          placeholder={formatNumber(cutHeight.value)}
          onChange={(height) => adjustCut({ height, k: undefined })}
        />
        <NumberField
          label="Clusters (k)"
          min={1}
          max={tree.size}
          isWhole
          value={k}
          placeholder={formatCount(partition.value.count)}
          onChange={(k) => adjustCut({ k, height: undefined })}
        />
        <NumberField
          label="Minimum size"
          min={1}
          isWhole
          value={minSize}
          placeholder="1"
          onChange={(minSize) => adjustCut({ minSize })}
        />
        <Check
          label="Mark noise"
          value={noise}
          disabled={minSize === undefined}
          onChange={(noise) => adjustCut({ noise })}
        />
      </fieldset>
      {advice && (
        <p class="advice" role="status">
          <Info size={14} aria-hidden />
          {advice.text}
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

function describeRun({ request: { file, measure }, seconds, exploration: { tree } }: Result): string {
  const metric = measure && measure.kind !== "named" ? `${measure.kind} metric` : tree.metric;
  const facts = metric ? [file.name, metric] : [file.name];
  if (seconds !== undefined) {
    const time = seconds < 1 ? `${Math.ceil(1000 * seconds)} ms` : `${seconds.toFixed(1)} s`;
    const threads = crossOriginIsolated ? navigator.hardwareConcurrency : 1;
    facts.push(`${tree.engine} engine, ${time}`, `${countOf(threads, "thread")} available`);
  }
  return facts.join(" · ");
}
