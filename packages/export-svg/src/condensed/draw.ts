import { type Dendrogram, PrimlinkError } from "@primlink/core";
import { countOf, formatCount, PALETTE } from "@primlink/drawing";
import { group, range } from "d3-array";
import { describeOutline, type Words } from "../describe.js";
import { drawAxis, drawGrid } from "../draw-axis.js";
import { drawLegend, listKey } from "../draw-legend.js";
import type { Key } from "../key/key.js";
import { NO_CLUSTER, type Outline } from "../outline.js";
import { level } from "../projection.js";
import { Sheet } from "../sheet.js";
import { CLUSTER_STRIP, drawShares, labelGap, toStrip } from "../strip.js";
import { FONT_SIZE, widthOf } from "../text.js";
import { arrangeIcicle } from "./arrange.js";
import { drawBar, UNCHOSEN } from "./draw-bar.js";
import { listMarks } from "./legend.js";

interface Options {
  readonly branches: number;
  readonly scale: "auto" | "linear" | "log";
  readonly labels: boolean;
  readonly axisLabel: string | undefined;
}

const NOISE_ROOM = 28;

/** Draws the condensed tree of a cut: each branch as wide as it has items, and the chosen ones in colour. */
export function drawCondensed(
  tree: Dendrogram,
  outline: Outline | undefined,
  key: Key | undefined,
  options: Options,
): { sheet: Sheet } & Words {
  if (!outline?.condensed) {
    const message = "The condensed layout needs a first cut that has a condensed tree, such as hdbscan.";
    throw new PrimlinkError("BAD_OPTION", message);
  }
  const icicle = arrangeIcicle(outline.condensed, options);
  const { bars, projection } = icicle;
  const chosen = bars.filter((bar) => bar.isChosen).sort((a, b) => a.along - b.along);
  // While there are colours enough, a cluster has the one that it has in the dendrogram.
  const isFew = outline.sizes.length <= PALETTE.length;
  const colours = new Map(
    chosen.map(({ cluster }, index) => [cluster, PALETTE[(isFew ? cluster : index) % PALETTE.length]]),
  );
  const colourOf = (cluster: number) => colours.get(cluster) ?? UNCHOSEN;

  const sheet = new Sheet(projection.corners());
  drawGrid(sheet, icicle);
  for (const bar of bars) drawBar(sheet, icicle, bar, colourOf(bar.cluster));
  drawAxis(sheet, tree, icicle, options.axisLabel);

  const { names, sizes, noise } = outline;
  const feet = chosen.map(({ along, room, cluster }) => ({
    along,
    room,
    cluster,
    text: `${names[cluster]} (${formatCount(sizes[cluster])})`,
  }));
  // Noise has no branch, but its metadata is worth as much as a cluster's.
  if (key && noise > 0) {
    feet.push({
      along: projection.breadth + NOISE_ROOM,
      room: NOISE_ROOM,
      cluster: NO_CLUSTER,
      text: `Noise (${formatCount(noise)})`,
    });
  }
  const members = key && group(range(tree.size), (item) => outline.clusters[item]);
  const fitsLevel = feet.every(({ text, room }) => 1.2 * widthOf(text) < room);
  for (const { along, room, cluster, text } of feet) {
    const place = { along, room: room - 3 };
    const span = level(projection, along - place.room / 2, along + place.room / 2, -CLUSTER_STRIP.depth);
    sheet.path(span, { stroke: colourOf(cluster), "stroke-width": CLUSTER_STRIP.width });
    sheet.include(projection.point(along + room / 2, 0));
    if (key) drawShares(sheet, projection, toStrip(key, true), place, members?.get(cluster) ?? []);
    const point = projection.point(along, -labelGap(true, key) - (fitsLevel ? FONT_SIZE / 2 : 0));
    if (options.labels) sheet.text(text, point, fitsLevel ? { anchor: "middle" } : projection.outward(along));
  }

  drawLegend(sheet, [listMarks(icicle, outline, chosen.length), ...listKey(key)]);
  const title = `Condensed tree of ${countOf(tree.size, "item")}`;
  return { sheet, title, description: describeOutline(outline) };
}
