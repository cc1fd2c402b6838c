import type { Member } from "@primlink/containers/zip";
import { PrimlinkError, type ReadContext } from "@primlink/core";

/** The start of a cell's value: a number, the index of a shared string, or a string in place. */
const VALUE = /<(?:\w+:)?(?:v>[^<]|is>)/g;
/** A cell that has contents, and its column and row. An empty one may carry a style, and lie anywhere. */
const FILLED_CELL = /<(?:\w+:)?c\b[^<>]*?\br="([A-Z]{1,3})(\d+)"[^<>]*(?<!\/)>(?!<\/)/g;
/** A cell that has a formula and no result. One whose result is an empty text says t="str". */
const UNCALCULATED =
  /\br="([A-Z]+\d+)"(?![^<>]*t="str")[^<>]*><(?:\w+:)?f\b[^<>]*(?:\/>|>[^<]*<\/(?:\w+:)?f>)(?!\s*<(?:\w+:)?v>[^<])/;
const ERROR_TYPE = /(?<=<(?:\w+:)?c\b[^<>]{0,80}\bt=")e"/g;
/** The library keeps a slot for every cell up to the last, empty or not. This many take about 400 MB. */
const MOST_CELLS = 50_000_000;

/** Whether a sheet has more than a lone note or title. Only its beginning is unpacked, unless it is empty. */
export async function holdsData({ bytes }: Member): Promise<boolean> {
  const decoder = new TextDecoder();
  let [count, rest] = [0, ""];
  for await (const chunk of bytes()) {
    const text = rest + decoder.decode(chunk, { stream: true });
    const end = Math.max(text.lastIndexOf("<"), text.length - 100);
    count += text.slice(0, end).match(VALUE)?.length ?? 0;
    if (count > 1) return true;
    rest = text.slice(end);
  }
  return false;
}

/** A sheet's XML, checked for what the library would pass over in silence or would run out of memory on. */
export function prepareSheet(xml: string, { warn }: ReadContext): string {
  checkExtent(xml);
  const [, cell] = UNCALCULATED.exec(xml) ?? [];
  if (cell) {
    warn(
      `The formula in ${cell} has no saved result, so it and any like it are read as empty. Open the workbook in a spreadsheet program and save it.`,
    );
  }
  // The library reads #DIV/0! as an empty cell. As text, it is refused or counted as missing, as in a CSV file.
  return xml.includes('t="e"') ? xml.replace(ERROR_TYPE, 'str"') : xml;
}

function checkExtent(xml: string): void {
  let [lastColumn, lastRow] = ["", 0];
  for (const [, column, row] of xml.matchAll(FILLED_CELL)) {
    if (column.length > lastColumn.length || (column.length === lastColumn.length && column > lastColumn))
      lastColumn = column;
    lastRow = Math.max(lastRow, Number(row));
  }
  const columns = [...lastColumn].reduce(
    (number, letter) => 26 * number + Number.parseInt(letter, 36) - 9,
    0,
  );
  if (lastRow * columns > MOST_CELLS || lastRow > 2 ** 22) {
    const message = `The sheet reaches to column ${lastColumn} and row ${lastRow}, which is too many cells. Delete any stray ones far from the table, or save it as CSV.`;
    throw new PrimlinkError("TOO_LARGE", message);
  }
}
