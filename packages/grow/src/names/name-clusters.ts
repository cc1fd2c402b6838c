import {
  type CutOptions,
  createDendrogram,
  type Dendrogram,
  type Naming,
  partition,
  titleOfCut,
} from "@primlink/core";
import type { History, Ledger } from "../history/history.js";
import { openLedger, traceMerges } from "../history/ledger.js";
import { readHistory } from "../history/read-history.js";
import { findBridges } from "./bridges.js";
import { withDoubts } from "./doubts.js";
import { inheritNames, tallyShares } from "./inherit.js";
import { listChanges } from "./list-changes.js";

/** The ledger of a cut that has had no names. */
const BLANK = { next: 1, retired: [], names: [] };

/**
 * A saved tree with lasting names for some more cuts, from its own history. If its run found nothing new, it gets
 * back the changes of the last run that did. A tree with no history is returned as it is.
 */
export function nameClusters(tree: Dendrogram, cuts: readonly CutOptions[]): Dendrogram {
  const unnamed = cuts.filter((cut) => !Object.hasOwn(tree.names ?? {}, titleOfCut(cut)));
  const history = readHistory(tree);
  if (!history) return tree;
  const named = unnamed.length > 0 ? withNames(tree, unnamed, history) : tree;
  if (!history.last || !named.names) return named;
  const names = Object.entries(named.names).map(([title, naming]) => {
    const news = naming.changes?.length ? undefined : history.last?.[title];
    return [title, news ? { ...naming, changes: news.changes, newItems: news.newItems } : naming];
  });
  return createDendrogram({ ...named, names: Object.fromEntries(names) });
}

/**
 * A tree with names for some cuts, and a history that records them. The ledgers of `history` are already by the
 * tree's items. In a run that follows another, nothing may depend on the order of the rows.
 */
export function withNames(
  tree: Dendrogram,
  cuts: readonly CutOptions[],
  history: History,
  isFollowing = false,
): Dendrogram {
  const ledgers = new Map(Object.entries(history.cuts));
  const namings = new Map<string, Naming>(Object.entries(tree.names ?? {}));
  let byLabel: Int32Array | undefined;
  for (const cut of cuts) {
    if (namings.has(titleOfCut(cut))) continue;
    const { title, clusters, names } = partition(tree, cut);
    const old = ledgers.get(title);
    if (!old && !isFollowing) {
      ledgers.set(title, openLedger(names, clusters));
      namings.set(title, { names });
      continue;
    }
    byLabel ??= sortByLabel(tree);
    const from: Ledger = old ?? { ...BLANK, members: new Array(tree.size).fill(-1) };
    const shares = tallyShares(from, clusters, byLabel);
    const ledger = inheritNames(from, shares, { clusters, byLabel, run: history.run });
    const bridges = findBridges(tree, clusters, from, byLabel);
    const changes = old && listChanges(old, ledger, { shares, byLabel, bridges });
    ledgers.set(title, ledger);
    namings.set(title, {
      names: ledger.names,
      ...(changes && { changes: withDoubts(changes, tree, cut, history) }),
      ...(history.newItems && { newItems: history.newItems }),
      ...(ledger.retired.length > 0 && { retired: listRetired(ledger) }),
    });
  }
  return createDendrogram({
    ...tree,
    names: namings.size > 0 ? Object.fromEntries(namings) : undefined,
    history: { ...history, cuts: Object.fromEntries(ledgers) },
  });
}

function listRetired(ledger: Ledger): Naming["retired"] {
  const [ends, inUse] = [traceMerges(ledger), new Set<string | undefined>(ledger.names)];
  return ledger.retired.map(({ name }) =>
    inUse.has(ends.get(name)) ? { name, into: ends.get(name) } : { name },
  );
}

/** Labels are compared by code unit, since a locale's order differs between machines. */
function sortByLabel({ size, labels }: Dendrogram): Int32Array {
  const items = new Int32Array(size).map((_, item) => item);
  return labels
    ? items.sort((a, b) => (labels[a] < labels[b] ? -1 : +(labels[a] > labels[b]) || a - b))
    : items;
}
