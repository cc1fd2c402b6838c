import { type Cut, isCut, type OptionSpec } from "@primlink/core";
import type { ComponentChildren } from "preact";
import { Check, Choice } from "../controls/fields.js";
import { NumberField } from "../controls/number-field.js";
import type { ViewProps } from "../exploration.js";
import { formatCount } from "../numerals.js";
import { METHODS, type Method, methodOf, titleOfOption } from "./methods.js";
import { openingCut } from "./opening-cut.js";

/** The kind of cut and its options. `children` are further fields. */
export function CutFields({ exploration, children }: ViewProps & { readonly children?: ComponentChildren }) {
  const { tree, levels, partition, tryCut } = exploration;
  const cut = exploration.cut.value;
  const method = methodOf(cut);
  const foreign = (isCut(cut) && !method && cut.name) || undefined;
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
  exploration: { tree, cut, adjustCut, rememberCut, cutHeight, partition },
}: ViewProps) {
  const { height, k, minSize, noise = false } = cut.value;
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
  const specs = Object.entries(method.make.definition.options ?? {});
  // A run's cut may have further options, such as to fill its noise, which take more than the tree.
  const own = Object.fromEntries(
    Object.entries(cut.options).filter(([name]) => specs.some(([known]) => known === name)),
  );
  const fieldFor = (name: string, spec: OptionSpec) => {
    const value = cut.options[name];
    const field = {
      label: titleOfOption(name),
      hint: spec.description,
      onChange: (changed: unknown) => exploration.tryCut(() => method.make({ ...own, [name]: changed })),
    };
    if (spec.type === "boolean") return <Check key={name} {...field} value={value === true} />;
    if (spec.choices) {
      const options = spec.choices.map((choice) => [choice, titleOfOption(String(choice))] as const);
      return <Choice<unknown> key={name} {...field} value={value ?? spec.default} options={options} />;
    }
    const placeholder = String(spec.default ?? "None");
    return (
      <NumberField
        key={name}
        {...field}
        min={0}
        value={value as number}
        placeholder={placeholder}
        remember={exploration.rememberCut}
      />
    );
  };
  return specs.map(([name, spec]) => fieldFor(name, spec));
}
