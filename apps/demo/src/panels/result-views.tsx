import { countOf, Explorer, NumberField } from "@primlink/views";
import { type Result, request, revise, samplesFor } from "../workbench.js";

/** As a module, since the page may open no connection. */
const loadAtlas = async () => JSON.parse((await import("world-atlas/countries-50m.json?raw")).default);

/** The views of a result. */
export function ResultViews({ result }: { readonly result: Result }) {
  const { exploration, projections } = result;
  const wanted = samplesFor(exploration.cut.value);
  return (
    <Explorer {...{ exploration, projections, loadAtlas }} facts={describeRun(result)}>
      {wanted !== undefined && result.account && (
        <NumberField
          label="minSamples"
          hint="The neighbours, itself included, that set an item’s density. The tree is built again."
          min={1}
          max={exploration.tree.size}
          isWhole
          value={request.value?.ownSamples}
          placeholder={String(exploration.tree.minSamples ?? 1)}
          onChange={(ownSamples) => revise({ ownSamples, minSamples: ownSamples ?? wanted })}
        />
      )}
    </Explorer>
  );
}

function describeRun({ request: { file }, seconds, exploration: { tree } }: Result): string[] {
  const facts = tree.metric ? [file.name, tree.metric] : [file.name];
  if (seconds === undefined) return facts;
  const time = seconds < 1 ? `${Math.ceil(1000 * seconds)} ms` : `${seconds.toFixed(1)} s`;
  const threads = crossOriginIsolated ? navigator.hardwareConcurrency : 1;
  return [...facts, `${tree.engine} engine, ${time}`, `${countOf(threads, "thread")} available`];
}
