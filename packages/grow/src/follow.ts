import { type CutOptions, type Dendrogram, type Remark, titleOfCut } from "@primlink/core";
import { type GrowthAccount, toAccount } from "./account.js";
import type { Built } from "./build.js";
import { findReturns, readmit, recordAbsence } from "./history/absences.js";
import type { History } from "./history/history.js";
import { listItems, moveLedger } from "./history/ledger.js";
import type { Past } from "./history/past.js";
import type { Match } from "./items/match.js";
import { withNames } from "./names/name-clusters.js";
import { placesIn, renumberNews } from "./names/news.js";
import { note } from "./phrases.js";
import { remarkOnItems, remarkOnMerges, remarkOnRepeat, remarkOnSamples } from "./remarks.js";

/** Names a tree's clusters after those of the previous run. `first` is the history that it would have without one. */
export function follow(
  built: Built,
  { past, match }: { readonly past: Past; readonly match: Match },
  cuts: readonly CutOptions[],
  first: History,
): { readonly tree: Dendrogram; readonly account: GrowthAccount; readonly remarks: Remark[] } {
  const { size, labels } = built.tree;
  const { ledgers, foreign, remarks: ofNames = [] } = past.namesFor(cuts);
  const isComparable = areDigestsComparable(past, built);
  const comparable = <Some>(some: Some) => (isComparable ? some : { ...some, digests: undefined });
  const absences = (past.history?.absences ?? []).map(comparable);
  const returns = findReturns(absences, { size, labels, digests: built.basis?.digests }, match);
  const stillAbsent = [...returns.remaining, ...recordAbsence(comparable(past), ledgers, match)];
  const moved = Array.from(ledgers, ([title, ledger]) => [
    title,
    readmit(moveLedger(ledger, match), title, returns),
  ]);
  const newItems =
    listItems(size, (item) => match.formerly[item] < 0 && !returns.byItem.get(item)?.isSame) ?? [];
  const isRepeat = past.tree && match.added + match.gone === 0 && !match.changed;
  const history: History = {
    ...first,
    run: (past.history?.run ?? 1) + 1,
    cuts: Object.fromEntries(moved),
    newItems,
    absences: stillAbsent.length > 0 ? stillAbsent : undefined,
    last: isRepeat ? keepNews(past, match) : undefined,
  };
  const tree = withNames(built.tree, cuts, history, true);

  const account = toAccount(match, match.added - newItems.length, built);
  const distinct = [...new Map(cuts.map((cut) => [titleOfCut(cut), cut]))];
  const isStill = isRepeat && distinct.every(([title]) => !tree.names?.[title].changes?.length);
  const remarks = [
    note("GROWTH", account.text),
    ...(isStill ? [remarkOnRepeat(cuts)] : []),
    ...ofNames,
    ...remarkOnItems(past, tree, match, size - match.added + returns.byItem.size),
    ...remarkOnSamples(past.tree, tree),
    ...distinct.flatMap(([title, cut]) => remarkOnMerges(tree, cut, foreign?.get(title))),
  ];
  return { tree, account, remarks };
}

/** The same row gives another item, and so another digest, under other columns, options of reading, or a metric that takes another form. */
function areDigestsComparable({ basis: old, tree: previous }: Past, { basis, tree }: Built): boolean {
  if (!old || !basis || old.isRescaled || basis.isRescaled || previous?.metric !== tree.metric) return false;
  return JSON.stringify([old.columns, old.options]) === JSON.stringify([basis.columns, basis.options]);
}

/** What the previous tree had to tell, or else had itself kept, for a run that would otherwise wipe that out. */
function keepNews({ tree, history, size }: Past, { formerly }: Match): History["last"] {
  const told = Object.entries(tree?.names ?? {}).filter(
    ([title, { changes }]) => changes?.length || !history?.last?.[title],
  );
  const places = placesIn(formerly, size);
  const kept = [...Object.entries(history?.last ?? {}), ...told];
  return Object.fromEntries(kept.map(([title, news]) => [title, renumberNews(news, places)]));
}
