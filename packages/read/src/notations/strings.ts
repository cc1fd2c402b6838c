import { DELIMITERS, isNamedAsTable } from "../containers/text/delimiter.js";
import { noItems } from "../errors.js";
import { quote } from "../phrases.js";
import type { Context, Reading } from "../reading.js";
import { toWords, warn } from "../remarks.js";
import type { Lines } from "../stream/lines.js";
import { placeBy } from "../table/table.js";

/** Reads each line that is not blank as one string, which is also its label. */
export async function readStrings(lines: Lines, context: Context): Promise<Reading> {
  const items: string[] = [];
  const numbers: number[] = [];
  let line = 0;
  let isHeaderDue = context.header === true;
  for await (const batch of lines) {
    for (const text of batch) {
      line++;
      if (text.trim() === "") continue;
      if (!isHeaderDue) {
        items.push(text.trim());
        numbers.push(line);
      }
      isHeaderDue = false;
    }
  }
  if (items.length === 0) throw noItems();
  if (!context.kind) warnOfColumns(items, context);
  context.format.unshift("text");
  const content = { items, metric: undefined };
  return {
    kind: "lines",
    size: items.length,
    content,
    labels: items,
    place: placeBy("line", numbers),
    lines: numbers,
    extent: "",
  };
}

/** Names such as "Smith, Jo" all have one comma too, so it takes more than that, or the file's ending, to make a table. */
function warnOfColumns(lines: readonly string[], context: Context): void {
  const sample = lines.slice(0, 100).map((line) => line.slice(0, 4096).replace(/"[^"]*"/g, ""));
  const isTabular = isNamedAsTable(context.name);
  const fits = (delimiter: string) => {
    const [width, other] = new Set(sample.map((line) => line.split(delimiter).length));
    return (
      other === undefined &&
      width > 1 &&
      (isTabular || (lines.length > 1 && !sample[0].includes(`${delimiter} `)))
    );
  };
  if (!Object.values(DELIMITERS).some((delimiter) => delimiter !== " " && fits(delimiter))) return;
  const text = `Each whole line was read as one string, but lines such as ${quote(lines[0])} look like a table's. To compare one column, name it with \`columns\`.`;
  const choices = [{ title: "Whole lines", options: { kind: "lines" } }];
  warn(context, "TABLE_AS_LINES", toWords({ text, choices }), choices);
}
