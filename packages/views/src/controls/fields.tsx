import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";

/** What every field is given. */
export interface FieldProps<Value> {
  readonly label: string;
  /** What messages call this setting. */
  readonly flag?: string;
  /** A tooltip. */
  readonly hint?: string;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

/** A menu of values with their titles. */
export function Choice<Value>(
  props: FieldProps<Value> & { readonly options: readonly (readonly [Value, string])[] },
) {
  const { options, value, onChange } = props;
  const id = useId();
  return (
    <Field {...props} id={id}>
      <select
        id={id}
        value={options.findIndex(([option]) => option === value)}
        onChange={(event) => onChange(options[event.currentTarget.selectedIndex][0])}
      >
        {options.map(([, title], index) => (
          <option key={index} value={index}>
            {title}
          </option>
        ))}
      </select>
    </Field>
  );
}

/** A line of text, which takes effect on Enter or on leaving it. Empty is undefined. */
export function TextField(props: FieldProps<string | undefined> & { readonly placeholder: string }) {
  const id = useId();
  return (
    <Field {...props} id={id}>
      <input
        id={id}
        key={props.value}
        defaultValue={props.value}
        placeholder={props.placeholder}
        spellcheck={false}
        onChange={(event) => props.onChange(event.currentTarget.value.trim() || undefined)}
      />
    </Field>
  );
}

/** A box to tick. */
export function Check({
  label,
  flag,
  hint,
  value,
  disabled,
  onChange,
}: FieldProps<boolean> & { readonly disabled?: boolean }) {
  return (
    <div class="check" title={hint}>
      <label>
        <input
          type="checkbox"
          checked={value}
          disabled={disabled}
          onChange={(event) => onChange(event.currentTarget.checked)}
        />
        {label}
      </label>
      {flag && <code>{flag}</code>}
    </div>
  );
}

/** Some names, of which any can be ticked. They are given back in the order of `options`. */
export function Chips({
  label,
  flag,
  value,
  options,
  onChange,
}: FieldProps<readonly string[]> & { readonly options: readonly string[] }) {
  const toggle = (name: string) =>
    onChange(options.filter((option) => value.includes(option) !== (option === name)));
  return (
    <fieldset class="field" aria-label={label}>
      <span>{label}</span>
      {flag && <code>{flag}</code>}
      <div class="chips">
        {options.map((name) => (
          <label key={name} title={name}>
            <input
              type="checkbox"
              checked={value.includes(name)}
              disabled={value.length === 1 && value[0] === name}
              onChange={() => toggle(name)}
            />
            <span>{name}</span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}

/** A control under its label. */
export function Field({
  id,
  label,
  flag,
  hint,
  children,
}: {
  id: string;
  label: string;
  flag?: string;
  hint?: string;
  children: ComponentChildren;
}) {
  return (
    <div class="field" title={hint}>
      <label for={id}>{label}</label>
      {flag && <code>{flag}</code>}
      {children}
    </div>
  );
}
