import type { OptionSpec, OptionSpecs } from "@primlink/core";
import { titleOfOption } from "../cut/methods.js";
import { Check, Choice, TextField } from "./fields.js";
import { NumberField } from "./number-field.js";

interface OptionFieldsProps {
  readonly specs: OptionSpecs;
  readonly values: Readonly<Record<string, unknown>>;
  /** It may return false, to refuse a number. A list is given as it was typed, with commas. */
  readonly onChange: (name: string, value: unknown) => unknown;
  readonly remember?: () => () => void;
}

/** A field for each option that a part of a plugin declares. */
export function OptionFields({ specs, values, onChange, remember }: OptionFieldsProps) {
  const fieldFor = (name: string, spec: OptionSpec) => {
    const value = values[name];
    const field = {
      label: titleOfOption(name),
      hint: spec.description,
      placeholder: String(spec.default ?? "None"),
      onChange: (changed: unknown) => onChange(name, changed),
    };
    if (spec.type === "boolean")
      return <Check key={name} {...field} value={(value ?? spec.default) === true} />;
    if (spec.choices) {
      const choices = spec.default === undefined ? [undefined, ...spec.choices] : spec.choices;
      const options = choices.map(
        (choice) => [choice, titleOfOption(String(choice ?? "automatic"))] as const,
      );
      return <Choice<unknown> key={name} {...field} value={value ?? spec.default} options={options} />;
    }
    if (spec.type !== "number") return <TextField key={name} {...field} value={value?.toString()} />;
    return <NumberField key={name} {...field} min={-Infinity} value={value as number} remember={remember} />;
  };
  return Object.entries(specs).map(([name, spec]) => fieldFor(name, spec));
}
