import { toCsvField } from "@primlink/core";

export { GUARD_OPTION as GUARD, toCsvField } from "@primlink/core";

/** Whether to guard text. */
export interface Guard {
  readonly guard?: boolean;
}

/** Makes a field of some text. */
export type ToField = (text: string, guard: Guard) => string;

/** Between tabs, only a tab, a line break or a quote calls for quotes. */
export const toTsvField: ToField = (text, guard) => {
  const field = toCsvField(text, guard);
  return field[0] === '"' && !/["\t\r\n]/.test(text) ? field.slice(1, -1) : field;
};

/** For a program that splits at every delimiter, quoted or not. A comma gives way to a semicolon, the rest to spaces. */
export function bareFields(delimiter: string): ToField {
  return (text, guard) => {
    const field = toCsvField(text.replace(/[\t\r\n]+/g, " ").replaceAll(delimiter, ";"), guard);
    return field[0] === '"' ? field.slice(1, -1).replaceAll('""', '"') : field;
  };
}
