import { type CutOptions, type Dendrogram, defineExporter, PrimlinkError } from "@primlink/core";
import { arrange } from "./arrange.js";
import { describe } from "./describe.js";
import { drawAxis, drawGrid } from "./draw-axis.js";
import { drawBranches } from "./draw-branches.js";
import { drawCuts } from "./draw-cuts.js";
import { drawLabels } from "./draw-labels.js";
import { drawLegend } from "./draw-legend.js";
import { Sheet } from "./sheet.js";

/** Draws a dendrogram as SVG. The first cut gives the colours, and every cut is marked. */
export const svg = defineExporter({
  name: "svg",
  description: "A picture of the dendrogram",
  extensions: [".svg"],
  options: {
    layout: {
      type: "string",
      choices: ["vertical", "horizontal", "radial"],
      default: "vertical",
      description: "The root at the top, on the left or in the centre",
    },
    scale: {
      type: "string",
      choices: ["auto", "linear", "log"],
      default: "auto",
      description: "The height axis. Auto is linear, unless outliers would flatten a collapsed tree",
    },
    maxLeaves: { type: "number", default: 200, description: "Collapse trees with more leaves than this" },
    branches: { type: "number", default: 24, description: "About how many branches a collapsed tree shows" },
    labels: { type: "boolean", default: true, description: "Write the labels and counts at the tips" },
    title: { type: "string", description: "A heading, which is also the title for screen readers" },
    description: { type: "string", description: "What screen readers say in place of the generated text" },
    axisLabel: { type: "string", description: "The name of the height axis; by default from the metric" },
  },
  *write(tree, options, cuts) {
    checkCount("maxLeaves", options.maxLeaves);
    checkCount("branches", options.branches);
    const figure = arrange(tree, cuts, options);
    const sheet = new Sheet(figure.projection.corners);
    drawGrid(sheet, figure);
    drawBranches(sheet, figure);
    drawCuts(sheet, figure);
    drawAxis(sheet, figure, options.axisLabel);
    if (options.labels) drawLabels(sheet, figure);
    drawLegend(sheet, figure);
    if (options.title) sheet.heading(options.title);
    const generated = describe(figure);
    yield* sheet.write(options.title || generated.title, options.description || generated.description);
  },
});

/** The options of `toSvg`: those of `svg`, and a cut to colour by. */
export type SvgOptions = NonNullable<Parameters<typeof svg>[0]> & { readonly cut?: CutOptions };

/** A picture of a tree, as SVG text. */
export function toSvg(tree: Dendrogram, { cut, ...options }: SvgOptions = {}): string {
  return [...svg(options).write(tree, cut === undefined ? [] : [cut])].join("");
}

function checkCount(name: string, value: number): void {
  if (value >= 1 && Math.floor(value) === value) return;
  const message = `The option ${name} of svg must be a whole number of at least 1, not ${value}.`;
  throw new PrimlinkError("BAD_OPTION", message);
}
