/** Text as one CSV field. Under `guard`, what a spreadsheet would run gets an apostrophe first, as in `clusters`. */
export function toCsvField(text: string, guard: boolean): string {
  const safe = guard ? text.replace(/^(?=\s*[=+\-@])/, "'") : text;
  return /[",;\t\r\n]|^\s|\s$/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** A cell of one of our own tables, without that apostrophe. */
export function unguard(text: string): string {
  return text.replace(/^'(?=\s*[=+\-@])/, "");
}
