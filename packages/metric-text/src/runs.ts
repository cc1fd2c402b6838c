import { PrimlinkError } from "@primlink/core";

/** The tokens of a text: every run of so many words or characters. */
export interface Runs {
  readonly unit: "words" | "characters";
  readonly length: number;
  /** Whether the text gets a space at each end, so that runs of characters tell where its words begin and end. */
  readonly isPadded?: boolean;
}

export function chooseRuns(
  metric: string,
  { words, characters }: { readonly words?: number; readonly characters?: number },
  usual: Runs,
): Runs {
  if (words !== undefined && characters !== undefined)
    throw new PrimlinkError("BAD_OPTION", `Give ${metric} words or characters, not both.`);
  const length = words ?? characters;
  if (length === undefined) return usual;
  const unit = words === undefined ? "characters" : "words";
  if (Number.isInteger(length) && length >= 1) return { ...usual, unit, length };
  const message = `The option ${unit} of ${metric} must be a whole number of at least 1, not ${length}.`;
  throw new PrimlinkError("BAD_OPTION", message);
}
