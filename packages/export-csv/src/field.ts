/** A spreadsheet may trim white space before it looks for a formula. */
const FORMULA = /^\s*[=+\-@]/;
/** Besides the comma: some spreadsheets split on semicolons or tabs, and some readers trim bare fields. */
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$/;

/** The option of every table that holds labels. */
export const GUARD = {
  type: "boolean",
  default: true,
  description: "Put ' before text that starts with =, +, - or @, so that a spreadsheet does not run it",
} as const;

/** Whether to guard text. */
export interface Guard {
  readonly guard?: boolean;
}

/** Text as one CSV field. Unless `guard` is false, what a spreadsheet would run gets an apostrophe first. */
export function toCsvField(text: string, { guard = true }: Guard = {}): string {
  const guarded = guard && FORMULA.test(text) ? `'${text}` : text;
  return NEEDS_QUOTES.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}
