import { type Partition as Clusters, type CutOptions, type Dendrogram, partition } from "@primlink/core";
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
}

/** Cuts a tree. */
export function partitionOf(tree: Dendrogram, cut: CutOptions): Partition {
  const divided = partition(tree, cut);
  const { sizes, membersOf } = groupItems(divided.clusters);
  const [count, noise] = [sizes.length, membersOf(-1).length];
  return {
    ...divided,
    wholeSizes: divided.sizes,
    sizes,
    membersOf,
    count,
    noise,
    ranked: largestFirst(sizes),
  };
}

/** What a cluster is called in a sentence. */
export function nameOf({ names }: Partition, cluster: number): string {
  return cluster < 0 ? "the noise" : `cluster ${names[cluster]}`;
}
