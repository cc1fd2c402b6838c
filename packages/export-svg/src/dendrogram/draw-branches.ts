import { NO_CLUSTER } from "../outline.js";
import { level } from "../projection.js";
import { coordinates, polyline, round, type Sheet, type Style } from "../sheet.js";
import { CLUSTER_STRIP } from "../strip.js";
import type { Figure } from "./arrange.js";
import type { Branch } from "./condense.js";

const WIDEST_WEDGE = 72;

export const wedgeStyle = (colour: string): Style => ({ fill: colour, "fill-opacity": 0.55, stroke: colour });
export const shedStyle = (colour: string): Style => ({
  stroke: colour,
  "stroke-opacity": 0.4,
  "stroke-width": 6,
});

/** Draws the tree itself. A stem has the colour of the branch below it, and a crossbar that of its fork. */
export function drawBranches(sheet: Sheet, figure: Figure): void {
  const { branches, tips, projection, scale, placeOf, colourOf } = figure;
  const thickness = Math.min(1.3, Math.max(0.3, round((0.5 * projection.breadth) / tips.length)));
  const line = (stroke: string) => ({ stroke, "stroke-width": thickness, "stroke-linecap": "round" });
  for (const fork of branches.filter((branch) => branch.kind === "fork")) {
    const top = scale.rise(fork.height);
    const [first, last] = fork.children.map((child) => placeOf(child).along);
    sheet.path(level(projection, first, last, top), line(colourOf(fork.cluster)));
    for (const child of fork.children) {
      const colour = colourOf(child.cluster);
      const stemTo = (bottom: number) =>
        polyline(...[top, bottom].map((rise) => projection.point(placeOf(child).along, rise)));
      sheet.path(stemTo(scale.rise(child.height)), child.kind === "shed" ? shedStyle(colour) : line(colour));
      if (child.kind === "shed") sheet.path(stemTo(0), { stroke: colour, "stroke-dasharray": "1 2" });
    }
  }
  for (const tip of tips) drawTip(sheet, figure, tip);
}

function drawTip(sheet: Sheet, { projection, scale, placeOf, colourOf }: Figure, tip: Branch): void {
  const { along, room } = placeOf(tip);
  const colour = colourOf(tip.cluster);
  const base = (width: number, rise: number) => level(projection, along - width / 2, along + width / 2, rise);
  if (tip.kind === "wedge") {
    const apex = coordinates(projection.point(along, scale.rise(tip.height)));
    sheet.path(`${base(Math.min(0.85 * room, WIDEST_WEDGE), 0)}L${apex}Z`, wedgeStyle(colour));
  }
  // A strip under the tips shows the clusters even where their branches are too short to see.
  if (tip.cluster !== NO_CLUSTER)
    sheet.path(base(room, -CLUSTER_STRIP.depth), { stroke: colour, "stroke-width": CLUSTER_STRIP.width });
}
