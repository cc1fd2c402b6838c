import type { Signal } from "@preact/signals";

interface SegmentedProps<Value extends string> {
  readonly label: string;
  readonly value: Signal<Value>;
  /** The title of each value. */
  readonly options: Readonly<Record<Value, string>>;
}

/** A row of buttons of which one is pressed. */
export function Segmented<Value extends string>({ label, value, options }: SegmentedProps<Value>) {
  const choose = (option: Value) => () => {
    value.value = option;
  };
  return (
    <fieldset class="segmented" aria-label={label}>
      {(Object.keys(options) as Value[]).map((option) => (
        <button key={option} type="button" aria-pressed={option === value.value} onClick={choose(option)}>
          {options[option]}
        </button>
      ))}
    </fieldset>
  );
}
