import type { Exporter } from "@primlink/core";
import { clusters, edges, overview } from "@primlink/export-csv";
import { levels } from "@primlink/export-levels";
import { changes } from "@primlink/grow";
import type { Exploration } from "../exploration.js";

/** A form in which a result can be saved. */
export interface Format {
  readonly title: string;
  readonly description: string;
  readonly ending: string;
  /** Whether it differs from cut to cut, so that its file is named for the cut. */
  readonly isOfCut?: boolean;
  readonly exporter: () => Exporter | Promise<Exporter>;
}

/** The tables that a cut has. Each is written by the command line's exporter. */
export function tablesOf({ partition, metadata }: Exploration): readonly Format[] {
  const scores = partition.value.columns !== undefined;
  const extras = [metadata.length > 0 && "metadata", scores && "scores"].filter(Boolean).join(" and ");
  const tables: (Format | false)[] = [
    {
      title: "Cluster table",
      description: "Each item’s cluster at this cut",
      ending: ".clusters.csv",
      isOfCut: true,
      exporter: clusters,
    },
    extras !== "" && {
      title: "Item table",
      description: `The same, with ${extras}`,
      ending: ".items.csv",
      isOfCut: true,
      exporter: () => clusters({ metadata: true, scores }),
    },
    {
      title: "Overview",
      description: "A row for each cluster",
      ending: ".overview.csv",
      isOfCut: true,
      exporter: overview,
    },
    {
      title: "Spanning tree",
      description: "Its edges and their lengths",
      ending: ".edges.csv",
      exporter: edges,
    },
    { title: "Levels", description: "What each height gives", ending: ".levels.csv", exporter: levels },
    partition.value.changes !== undefined && {
      title: "Changes",
      description: "Since the previous tree",
      ending: ".changes.csv",
      isOfCut: true,
      exporter: changes,
    },
  ];
  return tables.filter((table) => table !== false);
}
