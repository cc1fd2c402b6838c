import {
  type About,
  type CutOptions,
  chooseMetadata,
  type Dendrogram,
  defineExporter,
  PrimlinkError,
} from "@primlink/core";
import { drawCondensed } from "./condensed/draw.js";
import { drawDendrogram } from "./dendrogram/draw.js";
import { toKey } from "./key/key.js";
import { outline } from "./outline.js";

/** Draws a dendrogram as SVG, or the condensed tree of a cut that has one. */
export const svg = defineExporter({
  name: "svg",
  title: "SVG",
  description: "A picture of the dendrogram, or of the condensed tree",
  extensions: [".svg"],
  options: {
    layout: {
      type: "string",
      choices: ["vertical", "horizontal", "radial", "condensed"],
      description:
        "The root at the top (the default), on the left or in the centre; or the condensed tree (the default for hdbscan)",
    },
    colorBy: { type: "string", description: "A column of the metadata, to show as a coloured strip" },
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
  needs: ({ colorBy }) => ({
    metadata: colorBy !== undefined,
    columns: colorBy === undefined ? [] : [colorBy],
  }),
  *write(tree, options, cuts, about) {
    checkCount("maxLeaves", options.maxLeaves);
    checkCount("branches", options.branches);
    const [key] = chooseMetadata(about, options.colorBy === undefined ? [] : [options.colorBy]).map(toKey);
    const outlines = cuts.map((cut) => outline(tree, cut));
    const { layout = outlines.at(0)?.condensed ? "condensed" : "vertical" } = options;
    const { sheet, title, description } =
      layout === "condensed"
        ? drawCondensed(tree, outlines.at(0), key, options)
        : drawDendrogram(tree, outlines, key, { ...options, layout });
    if (options.title) sheet.heading(options.title);
    const strip = key ? ` A strip shows ${key.name}.` : "";
    yield* sheet.write(options.title || title, options.description || description + strip);
  },
});

/** The options of `toSvg`: those of `svg`, and a cut to colour by. */
export type SvgOptions = NonNullable<Parameters<typeof svg>[0]> & { readonly cut?: CutOptions };

/** A picture of a tree, as SVG text. */
export function toSvg(tree: Dendrogram, { cut, ...options }: SvgOptions = {}, about?: About): string {
  return [...svg(options).write(tree, cut === undefined ? [] : [cut], about)].join("");
}

function checkCount(name: string, value: number): void {
  if (value >= 1 && Math.floor(value) === value) return;
  const message = `The option ${name} of svg must be a whole number of at least 1, not ${value}.`;
  throw new PrimlinkError("BAD_OPTION", message);
}
