import { type CutOptions, type Dendrogram, isPrimlinkError, partition, titleOfCut } from "@primlink/core";
import type { Roster } from "../items/match.js";
import type { Basis, Ledger } from "./history.js";
import { openLedger } from "./ledger.js";
import { readHistory } from "./read-history.js";

/** What is known of the previous run, whether from its tree or from a table of its names. */
export interface Past extends Roster {
  readonly run: number;
  /** By the cut's title. */
  readonly ledgers: ReadonlyMap<string, Ledger>;
  readonly tree?: Dendrogram;
  readonly basis?: Basis;
  readonly warnings?: readonly string[];
}

/** A tree with no history was never grown, so its names are the numbers that its cuts give. */
export function pastOfTree(tree: Dendrogram, cuts: readonly CutOptions[]): Past {
  const { size, labels } = tree;
  const history = readHistory(tree);
  const ledgers = new Map(
    history ? Object.entries(history.cuts) : cuts.flatMap((cut) => numbersOf(tree, cut)),
  );
  const basis = history?.basis;
  return { size, labels, digests: basis?.digests, run: history?.run ?? 1, ledgers, tree, basis };
}

function numbersOf(tree: Dendrogram, cut: CutOptions): [string, Ledger][] {
  try {
    const { names, clusters } = partition(tree, cut);
    return [[titleOfCut(cut), openLedger(names, clusters)]];
  } catch (error) {
    // The tree was too small or too low for this cut, which therefore gave no numbers.
    if (isPrimlinkError(error) && ["BAD_CUT", "ABOVE_CEILING"].includes(error.code)) return [];
    throw error;
  }
}
