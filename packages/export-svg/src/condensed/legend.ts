import { countOf, PALETTE } from "@primlink/drawing";
import { GREY } from "../colours.js";
import { describeCut } from "../describe.js";
import { type Entry, swatch } from "../draw-legend.js";
import { NO_CLUSTER, type Outline } from "../outline.js";
import { coordinates, type Point, round } from "../sheet.js";
import type { Icicle } from "./arrange.js";
import { UNCHOSEN, WITHIN } from "./draw-bar.js";

export function listMarks({ bars, pitch }: Icicle, { cut, sizes, noise }: Outline, shown: number): Entry[] {
  const clusters = countOf(sizes.length, "cluster");
  const unit = Math.max(1, 10 ** Math.floor(Math.log10(20 / pitch)));
  const width = round(Math.min(pitch * unit, 20));
  const ruler = (centre: Point) => `M${coordinates(centre)}m${-width / 2}-4h${width}v8h${-width}Z`;
  return [
    { text: `${describeCut(cut)}:` },
    swatch(shown < sizes.length ? `The largest ${shown} of ${clusters}` : clusters, { fill: PALETTE[0] }),
    ...(bars.some(({ cluster, isChosen }) => cluster !== NO_CLUSTER && !isChosen)
      ? [swatch("Within a cluster", { fill: PALETTE[0], ...WITHIN })]
      : []),
    swatch(noise > 0 ? `Not chosen; ${countOf(noise, "item")} of noise` : "Not chosen", { fill: UNCHOSEN }),
    ...(pitch <= 20
      ? [{ text: `Width of ${countOf(unit, "item")}`, symbol: ruler, style: { fill: GREY } }]
      : []),
  ];
}
