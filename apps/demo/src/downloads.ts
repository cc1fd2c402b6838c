import { type Exporter, titleOfCut } from "@primlink/core";
import { type Format, tablesOf } from "@primlink/views";
import { graphml, json, linkage, nameClusters, newick, svg } from "primlink";
import { version } from "../../../packages/primlink/package.json";
import type { Result } from "./workbench.js";

/** The forms in which a result can be saved. Each is written by the command line's exporter. */
export function formatsOf({ exploration }: Result): Format[] {
  const colorBy = () => exploration.colouredColumn.value?.name;
  return [
    {
      title: "Report",
      description: "These views in one file, to send on",
      ending: ".html",
      exporter: async () => (await import("@primlink/export-html")).html({ colorBy: colorBy() }),
    },
    ...tablesOf(exploration),
    {
      title: "SVG",
      description: "The tree at this cut",
      ending: ".svg",
      exporter: () => svg({ colorBy: colorBy() }),
    },
    { title: "Newick", description: "For tree viewers", ending: ".nwk", exporter: newick },
    { title: "GraphML", description: "For Cytoscape and Gephi", ending: ".graphml", exporter: graphml },
    { title: "JSON", description: "The tree, to open or grow later", ending: ".tree.json", exporter: json },
    { title: "Linkage matrix", description: "For SciPy", ending: ".linkage.csv", exporter: linkage },
  ];
}

/** Runs an exporter on a result, at the cut on the screen. */
export function write({ request, exploration }: Result, exporter: Exporter): Iterable<string> {
  const { tree, cut, cuts, metadata } = exploration;
  // A saved tree keeps the names of the earlier cuts, and a report offers them too.
  const all = [cut.value, ...cuts.filter((other) => titleOfCut(other) !== titleOfCut(cut.value))];
  const given = exporter.name === "html" ? all : [cut.value];
  const isNamed = exporter.name === "json" || request.previous !== undefined || cuts.length > 0;
  return exporter.write(isNamed ? nameClusters(tree, all) : tree, given, {
    metadata,
    input: request.file.name,
    version,
  });
}
