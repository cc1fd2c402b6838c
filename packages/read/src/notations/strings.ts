import { DELIMITERS, isNamedAsTable } from "../containers/text/delimiter.js";
import { noItems } from "../errors.js";
import { fold, quote } from "../phrases.js";
import type { Context, Reading } from "../reading.js";
import { doubt, toWords, warn } from "../remarks.js";
import type { Lines } from "../stream/lines.js";
import { isBodyName, isTextName } from "../table/names.js";
import { placeBy } from "../table/table.js";

/** Whether a metric of strings is to get whole lines. A name such as .csv, or an option about columns, says otherwise. */
export function holdsLines(head: string, context: Context): boolean {
  const { takes, columns, label, exclude, truth, transpose, name, like } = context;
  if (takes !== "strings" || columns || label || exclude || transpose) return false;
  if (like) return like.kind === "lines";
  return (
    !isNamedAsTable(name) &&
    !(
      truth !== undefined &&
      head
        .slice(0, head.indexOf("\n"))
        .split(/[,;\t|]/)
        .some((cell) => fold(cell) === fold(truth))
    )
  );
}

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
  if (context.header === undefined && (isBodyName(items[0]) || /^(name|title|address)$/i.test(items[0]))) {
    const text = `The first line, ${quote(items[0])}, was read as an item.`;
    doubt(context, "HEADER_AS_ITEM", { text, choices: [{ title: "A header", options: { header: true } }] });
  }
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

/** Names such as "Smith, Jo" all have one comma too, so it takes more than that, to make a table. */
function warnOfColumns(lines: readonly string[], context: Context): void {
  const sample = lines.slice(0, 100).map((line) => line.slice(0, 4096).replace(/"[^"]*"/g, ""));
  const fits = (delimiter: string) => {
    const names = sample[0].split(delimiter);
    if (names.length < 2 || lines.length < 2 || sample[0].includes(`${delimiter} `)) return false;
    return names.some(isTextName) || sample.every((line) => line.split(delimiter).length === names.length);
  };
  if (!Object.values(DELIMITERS).some((delimiter) => delimiter !== " " && fits(delimiter))) return;
  const text = `Each whole line was read as one string, but lines such as ${quote(lines[0])} look like a table's. To compare one column, name it with \`columns\`.`;
  const choices = [{ title: "Whole lines", options: { kind: "lines" } }];
  warn(context, "TABLE_AS_LINES", toWords({ text, choices }), choices);
}
