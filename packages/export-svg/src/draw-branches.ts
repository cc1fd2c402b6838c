import type { Figure } from "./arrange.js";
import type { Branch } from "./condense.js";
import { NO_CLUSTER } from "./partition.js";
import { level } from "./projection.js";
import { coordinates, polyline, type Sheet, type Style } from "./sheet.js";

const WIDEST_WEDGE = 72;

export const wedgeStyle = (colour: string): Style => ({ fill: colour, "fill-opacity": 0.55, stroke: colour });
export const shedStyle = (colour: string): Style => ({ fill: colour, "fill-opacity": 0.16 });

/** Draws the tree itself. A stem has the colour of the branch below it, and a crossbar that of its fork. */
export function drawBranches(sheet: Sheet, figure: Figure): void {
  const { branches, tips, projection, scale, placeOf, colourOf } = figure;
  const thickness = Math.min(1.3, Math.max(0.3, Math.round((5 * projection.breadth) / tips.length) / 10));
  const line = ({ cluster }: Branch) => ({
    stroke: colourOf(cluster),
    "stroke-width": thickness,
    "stroke-linecap": "round",
  });
  for (const fork of branches.filter((branch) => branch.kind === "fork")) {
    const top = scale.rise(fork.height);
    const [first, last] = fork.children.map((child) => placeOf(child).along);
    sheet.path(level(projection, first, last, top), line(fork));
    for (const child of fork.children) {
      const { along } = placeOf(child);
      const bottom = child.kind === "shed" ? 0 : scale.rise(child.height);
      const stem = polyline(projection.point(along, top), projection.point(along, bottom));
      if (child.kind === "shed") {
        sheet.path(
          band(figure, first, last, scale.rise(child.height), top),
          shedStyle(colourOf(child.cluster)),
        );
        sheet.path(stem, { stroke: colourOf(child.cluster), "stroke-dasharray": "1 2" });
      } else {
        sheet.path(stem, line(child));
      }
    }
  }
  for (const tip of tips) {
    const { along, room } = placeOf(tip);
    const colour = colourOf(tip.cluster);
    if (tip.kind === "wedge") sheet.path(wedge(figure, tip), wedgeStyle(colour));
    // A strip under the tips shows the clusters even where their branches are too short to see.
    if (tip.cluster !== NO_CLUSTER) {
      sheet.path(level(projection, along - room / 2, along + room / 2, -6), {
        stroke: colour,
        "stroke-width": 5,
      });
    }
  }
}

function wedge({ projection, scale, placeOf }: Figure, tip: Branch): string {
  const { along, room } = placeOf(tip);
  const half = Math.min(0.85 * room, WIDEST_WEDGE) / 2;
  const apex = projection.point(along, scale.rise(tip.height));
  return `${level(projection, along - half, along + half, 0)}L${coordinates(apex)}Z`;
}

function band({ projection }: Figure, from: number, to: number, bottom: number, top: number): string {
  const { point, across } = projection;
  return `${level(projection, from, to, top)}L${coordinates(point(to, bottom))}${across(to, from, bottom)}Z`;
}
