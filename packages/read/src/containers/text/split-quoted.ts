import Papa from "papaparse";
import { checkWords } from "../../limits.js";

/** The cells of a row with any quoting; "open" if a quoted cell goes on in the next line. */
export function splitQuoted(text: string, delimiter: string): string[] | "open" | "malformed" {
  checkWords(text, new RegExp(`\\u{${delimiter.charCodeAt(0).toString(16)}}`, "gu"));
  // Papa Parse sees a quote only at the very start of a cell, and allows no space after the last one.
  const tight = text.replace(/^ +"/, '"').replace(/" +$/, '"');
  for (const escapeChar of likelyEscapes(text, delimiter)) {
    const { data, errors } = Papa.parse<string[]>(tight, { delimiter, newline: "\n", escapeChar });
    if (errors.length === 0 && data.length === 1)
      return delimiter === " " ? data[0].filter(Boolean) : data[0];
    if (errors[0]?.code === "MissingQuotes") return "open";
  }
  return "malformed";
}

/** R's write.table, whose default delimiter is a space, puts a backslash before a quote. All else doubles it. */
function likelyEscapes(text: string, delimiter: string): string[] {
  if (!text.includes('\\"')) return ['"'];
  return delimiter === " " ? ["\\", '"'] : ['"', "\\"];
}
