import {
  type CutOptions,
  createDendrogram,
  type Dendrogram,
  type Naming,
  partition,
  titleOfCut,
} from "@primlink/core";
import type { History, Ledger } from "../history/history.js";
import { openLedger } from "../history/ledger.js";
import { readHistory } from "../history/read-history.js";
import { findBridges } from "./bridges.js";
import { inheritNames, tallyShares } from "./inherit.js";
import { listChanges } from "./list-changes.js";

/** The ledger of a cut that has had no names. */
const BLANK = { next: 1, retired: [], names: [] };

/** A tree with lasting names for some more cuts, from its own history. A tree with none is returned as it is. */
export function nameClusters(tree: Dendrogram, cuts: readonly CutOptions[]): Dendrogram {
  const unnamed = cuts.filter((cut) => !Object.hasOwn(tree.names ?? {}, titleOfCut(cut)));
  const history = unnamed.length > 0 ? readHistory(tree) : undefined;
  return history ? withNames(tree, unnamed, history) : tree;
}

/**
 * A tree with names for some cuts, and a history that records them. The ledgers of `history` are already by the
 * tree's items. With `since`, the run follows another, so that nothing may depend on the order of the rows.
 */
export function withNames(
  tree: Dendrogram,
  cuts: readonly CutOptions[],
  history: History,
  since?: { readonly isChanged?: Uint8Array },
): Dendrogram {
  const ledgers = new Map(Object.entries(history.cuts));
  const namings = new Map<string, Naming>(Object.entries(tree.names ?? {}));
  let byLabel: Int32Array | undefined;
  for (const cut of cuts) {
    if (namings.has(titleOfCut(cut))) continue;
    const { title, clusters, names } = partition(tree, cut);
    const old = ledgers.get(title);
    if (!old && !since) {
      ledgers.set(title, openLedger(names, clusters));
      namings.set(title, { names });
      continue;
    }
    byLabel ??= sortByLabel(tree);
    const from: Ledger = old ?? { ...BLANK, members: new Array(tree.size).fill(-1) };
    const shares = tallyShares(from, clusters, byLabel);
    const ledger = inheritNames(from, shares, { clusters, byLabel, run: history.run });
    const bridges = findBridges(tree, clusters, {
      members: from.members,
      isChanged: since?.isChanged,
      byLabel,
    });
    const changes = old && { changes: listChanges(old, ledger, { shares, byLabel, bridges }) };
    ledgers.set(title, ledger);
    namings.set(title, { names: ledger.names, ...changes });
  }
  return createDendrogram({
    ...tree,
    names: namings.size > 0 ? Object.fromEntries(namings) : undefined,
    history: { ...history, cuts: Object.fromEntries(ledgers) },
  });
}

/** Labels are compared by code unit, since a locale's order differs between machines. */
function sortByLabel({ size, labels }: Dendrogram): Int32Array {
  const items = new Int32Array(size).map((_, item) => item);
  return labels
    ? items.sort((a, b) => (labels[a] < labels[b] ? -1 : +(labels[a] > labels[b]) || a - b))
    : items;
}
