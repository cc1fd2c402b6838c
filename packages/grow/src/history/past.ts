import {
  type CutOptions,
  type Dendrogram,
  isPrimlinkError,
  partition,
  type Remark,
  titleOfCut,
} from "@primlink/core";
import type { Roster } from "../items/match.js";
import type { Basis, History, Ledger } from "./history.js";
import { openLedger } from "./ledger.js";
import { readHistory } from "./read-history.js";

/** What is known of the previous run, whether from its tree or from a table of its names. */
export interface Past extends Roster {
  readonly namesFor: (cuts: readonly CutOptions[]) => PastNames;
  readonly tree?: Dendrogram;
  readonly history?: History;
  readonly basis?: Basis;
}

/** The previous names, for the cuts that are asked for and any others that it had. */
export interface PastNames {
  /** By the cut's title. */
  readonly ledgers: ReadonlyMap<string, Ledger>;
  /** By the cut's title, the header of a column that is known to come from another method. */
  readonly foreign?: ReadonlyMap<string, string>;
  readonly remarks?: readonly Remark[];
}

/** A tree with no history was never grown, so its names are the numbers that its cuts give. */
export function pastOfTree(tree: Dendrogram): Past {
  const { size, labels } = tree;
  const history = readHistory(tree);
  const namesFor: Past["namesFor"] = (cuts) => ({
    ledgers: new Map(history ? Object.entries(history.cuts) : cuts.flatMap((cut) => numbersOf(tree, cut))),
  });
  const basis = history?.basis;
  return { size, labels, digests: basis?.digests, namesFor, tree, history, basis };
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
