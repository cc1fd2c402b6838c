import { formatCount } from "@primlink/drawing";
import type { Key } from "./key/key.js";
import { coordinates, type Point, type Sheet, type Style } from "./sheet.js";
import { shorten, widthOf } from "./text.js";

/** A symbol, as a path around its centre, and what it means. Without one, it is a heading. */
export interface Entry {
  readonly text: string;
  readonly symbol?: (centre: Point) => string;
  readonly style?: Style;
}

const SYMBOL_WIDTH = 22;
const LINE_HEIGHT = 18;

const box = (centre: Point) => `M${coordinates(centre)}m-7-4h14v8h-14Z`;

/** Says under the tree what its colours and marks mean, each on centred lines of their own. */
export function drawLegend(sheet: Sheet, lists: readonly (readonly Entry[])[]): void {
  const middle = (sheet.left + sheet.right) / 2;
  const width = Math.max(sheet.right - sheet.left, 360);
  let y = sheet.bottom;
  for (const entries of lists.flatMap((list) => wrap(list, width))) {
    y += LINE_HEIGHT;
    let x = middle - entries.reduce((total, entry) => total + measure(entry), 0) / 2;
    for (const entry of entries) {
      const { text, symbol, style = {} } = entry;
      if (symbol) sheet.path(symbol([x + SYMBOL_WIDTH / 2, y]), style);
      sheet.text(text, [x + SYMBOL_WIDTH + 2, y], { anchor: "start" });
      x += measure(entry);
    }
  }
}

export function swatch(text: string, style: Style): Entry {
  return { text, symbol: box, style };
}

/** The list for a column of metadata, if there is one. */
export function listKey(key: Key | undefined): Entry[][] {
  if (!key) return [];
  const swatches = key.classes.map(({ text, colour, size }) =>
    swatch(`${shorten(text, 40)} (${formatCount(size)})`, { fill: colour }),
  );
  return [[{ text: `${key.name}:` }, ...swatches]];
}

function measure({ text }: Entry): number {
  return SYMBOL_WIDTH + 1.1 * widthOf(text) + 8;
}

function wrap(entries: readonly Entry[], width: number): Entry[][] {
  const lines: Entry[][] = [];
  let used = Infinity;
  for (const entry of entries) {
    if (used + measure(entry) > width) used = 0;
    if (used === 0) lines.push([]);
    lines[lines.length - 1].push(entry);
    used += measure(entry);
  }
  return lines;
}
