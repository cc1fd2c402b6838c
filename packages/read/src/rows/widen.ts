type Cells = readonly (string | number | null)[];

const QUOTED_OR_VECTOR = /"[^"]*"|[[{][-+\d.eE, ]*[\]}]/g;

/** A record of delimited text with further cells, after any delimiters that trail its `width` are taken off. */
export function widenLine(record: string, cells: Cells, delimiter: string, width: number): string {
  let end = record.length;
  while (record[end - 1] === "\n" || record[end - 1] === "\r") end--;
  let body = record.slice(0, end);
  if (delimiter !== " " && body.endsWith(delimiter)) {
    let surplus = body.replace(QUOTED_OR_VECTOR, "").split(delimiter).length - width;
    for (; surplus > 0 && body.endsWith(delimiter); surplus--) body = body.slice(0, -1);
  }
  return [body, ...cells.map((cell) => toField(cell, delimiter))].join(delimiter) + record.slice(end);
}

function toField(cell: Cells[number], delimiter: string): string {
  // Between spaces, an empty cell would be no cell.
  const text = String(cell ?? (delimiter === " " ? "NA" : ""));
  return text.includes(delimiter) || /["\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A JSON object with further fields, or an array with further elements. */
export function widenJson(record: string, names: readonly string[], cells: Cells): string {
  const end = Math.max(record.lastIndexOf("}"), record.lastIndexOf("]"));
  const body = record.slice(0, end);
  const members = cells.map(
    (cell, at) => (record[end] === "}" ? `${JSON.stringify(names[at])}:` : "") + JSON.stringify(cell),
  );
  const isEmpty = "{[".includes(body.trimEnd().at(-1) ?? "");
  return `${body}${isEmpty ? "" : ","}${members.join(",")}${record.slice(end)}`;
}
