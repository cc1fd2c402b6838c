import { rollup } from "d3-array";
import type { Key } from "./key/key.js";
import { NO_CLUSTER } from "./outline.js";
import { level, type Place, type Projection } from "./projection.js";
import type { Sheet } from "./sheet.js";

/** A band that runs under the tips, at a depth below them. */
export interface Strip {
  readonly depth: number;
  readonly width: number;
  classOf(item: number): number;
  colourOf(index: number): string;
}

export const CLUSTER_STRIP = { depth: 6, width: 5 };
const KEY_WIDTH = 12;

/** The strip of a column of metadata. It lies beyond that of the clusters, if there is one. */
export function toStrip({ classOf, classes }: Key, hasClusters: boolean): Strip {
  return {
    depth: (hasClusters ? 11 : 4) + KEY_WIDTH / 2,
    width: KEY_WIDTH,
    classOf: (item) => classOf[item],
    colourOf: (index) => classes[index].colour,
  };
}

/** How far from the tips their labels start. */
export function labelGap(hasClusters: boolean, key: Key | undefined): number {
  return (hasClusters ? 13 : 6) + (key ? KEY_WIDTH + 3 : 0);
}

/** Divides a tip's stretch of a strip by the shares of its items in each class. */
export function drawShares(
  sheet: Sheet,
  projection: Projection,
  strip: Strip,
  place: Place,
  items: Iterable<number>,
): void {
  const counts = [...rollup(items, (some) => some.length, strip.classOf)].sort(([a], [b]) => a - b);
  const pitch = place.room / counts.reduce((total, [, count]) => total + count, 0);
  let edge = place.along - place.room / 2;
  for (const [index, count] of counts) {
    const style = { stroke: strip.colourOf(index), "stroke-width": strip.width };
    if (index !== NO_CLUSTER) {
      sheet.path(level(projection, edge, edge + pitch * count, -strip.depth), style);
    }
    edge += pitch * count;
  }
  for (const corner of projection.corners(strip.depth + strip.width / 2)) sheet.include(corner);
}
