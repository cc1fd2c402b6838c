import { type Cut, isCut } from "@primlink/core";
import type { ComponentChildren } from "preact";
import { Check, Choice } from "../controls/fields.js";
import { NumberField } from "../controls/number-field.js";
import { OptionFields } from "../controls/option-fields.js";
import type { ViewProps } from "../exploration.js";
import { formatCount } from "../numerals.js";
import { type Method, methodOf } from "./methods.js";
import { openingCut } from "./opening-cut.js";

/** The kind of cut and its options. `children` are further fields. */
export function CutFields({ exploration, children }: ViewProps & { readonly children?: ComponentChildren }) {
  const { tree, levels, methods, partition, cutHeight, tryCut } = exploration;
  const cut = exploration.wanted.value;
  const method = methodOf(cut, methods);
  const foreign = (isCut(cut) && !method && cut.name) || undefined;
  const choose = (chosen: Method | string | undefined) => {
    if (typeof chosen === "string") return;
    tryCut(
      () =>
        chosen?.make(chosen.suggest(tree.size, partition.value.count, cutHeight.value)) ??
        openingCut(tree, levels),
    );
  };
  return (
    <fieldset class="cut-fields" aria-label="Cut">
      <Choice<Method | string | undefined>
        label="Cut by"
        value={method ?? foreign}
        options={[
          [undefined, "Height or k"],
          ...methods.map((offered) => [offered, offered.title] as const),
          ...(foreign ? [[foreign, foreign] as const] : []),
        ]}
        onChange={choose}
      />
      {isCut(cut) && cut.name ? (
        method && <MethodFields {...{ exploration, method, cut }} />
      ) : (
        <LevelFields {...{ exploration }} />
      )}
      {children}
    </fieldset>
  );
}

/** A field that is empty shows what the others imply. */
function LevelFields({
  exploration: { tree, wanted, adjustCut, rememberCut, cutHeight, partition },
}: ViewProps) {
  const { height, k, minSize, noise = false } = wanted.value;
  return (
    <>
      <NumberField
        label="Cut at height"
        min={0}
        value={height}
        placeholder={String(cutHeight.value ?? "")}
        remember={rememberCut}
        onChange={(height) => adjustCut({ height, k: undefined })}
      />
      <NumberField
        label="Clusters (k)"
        min={1}
        max={tree.size}
        isWhole
        value={k}
        remember={rememberCut}
        placeholder={formatCount(partition.value.count)}
        onChange={(k) => adjustCut({ k, height: undefined })}
      />
      <NumberField
        label="Minimum size"
        min={1}
        isWhole
        value={minSize}
        remember={rememberCut}
        placeholder="1"
        onChange={(minSize) => adjustCut({ minSize })}
      />
      <Check
        label="Mark noise"
        value={noise}
        disabled={minSize === undefined}
        onChange={(noise) => adjustCut({ noise })}
      />
    </>
  );
}

function MethodFields({
  exploration,
  method,
  cut,
}: ViewProps & { readonly method: Method; readonly cut: Cut }) {
  const specs = method.make.definition.options ?? {};
  // A run's cut may have further options, such as to fill its noise, which take more than the tree.
  const own = Object.fromEntries(Object.entries(cut.options).filter(([name]) => Object.hasOwn(specs, name)));
  return (
    <OptionFields
      specs={specs}
      values={own}
      remember={exploration.rememberCut}
      onChange={(name, value) => exploration.tryCut(() => method.make({ ...own, [name]: value }))}
    />
  );
}
