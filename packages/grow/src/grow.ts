import {
  type Binding,
  type ClusterCall,
  type ClusterOptions,
  type CutOptions,
  createDendrogram,
  type Dendrogram,
  type Dissimilarity,
  type MetricLike,
  PrimlinkError,
  type Remark,
} from "@primlink/core";
import type { GrowthAccount } from "./account.js";
import { type Built, build } from "./build.js";
import { follow } from "./follow.js";
import { HISTORY_VERSION } from "./history/history.js";
import { type NameTable, pastOfTable } from "./history/name-table.js";
import { type Past, pastOfTree } from "./history/past.js";
import { readHistory } from "./history/read-history.js";
import { matchItems, type Roster } from "./items/match.js";
import type { Provenance } from "./items/provenance.js";
import { findPoorlyCalled } from "./names/doubts.js";
import { nameClusters, withNames } from "./names/name-clusters.js";

/** The options of `cluster`, and what a run needs to follow another. */
export interface GrowOptions extends ClusterOptions {
  /** The last run's tree, or a table of its names. Leave it out in a first run. */
  readonly previous?: Dendrogram | NameTable;
  /** The cuts whose clusters get lasting names, or a function that makes them for the finished tree. */
  readonly cuts?:
    | readonly CutOptions[]
    | ((tree: Dendrogram) => readonly CutOptions[] | Promise<readonly CutOptions[]>);
  readonly provenance?: Provenance;
}

/** The result of `grow`. */
export interface Growth {
  /** It carries the names, the changes, and all that the next run needs. `toJson` saves them. */
  readonly tree: Dendrogram;
  /** Absent in a first run. */
  readonly account?: GrowthAccount;
  /** All that there is to say: the account, the largest merges, and any doubts. */
  readonly remarks: readonly Remark[];
  /** The texts of the remarks that are warnings. */
  readonly warnings: readonly string[];
  /** What the same run would have given for other cuts. Nothing is measured again. */
  readonly rename: (cuts: GrowOptions["cuts"]) => Promise<Growth>;
}

/**
 * Builds the tree that `cluster` would, and gives its clusters lasting names. The items are all that there are now,
 * in any order; what `bindItems` gave grows as they would. Where the previous tree still holds, only the pairs that
 * touch a new item are searched. A dissimilarity is built afresh, and a finished tree only takes over the names.
 */
export const grow: ClusterCall<GrowOptions, Growth, Dissimilarity | Dendrogram | Binding> = async (
  input: unknown,
  { previous, cuts = [], provenance = {}, ...options }: GrowOptions & { metric?: MetricLike<never> } = {},
): Promise<Growth> => {
  if (!Array.isArray(cuts) && typeof cuts !== "function")
    throw new PrimlinkError("BAD_CUT", "cuts must be a list, such as [{ height: 7 }].");
  const recall = (now: Roster) => {
    const past = previous === undefined ? undefined : toPast(previous, now);
    // A table that lacks the cuts is refused before the tree is built.
    if (Array.isArray(cuts) && !past?.tree) past?.namesFor(cuts);
    return past;
  };
  const built = isTree(input) ? adopt(input, recall) : await build(input, options, provenance, recall);
  const own = isTree(input) ? readHistory(input) : undefined;
  const poorlyCalled = own?.poorlyCalled ?? findPoorlyCalled(built.tree.size, provenance);
  const first = { version: HISTORY_VERSION, run: 1, cuts: {}, basis: built.basis, poorlyCalled };
  const name = (wanted: readonly CutOptions[]): Pick<Growth, "tree" | "account" | "remarks"> => {
    if (built.since) return follow(built, built.since, wanted, first);
    return {
      tree: own ? nameClusters(built.tree, wanted) : withNames(built.tree, wanted, first),
      remarks: [],
    };
  };
  const rename: Growth["rename"] = async (asked = []) => {
    const named = name(typeof asked === "function" ? await asked(built.tree) : asked);
    const warnings = named.remarks.flatMap(({ level, text }) => (level === "warning" ? text : []));
    // Hidden, so that a result can still be posted to another thread.
    return Object.defineProperty({ ...named, warnings, rename }, "rename", { enumerable: false });
  };
  return rename(cuts);
};

function isTree(value: unknown): value is Dendrogram {
  return typeof (value as Partial<Dendrogram> | undefined)?.cut === "function";
}

function toPast(previous: Dendrogram | NameTable, now: Roster): Past {
  if (isTree(previous)) return pastOfTree(previous);
  if (Array.isArray(previous?.columns)) return pastOfTable(previous, now);
  const message =
    "previous must be a tree, such as one from fromJson, or a table of names: { columns: [{ name, texts }] }.";
  throw new PrimlinkError("BAD_OPTION", message);
}

/** A finished tree, which gives up any names of its own for those of the previous run. */
function adopt(tree: Dendrogram, recall: (now: Roster) => Past | undefined): Built {
  const basis = readHistory(tree)?.basis;
  const roster = { size: tree.size, labels: tree.labels, digests: basis?.digests };
  const past = recall(roster);
  if (!past) return { tree, basis };
  const since = { past, match: matchItems(past, roster) };
  return { tree: createDendrogram({ ...tree, names: undefined }), basis, since };
}
