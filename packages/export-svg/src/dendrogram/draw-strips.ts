import { isCut } from "@primlink/core";
import type { Key } from "../key/key.js";
import { NO_CLUSTER } from "../outline.js";
import type { Sheet } from "../sheet.js";
import { CLUSTER_STRIP, drawShares, toStrip } from "../strip.js";
import type { Figure } from "./arrange.js";

/** Draws the strips that show a tip's items by their shares: the metadata's, and the clusters' under a plugin's cut. */
export function drawStrips(sheet: Sheet, figure: Figure, key: Key | undefined): void {
  const { tree, tips, projection, placeOf, colourOf } = figure;
  const first = figure.outlines.at(0);
  for (const tip of tips) {
    const isMixed = first && isCut(first.cut) && tip.cluster === NO_CLUSTER;
    if (!key && !isMixed) continue;
    const items = tip.ranges.flatMap(([start, end]) => [...tree.order.subarray(start, end)]);
    if (isMixed) {
      const strip = { ...CLUSTER_STRIP, classOf: (item: number) => first.clusters[item], colourOf };
      drawShares(sheet, projection, strip, placeOf(tip), items);
    }
    // A gap tells the shares of one collapsed tip from those of the next.
    const { along, room } = placeOf(tip);
    const place = { along, room: tip.size > 1 ? room - Math.min(3, room / 4) : room };
    if (key) drawShares(sheet, projection, toStrip(key, first !== undefined), place, items);
  }
}
