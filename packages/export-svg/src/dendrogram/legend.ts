import { callCluster, countOf, formatCount, PALETTE } from "@primlink/drawing";
import { GREY } from "../colours.js";
import { describeCut } from "../describe.js";
import { type Entry, swatch } from "../draw-legend.js";
import { coordinates, type Point } from "../sheet.js";
import type { Figure } from "./arrange.js";
import { shedStyle, wedgeStyle } from "./draw-branches.js";
import { CUT_DOT, CUT_LINE, dot } from "./draw-cuts.js";

const triangle = (centre: Point) => `M${coordinates(centre)}m0-5l5 10h-10Z`;
const bar = (centre: Point) => `M${coordinates(centre)}m0-6v12`;
const dash = (centre: Point) => `M${coordinates(centre)}m-7 0h14`;

export function listColours({ outlines, colourOf }: Figure): Entry[] {
  if (outlines.length === 0) return [];
  const [{ sizes, names, noise }] = outlines;
  const entries =
    sizes.length <= PALETTE.length
      ? sizes.map((size, cluster) =>
          swatch(`${callCluster(names[cluster], "Cluster")} (${formatCount(size)})`, {
            fill: colourOf(cluster),
          }),
        )
      : [
          swatch(`${countOf(sizes.length, "cluster")}; colours repeat`, { fill: PALETTE[0] }),
          swatch("Alone or mixed", { fill: GREY }),
        ];
  return noise > 0 ? [...entries, swatch(`Noise (${formatCount(noise)})`, { fill: GREY })] : entries;
}

export function listMarks({ outlines, tips }: Figure): Entry[] {
  const entries: Entry[] = outlines.map(({ cut, isLevel }) => ({
    text: `Cut: ${describeCut(cut)}`,
    ...(isLevel ? { symbol: dash, style: CUT_LINE } : { symbol: dot, style: CUT_DOT }),
  }));
  if (tips.some(({ kind }) => kind === "wedge")) {
    entries.push({ text: "Collapsed branch", symbol: triangle, style: wedgeStyle(GREY) });
  }
  if (tips.some(({ kind }) => kind === "shed")) {
    entries.push({ text: "Heights at which small branches are shed", symbol: bar, style: shedStyle(GREY) });
  }
  return entries;
}
