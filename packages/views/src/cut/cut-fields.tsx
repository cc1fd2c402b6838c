import { type Cut, isCut, type OptionSpec } from "@primlink/core";
import type { ComponentChildren } from "preact";
import { Check, Choice, NumberField } from "../controls/fields.js";
import type { ViewProps } from "../exploration.js";
import { formatCount, formatNumber } from "../numerals.js";
import { METHODS, type Method, methodOf, titleOfOption } from "./methods.js";
import { openingCut } from "./opening-cut.js";

/** The kind of cut and its options. `children` are further fields. */
export function CutFields({ exploration, children }: ViewProps & { readonly children?: ComponentChildren }) {
  const { tree, levels, partition, tryCut } = exploration;
  const cut = exploration.cut.value;
  const method = methodOf(cut);
  const foreign = isCut(cut) && !method ? cut.name : undefined;
  const choose = (chosen: Method | string | undefined) => {
    if (typeof chosen === "string") return;
    tryCut(() => chosen?.make(chosen.suggest(tree.size, partition.value.count)) ?? openingCut(tree, levels));
  };
  return (
    <fieldset class="cut-fields" aria-label="Cut">
      <Choice<Method | string | undefined>
        label="Cut by"
        value={method ?? foreign}
        options={[
          [undefined, "Height or k"],
          ...METHODS.map((offered) => [offered, offered.title] as const),
          ...(foreign ? [[foreign, foreign] as const] : []),
        ]}
        onChange={choose}
      />
      {isCut(cut) ? (
        method && <MethodFields {...{ exploration, method, cut }} />
      ) : (
        <LevelFields {...{ exploration }} />
      )}
      {children}
    </fieldset>
  );
}

/** A field that is empty shows what the others imply. */
function LevelFields({ exploration: { tree, cut, adjustCut, cutHeight, partition } }: ViewProps) {
  const { height, k, minSize, noise = false } = cut.value;
  return (
    <>
      <NumberField
        label="Cut at height"
        min={0}
        value={height}
        placeholder={formatNumber(cutHeight.value ?? 0)}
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
    </>
  );
}

function MethodFields({
  exploration,
  method,
  cut,
}: ViewProps & { readonly method: Method; readonly cut: Cut }) {
  const fieldFor = (name: string, spec: OptionSpec) => {
    const value = cut.options[name];
    const field = {
      label: titleOfOption(name),
      hint: spec.description,
      onChange: (changed: unknown) =>
        exploration.tryCut(() => method.make({ ...cut.options, [name]: changed })),
    };
    if (spec.type === "boolean") return <Check key={name} {...field} value={value === true} />;
    if (spec.choices) {
      const options = spec.choices.map((choice) => [choice, titleOfOption(String(choice))] as const);
      return <Choice<unknown> key={name} {...field} value={value ?? spec.default} options={options} />;
    }
    const placeholder = String(spec.default ?? "None");
    return <NumberField key={name} {...field} min={0} value={value as number} placeholder={placeholder} />;
  };
  return Object.entries(method.make.definition.options ?? {}).map(([name, spec]) => fieldFor(name, spec));
}
