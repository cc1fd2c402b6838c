import {
  type About,
  type Cut,
  type CutOptions,
  type Dendrogram,
  type DendrogramData,
  type Division,
  isCut,
  type MetadataColumn,
  partition,
} from "@primlink/core";
import { type ColumnChoices, chooseColumns, disguise, type LeftOut } from "./columns.js";
import { censorWarnings } from "./warnings.js";

/** A plugin's cut, with what it made of the tree. The page shows that, so it needs no plugin. */
export interface FinishedCut extends Omit<Cut, "divide"> {
  readonly division: Omit<Division, "admit">;
}

/** All that a report knows. */
export interface Contents extends Pick<About, "input" | "version" | "truth" | "focus"> {
  readonly tree: DendrogramData;
  readonly cuts: readonly (CutOptions | FinishedCut)[];
  readonly metadata: readonly MetadataColumn[];
  /** The metric in words. */
  readonly metric: string;
  readonly title: string;
  /** The column that the report opens coloured by. */
  readonly colorBy?: string;
  readonly leftOut: LeftOut;
  readonly warnings: readonly string[];
  /** How many items were clustered, if the report holds only the clusters in focus. */
  readonly wholeSize?: number;
}

/**
 * Picks what goes in a report, field by field. A tree's recipe and history stay out, and every array is
 * copied, since a view would bring along the rest of its buffer: any of these could hold features.
 */
export function gatherContents(
  tree: Dendrogram,
  cuts: readonly CutOptions[],
  about: About,
  choices: ColumnChoices & { readonly title?: string },
): Contents {
  const { order, heights, attachedTo, cores, labels, metric, minSamples, maxHeight, names } = tree;
  const { kept, coloured, leftOut } = chooseColumns(about, choices);
  return {
    tree: {
      ...copyEach({ order, heights, attachedTo, cores }),
      labels,
      metric,
      minSamples,
      maxHeight,
      names,
    },
    cuts: cuts.map((cut) => finish(tree, cut)),
    metadata: kept.map(({ name, type, texts, isFeature, isShown, values, ends }) => ({
      ...{ name, type, texts, isFeature, isShown },
      ...copyEach({ values, ends }),
    })),
    metric: describeMetric(tree),
    title: choices.title ?? about.input ?? "Clusters",
    colorBy: coloured?.name,
    leftOut,
    warnings: censorWarnings(tree, about, kept),
    truth: about.truth && disguise(about.truth, kept),
    focus: about.focus && [...about.focus],
    wholeSize: about.whole?.tree.size,
    input: about.input,
    version: about.version,
  };
}

/** Every cut is made here, so that a bad one is an error now and not a surprise for the reader. */
function finish(tree: Dendrogram, cut: CutOptions): CutOptions | FinishedCut {
  const { clusters, columns, condensed } = partition(tree, cut);
  const { k, height, minSize, noise } = cut;
  if (!isCut(cut)) return { k, height, minSize, noise: noise || undefined };
  const division = {
    clusters: clusters.slice(),
    columns: columns && copyEach(columns),
    condensed: condensed && copyEach(condensed),
  };
  return { k, height, minSize, name: cut.name, options: cut.options, division };
}

function copyEach<Arrays extends { [Name in keyof Arrays]: Int32Array | Float64Array | undefined }>(
  arrays: Arrays,
): Arrays {
  const entries = Object.entries<Int32Array | Float64Array | undefined>(arrays);
  return Object.fromEntries(entries.map(([name, array]) => [name, array?.slice()])) as Arrays;
}

function describeMetric({ metric, recipe }: Dendrogram): string {
  const options = Object.entries(recipe?.parts ? {} : (recipe?.options ?? {}))
    .filter(([, value]) => typeof value !== "object" && value !== false)
    .map(([name, value]) => (value === true ? name : `${name} ${value}`));
  if (!metric) return "distances as given";
  return options.length > 0 ? `${metric} (${options.join(", ")})` : metric;
}
