/** Where a formula begins. A spreadsheet may trim white space before it looks for one. */
const FORMULA = /^(?=\s*[=+\-@])/;
/** Besides the comma: some spreadsheets split on semicolons or tabs, and some readers trim bare fields. */
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$/;

/** The option `guard` of every table that holds users' text. */
export const GUARD_OPTION = {
  type: "boolean",
  default: true,
  description: "Put ' before text that starts with =, +, - or @, so that a spreadsheet does not run it",
} as const;

/** Text as one field of a CSV or a TSV. Unless `guard` is false, what a spreadsheet would run gets an apostrophe first. */
export function toCsvField(text: string, { guard = true }: { readonly guard?: boolean } = {}): string {
  const guarded = guard ? text.replace(FORMULA, "'") : text;
  return NEEDS_QUOTES.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/** A cell that was read back, without that apostrophe. */
export function unguard(text: string): string {
  return text[0] === "'" && FORMULA.test(text.slice(1)) ? text.slice(1) : text;
}
