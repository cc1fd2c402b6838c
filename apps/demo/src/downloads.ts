import type { Exporter } from "@primlink/core";
import { clusters, edges, json, linkage, newick, svg } from "primlink";
import type { Result } from "./workbench.js";

/** A form in which a result can be saved. */
export interface Format {
  readonly title: string;
  readonly description: string;
  readonly ending: string;
  readonly exporter: () => Exporter;
}

/** The forms on offer. Each is written by the command line's exporter. */
export const FORMATS: readonly Format[] = [
  {
    title: "Cluster table",
    description: "Each item’s cluster at this cut",
    ending: ".clusters.csv",
    exporter: clusters,
  },
  { title: "SVG", description: "The dendrogram at this cut", ending: ".svg", exporter: svg },
  { title: "Newick", description: "For tree viewers", ending: ".nwk", exporter: newick },
  { title: "JSON", description: "The tree, to open here again", ending: ".tree.json", exporter: json },
  {
    title: "Spanning tree",
    description: "Its edges and their lengths",
    ending: ".edges.csv",
    exporter: edges,
  },
  { title: "Linkage matrix", description: "For SciPy", ending: ".linkage.csv", exporter: linkage },
];

/** Saves a result, under the name of the file that it came from. */
export function download(
  { request, exploration: { tree, cut } }: Result,
  { ending, exporter }: Format,
): void {
  const link = document.createElement("a");
  link.download = request.file.name.replace(/(\.tree)?\.\w+(\.gz)?$/, "") + ending;
  link.href = URL.createObjectURL(new Blob([...exporter().write(tree, [cut.value])]));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
