import { noItems } from "../errors.js";
import type { Context, Reading } from "../reading.js";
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
  context.format.unshift("text");
  const content = { items, metric: undefined };
  return {
    kind: "lines",
    size: items.length,
    content,
    labels: items,
    place: placeBy("line", numbers),
    extent: "",
  };
}
