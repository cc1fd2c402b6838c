import type { Dendrogram } from "@primlink/core";
import type { HeightScale } from "@primlink/drawing";
import { max } from "d3-array";
import { INK } from "./colours.js";
import { level, type Projection } from "./projection.js";
import { type Point, polyline, type Sheet } from "./sheet.js";
import { FONT_SIZE, widthOf } from "./text.js";

/** What the axis and the grid are drawn from. */
interface Frame {
  readonly projection: Projection;
  readonly scale: HeightScale;
}

const LINE = { stroke: INK, "stroke-linecap": "square" };
const NAME = { "font-size": 12 };

/** Draws a faint line through the tree at each tick. */
export function drawGrid(sheet: Sheet, { projection, scale }: Frame): void {
  for (const { rise } of scale.ticks.slice(1)) {
    sheet.path(level(projection, 0, projection.breadth, rise), { stroke: "#e8e8e8", "stroke-width": 0.75 });
  }
}

/** Draws the height axis just before the first tip: on the left of a vertical tree, and above the others. */
export function drawAxis(
  sheet: Sheet,
  tree: Dendrogram,
  { projection, scale }: Frame,
  givenName: string | undefined,
): void {
  const isUpright = projection.layout === "vertical";
  const beside = (rise: number, offset: number): Point => {
    const [x, y] = projection.point(0, rise);
    return isUpright ? [x - offset, y] : [x, y - offset];
  };

  sheet.path(polyline(beside(0, 4), beside(scale.length, 4)), LINE);
  let free = -Infinity;
  // Above a ceiling, all that is known of a merge is that it lies there.
  const beyond = tree.maxHeight === undefined ? "∞" : `>${tree.maxHeight}`;
  const ticks = scale.ticks.map(({ label, rise }) => ({ label: label === "∞" ? beyond : label, rise }));
  for (const { label, rise } of ticks) {
    sheet.path(polyline(beside(rise, 4), beside(rise, 8)), LINE);
    const half = 2 + (isUpright ? FONT_SIZE : widthOf(label)) / 2;
    if (rise - half < free) continue;
    free = rise + half;
    sheet.text(label, beside(rise, isUpright ? 11 : 16), { anchor: isUpright ? "end" : "middle" });
  }

  const name = nameAxis(givenName, tree, scale.isLog);
  if (isUpright) {
    const labelWidth = max(ticks, ({ label }) => widthOf(label)) ?? 0;
    sheet.text(name, beside(scale.length / 2, labelWidth + 26), { anchor: "middle", angle: -90 }, NAME);
  } else {
    // The gap of a radial tree widens outwards, so the name runs that way.
    const anchor = projection.layout === "radial" ? "start" : "middle";
    sheet.text(name, beside(scale.length / 2, 34), { anchor }, NAME);
  }
}

function nameAxis(given: string | undefined, { metric, minSamples = 1 }: Dendrogram, isLog: boolean): string {
  const notes = [given === undefined && metric !== "custom" && metric, isLog && "log scale"].filter(Boolean);
  return `${given ?? (minSamples > 1 ? "Mutual reachability" : "Height")}${notes.length > 0 ? ` (${notes.join(", ")})` : ""}`;
}
