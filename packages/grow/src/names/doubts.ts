import { type Change, type CutOptions, type Dendrogram, titleOfCut } from "@primlink/core";
import type { History } from "../history/history.js";
import { listItems } from "../history/ledger.js";
import { isByHeight } from "../history/titles.js";
import type { Provenance } from "../items/provenance.js";
import { quoted } from "../phrases.js";

/** The share of loci that cgMLST schemes commonly require of a sample. */
const WELL_CALLED = 0.95;

export function findPoorlyCalled(size: number, { calledShare }: Provenance): History["poorlyCalled"] {
  return (
    calledShare &&
    listItems(size, (item) => calledShare(item) < WELL_CALLED)?.map((item) => [item, calledShare(item)])
  );
}

/** The changes, with the reason on each merge that may be false. What is not called differs from nothing, so it links all. */
export function withDoubts(
  changes: readonly Change[],
  tree: Dendrogram,
  cut: CutOptions,
  history: History,
): Change[] {
  const shares = new Map(history.poorlyCalled);
  const withShare = (item: number) =>
    `${quoted([tree.labelOf(item)])} (${Math.floor(1000 * (shares.get(item) as number)) / 10}% called)`;
  return changes.map((change) => {
    if (!change.bridges) return change;
    const merged = `In ${titleOfCut(cut)}, clusters ${quoted(change.from)} merged`;
    if (change.bridges.length === 0) {
      const text = `${merged} with no new or changed item between them. ${whyUnbridged(tree, cut)}`;
      return { ...change, doubt: { code: "NO_BRIDGE", text } };
    }
    const poor = change.bridges.filter((item) => shares.has(item));
    if (poor.length === 0) return change;
    const text = `${merged} through the poorly called ${poor.map(withShare).join(", ")}. The merge may be false: check the calls, or leave such samples out.`;
    return { ...change, doubt: { code: "POOR_BRIDGE", text } };
  });
}

/** How clusters can merge with no bridge, as a sentence. */
export function whyUnbridged({ minSamples = 1 }: Dendrogram, cut: CutOptions): string {
  return !isByHeight(cut) || minSamples > 1
    ? "This cut depends on all the items, so they need not have come any closer."
    : "The previous names come from another method, or the distances are no longer the same.";
}
