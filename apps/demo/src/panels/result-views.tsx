import { isCut } from "@primlink/core";
import { Check, countOf, Explorer, NumberField } from "@primlink/views";
import { mayLeaveNoise } from "../settings.js";
import { keep, revise, reviseSoon, type Shown, settings } from "../workbench.js";

/** As a module, since the page may open no connection. */
const loadAtlas = async () => JSON.parse((await import("world-atlas/countries-50m.json?raw")).default);

/** The views of a result. */
export function ResultViews({ shown }: { readonly shown: Shown }) {
  const { exploration, scene } = shown;
  const kept = shown.settings.kept.map(({ cut }) => cut);
  return (
    <Explorer
      {...{ exploration, loadAtlas, kept }}
      projections={scene.projections}
      onKeep={keep}
      facts={describeRun(shown)}
    >
      {scene.account && settings.value?.file === shown.settings.file && <ItemFields shown={shown} />}
    </Explorer>
  );
}

/** The settings of a cut that take the items, and not only their tree. */
function ItemFields({ shown: { exploration, scene } }: { readonly shown: Shown }) {
  const { minSamples, fillNoise = false } = settings.value ?? {};
  const cut = exploration.wanted.value;
  const isOwnOption = isCut(cut) && cut.options.minSamples !== undefined;
  return (
    <>
      {(minSamples ?? scene.tree.minSamples) !== undefined && !isOwnOption && (
        <NumberField
          label="minSamples"
          hint="The neighbours, itself included, that set an item’s density. The tree is built again."
          {...{ min: 1, max: scene.account?.size, isWhole: true, value: minSamples }}
          placeholder={String(scene.tree.minSamples ?? 1)}
          onChange={(minSamples) => reviseSoon({ minSamples })}
        />
      )}
      {mayLeaveNoise(cut) && (
        <Check
          label="Fill noise"
          hint="Give each item of noise the cluster of its nearest clustered item"
          value={fillNoise}
          onChange={(isFilled) => revise({ fillNoise: isFilled || undefined, cut })}
        />
      )}
    </>
  );
}

function describeRun({ settings: { file }, scene: { tree, seconds } }: Shown): string[] {
  const facts = tree.metric ? [file.name, tree.metric] : [file.name];
  if (seconds === undefined) return facts;
  const time = seconds < 1 ? `${Math.ceil(1000 * seconds)} ms` : `${seconds.toFixed(1)} s`;
  const threads = crossOriginIsolated ? navigator.hardwareConcurrency : 1;
  return [...facts, `${tree.engine} engine, ${time}`, `${countOf(threads, "thread")} available`];
}
