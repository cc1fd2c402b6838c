import type { Figure } from "./arrange.js";
import { GREY, PALETTE } from "./colours.js";
import { describeCut } from "./describe.js";
import { shedStyle, wedgeStyle } from "./draw-branches.js";
import { CUT_DOT, CUT_LINE, dot } from "./draw-cuts.js";
import { coordinates, type Point, type Sheet, type Style } from "./sheet.js";
import { counted, grouped, widthOf } from "./text.js";

/** A symbol, as a path around its centre, and what it means. */
interface Entry {
  readonly text: string;
  readonly symbol: (centre: Point) => string;
  readonly style: Style;
}

const SYMBOL_WIDTH = 22;
const LINE_HEIGHT = 18;

const box = (centre: Point) => `M${coordinates(centre)}m-7-4h14v8h-14Z`;
const triangle = (centre: Point) => `M${coordinates(centre)}m0-5l5 10h-10Z`;
const bar = (centre: Point) => `M${coordinates(centre)}m0-6v12`;
const dash = (centre: Point) => `M${coordinates(centre)}m-7 0h14`;

/** Says under the tree what its colours and marks mean, each on centred lines of their own. */
export function drawLegend(sheet: Sheet, figure: Figure): void {
  const middle = (sheet.left + sheet.right) / 2;
  const width = Math.max(sheet.right - sheet.left, 360);
  let y = sheet.bottom;
  for (const entries of [listColours(figure), listMarks(figure)].flatMap((list) => wrap(list, width))) {
    y += LINE_HEIGHT;
    let x = middle - entries.reduce((total, entry) => total + measure(entry), 0) / 2;
    for (const entry of entries) {
      sheet.path(entry.symbol([x + SYMBOL_WIDTH / 2, y]), entry.style);
      sheet.text(entry.text, [x + SYMBOL_WIDTH + 2, y], { anchor: "start" });
      x += measure(entry);
    }
  }
}

function listColours({ partitions, colourOf }: Figure): Entry[] {
  if (partitions.length === 0) return [];
  const [{ sizes, noise }] = partitions;
  const swatch = (text: string, fill: string) => ({ text, symbol: box, style: { fill } });
  const entries =
    sizes.length <= PALETTE.length
      ? sizes.map((size, cluster) => swatch(`Cluster ${cluster + 1} (${grouped(size)})`, colourOf(cluster)))
      : [
          swatch(`${counted(sizes.length, "cluster")}; colours repeat`, PALETTE[0]),
          swatch("Alone or mixed", GREY),
        ];
  return noise > 0 ? [...entries, swatch(`Noise (${grouped(noise)})`, GREY)] : entries;
}

function listMarks({ partitions, tips }: Figure): Entry[] {
  const entries: Entry[] = partitions.map(({ cut }) => ({
    text: `Cut: ${describeCut(cut)}`,
    ...(cut.minSize === undefined ? { symbol: dash, style: CUT_LINE } : { symbol: dot, style: CUT_DOT }),
  }));
  if (tips.some(({ kind }) => kind === "wedge")) {
    entries.push({ text: "Collapsed branch", symbol: triangle, style: wedgeStyle(GREY) });
  }
  if (tips.some(({ kind }) => kind === "shed")) {
    entries.push({ text: "Heights at which small branches are shed", symbol: bar, style: shedStyle(GREY) });
  }
  return entries;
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
