import type { Dendrogram } from "@primlink/core";
import type { Words } from "../describe.js";
import { drawAxis, drawGrid } from "../draw-axis.js";
import { drawLegend, listKey } from "../draw-legend.js";
import type { Key } from "../key/key.js";
import type { Outline } from "../outline.js";
import { Sheet } from "../sheet.js";
import { type ArrangeOptions, arrange } from "./arrange.js";
import { describe } from "./describe.js";
import { drawBranches } from "./draw-branches.js";
import { drawCuts } from "./draw-cuts.js";
import { drawLabels } from "./draw-labels.js";
import { drawStrips } from "./draw-strips.js";
import { listColours, listMarks } from "./legend.js";

/** Draws a dendrogram. The first cut gives the colours, and every cut is marked. */
export function drawDendrogram(
  tree: Dendrogram,
  outlines: readonly Outline[],
  key: Key | undefined,
  options: ArrangeOptions & { readonly axisLabel: string | undefined },
): { sheet: Sheet } & Words {
  const figure = arrange(tree, outlines, options);
  const sheet = new Sheet(figure.projection.corners());
  drawGrid(sheet, figure);
  drawBranches(sheet, figure);
  drawStrips(sheet, figure, key);
  drawCuts(sheet, figure);
  drawAxis(sheet, tree, figure, options.axisLabel);
  if (options.labels) drawLabels(sheet, figure, key);
  drawLegend(sheet, [listColours(figure), listMarks(figure), ...listKey(key)]);
  return { sheet, ...describe(figure) };
}
