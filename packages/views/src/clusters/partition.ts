import {
  type Change,
  type Partition as Clusters,
  type CutOptions,
  type Dendrogram,
  partition,
} from "@primlink/core";
import { callCluster } from "@primlink/drawing";
import { type Groups, groupItems } from "./groups.js";
import { largestFirst } from "./largest-first.js";

/** The clusters of a cut, gathered and ranked. */
export interface Partition extends Omit<Clusters, "sizes">, Groups {
  readonly count: number;
  /** In a part of a tree that cuts through clusters: how many items each has in the whole. */
  readonly wholeSizes?: readonly number[];
  /** How many items are in no cluster. */
  readonly noise: number;
  /** The clusters, largest first. */
  readonly ranked: Int32Array;
  /** What became of a cluster since the previous tree, if anything did. */
  readonly changeOf: (cluster: number) => Change | undefined;
}

/** Cuts a tree. */
export function partitionOf(tree: Dendrogram, cut: CutOptions): Partition {
  const divided = partition(tree, cut);
  const { sizes, membersOf } = groupItems(divided.clusters);
  const [count, noise] = [sizes.length, membersOf(-1).length];
  const changes = new Map(divided.changes?.map((change) => [change.cluster, change]));
  const changeOf = (cluster: number) => changes.get(divided.names[cluster]);
  return {
    ...divided,
    wholeSizes: divided.sizes,
    sizes,
    membersOf,
    count,
    noise,
    changeOf,
    ranked: largestFirst(sizes),
  };
}

/** What a cluster is called in a sentence. */
export function nameOf({ names }: Partition, cluster: number): string {
  return cluster < 0 ? "the noise" : callCluster(names[cluster]);
}
