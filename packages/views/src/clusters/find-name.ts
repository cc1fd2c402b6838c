import { callCluster } from "@primlink/drawing";
import type { Partition } from "./partition.js";

/** A cluster's name that was searched for. */
export interface FoundName {
  /** The cluster that has it, or that it merged into; −1 if there is none now. */
  readonly cluster: number;
  /** What became of a name that is no longer in use. */
  readonly fate?: string;
  /** Whether the query says "cluster", and so means nothing else. */
  readonly isExplicit: boolean;
}

/** Takes a query for the name of a cluster, present or retired, with or without "cluster" before it. */
export function findName({ names, retired, changes = [] }: Partition, query: string): FoundName | undefined {
  const whole = query.trim().toLowerCase();
  const spellings = [whole, whole.replace(/^cluster\s*/, "")];
  const isWanted = (name: string) => spellings.includes(name.toLowerCase());
  const isExplicit = whole.startsWith("cluster");
  const cluster = names.findIndex(isWanted);
  if (cluster >= 0) return { cluster, isExplicit };
  // A tree that lists no retired names still knows those of its last merges.
  const merged = changes.flatMap(({ cluster: into, change, from }) =>
    change === "merged" ? from.map((name) => ({ name, into })) : [],
  );
  const { name, into } = (retired ?? merged).find(({ name }) => isWanted(name)) ?? {};
  if (name === undefined) return undefined;
  const fate = `${callCluster(name, "Cluster")} ${into === undefined ? "is gone" : `has merged into ${callCluster(into)}`}.`;
  return { cluster: into === undefined ? -1 : names.indexOf(into), fate, isExplicit };
}
