import {
  type ClusterOptions,
  type CutOptions,
  createDendrogram,
  type Dendrogram,
  type Dissimilarity,
  type Matrix,
  type MetricLike,
  PrimlinkError,
} from "@primlink/core";
import { type GrowthAccount, toAccount } from "./account.js";
import { type Built, build } from "./build.js";
import { HISTORY_VERSION } from "./history/history.js";
import { moveLedger } from "./history/ledger.js";
import { type NameTable, pastOfTable } from "./history/name-table.js";
import { type Past, pastOfTree } from "./history/past.js";
import { readHistory } from "./history/read-history.js";
import { matchItems, type Roster } from "./items/match.js";
import type { Provenance } from "./items/provenance.js";
import { withNames } from "./names/name-clusters.js";
import { warnOfBridges } from "./names/poor-bridges.js";

/** The options of `cluster`, and what a run needs to follow another. */
export interface GrowOptions extends ClusterOptions {
  /** The last run's tree, or a table of its names. Leave it out in a first run. */
  readonly previous?: Dendrogram | NameTable;
  /** The cuts whose clusters get lasting names. */
  readonly cuts?: readonly CutOptions[];
  readonly provenance?: Provenance;
}

/** The result of `grow`. */
export interface Growth {
  /** It carries the names, the changes, and all that the next run needs. `toJson` saves them. */
  readonly tree: Dendrogram;
  /** Absent in a first run. */
  readonly account?: GrowthAccount;
  readonly warnings: readonly string[];
}

/**
 * Builds the tree that `cluster` would, and gives its clusters lasting names. The items are all that there are now,
 * in any order. Where the previous tree still holds, only the pairs that touch a new item are searched.
 */
export function grow<Item>(
  items: readonly Item[],
  options: GrowOptions & { readonly metric: MetricLike<Item> },
): Promise<Growth>;
/** The same for the rows of a matrix. */
export function grow(
  items: Matrix,
  options: GrowOptions & { readonly metric: MetricLike<Float64Array> },
): Promise<Growth>;
/** Carries the names over to a tree that is built afresh from a dissimilarity, or is finished already. */
export function grow(input: Dissimilarity | Dendrogram, options?: GrowOptions): Promise<Growth>;
export async function grow(
  input: unknown,
  { previous, cuts = [], provenance = {}, ...options }: GrowOptions & { metric?: MetricLike<never> } = {},
): Promise<Growth> {
  if (!Array.isArray(cuts))
    throw new PrimlinkError("BAD_CUT", "cuts must be a list, such as [{ height: 7 }].");
  const recall = (now: Roster) => (previous === undefined ? undefined : toPast(previous, cuts, now));
  if (isTree(input) && previous === undefined) {
    return { tree: withNames(input, cuts, readHistory(input) ?? firstHistory()), warnings: [] };
  }
  const built = isTree(input) ? adopt(input, recall) : await build(input, options, provenance, recall);
  if (!built.since) return { tree: withNames(built.tree, cuts, firstHistory(built)), warnings: [] };

  const { past, match } = built.since;
  const ledgers = Array.from(past.ledgers, ([title, ledger]) => [title, moveLedger(ledger, match.formerly)]);
  const history = { ...firstHistory(built), run: past.run + 1, cuts: Object.fromEntries(ledgers) };
  // Where every item has changed, as under other columns, none is more to blame for a merge than another.
  const isChanged = match.changed === past.size - match.gone ? undefined : match.isChanged;
  const tree = withNames(built.tree, cuts, history, { isChanged });
  const ofBridges = provenance.calledShare ? warnOfBridges(tree, provenance.calledShare) : [];
  return {
    tree,
    account: toAccount(match, built),
    warnings: [...(past.warnings ?? []), ...match.warnings, ...ofBridges],
  };
}

function isTree(value: unknown): value is Dendrogram {
  return typeof (value as Partial<Dendrogram> | undefined)?.cut === "function";
}

function toPast(previous: Dendrogram | NameTable, cuts: readonly CutOptions[], now: Roster): Past {
  if (isTree(previous)) return pastOfTree(previous, cuts);
  if (Array.isArray(previous?.columns)) return pastOfTable(previous, cuts, now);
  const message =
    "previous must be a tree, such as one from fromJson, or a table of names: { columns: [{ name, texts }] }.";
  throw new PrimlinkError("BAD_OPTION", message);
}

/** A finished tree, which gives up any names of its own for those of the previous run. */
function adopt(tree: Dendrogram, recall: (now: Roster) => Past | undefined): Built {
  const basis = readHistory(tree)?.basis;
  const roster = { size: tree.size, labels: tree.labels, digests: basis?.digests };
  const past = recall(roster);
  const since = past && { past, match: matchItems(past, roster) };
  return { tree: createDendrogram({ ...tree, names: undefined }), basis, since };
}

function firstHistory({ basis }: Pick<Built, "basis"> = {}) {
  return { version: HISTORY_VERSION, run: 1, cuts: {}, basis };
}
