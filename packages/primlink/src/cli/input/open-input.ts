import type { Dendrogram } from "@primlink/core";
import type { DistanceDataset, ItemDataset } from "@primlink/read";
import type { Catalog } from "../../plugins/catalog.js";
import type { Part } from "../../plugins/part.js";
import { spell } from "../../text/spell.js";
import type { ClusteringFlags, ReadingFlags } from "../arguments/flags.js";
import { checkSettings } from "../arguments/settings.js";
import type { ChosenMetric } from "../metric/request.js";
import { requestMetric } from "../metric/request-metric.js";
import { usageError } from "../terminal/report.js";
import { chooseReaders } from "./choose-readers.js";
import { readInput } from "./read-input.js";
import { loadTree } from "./saved-tree.js";

/** A file's items, their metric, and how to read another file so that its items compare with these. */
export interface ItemInput extends ChosenMetric {
  readonly kind: "items";
  readonly dataset: ItemDataset;
  readonly readLike: (path: string) => ReturnType<typeof readInput>;
}

/** What a file holds: a finished tree, distances, or items to measure. */
export type Input = Pick<Dendrogram, "size" | "labels"> &
  (
    | { readonly kind: "tree"; readonly tree: Dendrogram }
    | { readonly kind: "distances"; readonly dataset: DistanceDataset }
    | ItemInput
  );

/** The flags that decide what the tree is. */
const BEFORE_THE_TREE = [
  "metric",
  "engine",
  "start",
  "maxHeight",
  "label",
  "labels",
  "columns",
  "exclude",
  "similarity",
  "similarityTop",
  "standardize",
  "missing",
  "minCalled",
  "countAll",
] as const;

/** Reads a file and chooses its metric. `inUse` are the later stages' parts, which may have been given options. */
export async function openInput(
  path: string,
  flags: ReadingFlags & ClusteringFlags,
  catalog: Catalog,
  inUse: readonly Part[],
): Promise<Input> {
  const { readers, parts } = await chooseReaders(flags, catalog);
  const others = [...parts, ...inUse];
  const request = await requestMetric(flags, catalog);
  if (request.parts) checkSettings([...request.parts, ...others], flags.settings);
  /** Throws for a flag or an option that would silently do nothing, given what the file holds. */
  const refuse = (idle: readonly (keyof typeof flags)[], contents: string) => {
    const flag = idle.find((name) => flags[name] !== undefined);
    if (flag) throw usageError(`The file holds ${contents}, so --${spell(flag)} has no use. Leave it out.`);
    checkSettings(others, flags.settings);
  };

  const reading = { ...request.reading, readers };
  const file = await readInput(path, flags, reading);
  if (file.kind === "tree") {
    refuse(BEFORE_THE_TREE, "a finished tree");
    return toTreeInput(await loadTree(file, path, flags), flags);
  }
  const { size, labels } = file;
  if (file.dissimilarity) {
    refuse(["metric"], "distances");
    return { kind: "distances", dataset: file, size, labels };
  }
  const chosen = await request.choose(file);
  checkSettings([...chosen.parts, ...others], flags.settings);
  // A file of labels belongs to the first file alone.
  const readLike = (other: string) =>
    readInput(other, { ...flags, labels: undefined }, { ...reading, like: file });
  return { kind: "items", dataset: file, size, labels, ...chosen, readLike };
}

/** A saved tree as an input. Its cores cannot be changed. */
export function toTreeInput(tree: Dendrogram, flags: ClusteringFlags): Input {
  if ((flags.minSamples ?? tree.minSamples ?? 1) !== (tree.minSamples ?? 1)) {
    throw usageError(
      `The tree was built with --min-samples ${tree.minSamples ?? 1}. For another, cluster the items again.`,
    );
  }
  return { kind: "tree", tree, size: tree.size, labels: tree.labels };
}
