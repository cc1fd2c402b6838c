import type { Exporter } from "@primlink/core";
import { clusters, edges, overview } from "@primlink/export-csv";
import { changes } from "@primlink/grow";
import type { Exploration } from "../exploration.js";

/** A form in which a result can be saved. */
export interface Format {
  readonly title: string;
  readonly description: string;
  readonly ending: string;
  readonly exporter: () => Exporter | Promise<Exporter>;
}

const TABLES: readonly Format[] = [
  {
    title: "Cluster table",
    description: "Each item’s cluster at this cut",
    ending: ".clusters.csv",
    exporter: clusters,
  },
  {
    title: "Item table",
    description: "The same, with metadata and scores",
    ending: ".items.csv",
    exporter: () => clusters({ metadata: true, scores: true }),
  },
  { title: "Overview", description: "A row for each cluster", ending: ".overview.csv", exporter: overview },
  {
    title: "Spanning tree",
    description: "Its edges and their lengths",
    ending: ".edges.csv",
    exporter: edges,
  },
];

const CHANGES: Format = {
  title: "Changes",
  description: "Since the previous tree",
  ending: ".changes.csv",
  exporter: changes,
};

/** The tables that every page offers. Each is written by the command line's exporter. */
export function tablesOf({ partition }: Exploration): readonly Format[] {
  return partition.value.changes ? [...TABLES, CHANGES] : TABLES;
}
