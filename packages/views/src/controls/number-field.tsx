import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { parseNumber } from "../numerals.js";
import { Field, type FieldProps } from "./fields.js";
import { onKeys } from "./on-keys.js";

interface NumberFieldProps extends Omit<FieldProps<number | undefined>, "onChange"> {
  readonly min: number;
  readonly max?: number;
  readonly isWhole?: boolean;
  readonly placeholder?: string;
  /** It may return false, to refuse the number. */
  readonly onChange: (value: number | undefined) => unknown;
  /** Gives the way back to how things are now. By default that is to set the present value again. */
  readonly remember?: () => () => void;
}

interface Typing {
  readonly text: string;
  /** How things were before the first key of this text. */
  start?: { readonly value?: number; readonly restore?: () => void };
  isUndone?: boolean;
}

/**
 * A number with a decimal point or comma, which takes effect as it is typed. Empty is undefined. If the whole is no
 * valid number, what its first digits did is undone: "20" must not stand for 2.
 */
export function NumberField(props: NumberFieldProps) {
  const { value, min, max = Infinity, isWhole, placeholder, onChange } = props;
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const typing = useRef<Typing>({ text: "" });
  const flag = (fault: string) => input.current?.setCustomValidity(fault);
  const show = () => {
    typing.current = { text: String(value ?? "") };
    if (input.current) input.current.value = typing.current.text;
    flag("");
  };
  // What is being typed is left alone while it stands for the value: "0.50" must not be rewritten as "0.5".
  useLayoutEffect(() => {
    if (!typing.current.isUndone && parseNumber(typing.current.text, isWhole) !== value) show();
  }, [value]);

  const take = (text: string) => {
    const last = typing.current;
    const goesOn = text.startsWith(last.text) || last.text.startsWith(text);
    const start = (goesOn && last.start) || { value, restore: props.remember?.() };
    const number = parseNumber(text, isWhole);
    const isValid = number === undefined || (number >= min && number <= max);
    typing.current = { text, start };
    typing.current.isUndone = !isValid || onChange(number) === false;
    if (typing.current.isUndone && start.restore) start.restore();
    else if (typing.current.isUndone && value !== start.value) onChange(start.value);
    const range = max < Infinity ? ` from ${min} to ${max}` : min > -Infinity ? ` of at least ${min}` : "";
    flag(isValid ? "" : `Give a ${isWhole ? "whole " : ""}number${range}.`);
  };
  const stepBy = (step: number) => () => {
    const from = value ?? (parseNumber(placeholder ?? "", isWhole) || 0);
    typing.current = { text: "" };
    onChange(Math.max(min, Math.min(Number((from + step).toPrecision(15)), max)));
  };
  const confirm = () => {
    input.current?.reportValidity();
    typing.current.start = undefined;
  };

  return (
    <Field {...props} id={id}>
      <input
        {...{ id, placeholder }}
        ref={input}
        inputMode={isWhole ? "numeric" : "decimal"}
        autocomplete="off"
        onInput={(event) => take(event.currentTarget.value)}
        onKeyDown={(event) => onKeys(event, { Enter: confirm, ArrowUp: stepBy(1), ArrowDown: stepBy(-1) })}
        onBlur={show}
      />
    </Field>
  );
}
