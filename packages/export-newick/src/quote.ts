/** Newick's own punctuation, and the braces, equals sign, quote and backslash that NEXUS readers split on. */
const PUNCTUATION = /[\s\p{Cc}()[\]':;,{}="\\]/u;
/** What some reader takes for the end of a line or of the text: every control character but the tab, and two more. */
const BREAK = /\r\n|[^\P{Cc}\t]|[\u2028\u2029]/gu;

/**
 * A label as Newick writes it. Quotes are used sparingly, as ape keeps them as part of the name. By the
 * standard a bare underscore stands for a space, so `strict` quotes that too.
 */
export function quote(label: string, strict: boolean): string {
  const isBare = label !== "" && !PUNCTUATION.test(label) && !(strict && label.includes("_"));
  return isBare ? label : `'${label.replace(BREAK, " ").replaceAll("'", "''")}'`;
}
