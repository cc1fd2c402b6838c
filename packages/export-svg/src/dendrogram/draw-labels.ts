import { countOf, formatCount } from "@primlink/drawing";
import type { Key } from "../key/key.js";
import type { Sheet } from "../sheet.js";
import { labelGap } from "../strip.js";
import { FONT_SIZE, widthOf } from "../text.js";
import type { Figure } from "./arrange.js";
import type { Branch } from "./condense.js";

/** Counts are set apart from the user's labels. */
const COUNT_STYLE = { "font-style": "italic", fill: "#555" };

/** Writes each leaf's label, and how many items each other tip stands for. */
export function drawLabels(
  sheet: Sheet,
  { tree, tips, outlines, projection, placeOf }: Figure,
  key: Key | undefined,
): void {
  const textOf = ({ kind, size, position }: Branch) => {
    if (kind === "leaf") return tree.labelOf(tree.order[position]);
    return kind === "wedge" ? countOf(size, "item") : `${formatCount(size)} shed`;
  };
  const gap = labelGap(outlines.length > 0, key);
  const fitsLevel =
    projection.layout === "vertical" && tips.every((tip) => 1.2 * widthOf(textOf(tip)) < placeOf(tip).room);
  for (const tip of tips) {
    const { along } = placeOf(tip);
    const point = projection.point(along, fitsLevel ? -gap - FONT_SIZE / 2 : -gap);
    const pose = fitsLevel ? ({ anchor: "middle" } as const) : projection.outward(along);
    sheet.text(textOf(tip), point, pose, tip.kind === "leaf" ? {} : COUNT_STYLE);
  }
}
