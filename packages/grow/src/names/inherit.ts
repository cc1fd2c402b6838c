import type { Ledger, Retirement } from "../history/history.js";
import { birthOf, toName } from "../history/pattern.js";

/** The members of one old name that lie in one cluster. */
export interface Share {
  /** An index into the old ledger's names. */
  readonly name: number;
  readonly cluster: number;
  count: number;
  /** How many of them have come back after an absence. */
  returned: number;
}

/** The shares, in the order of their least labels. `byLabel` lists the items in that order. */
export function tallyShares(
  { names, members, returned }: Ledger,
  clusters: Int32Array,
  byLabel: Int32Array,
): Share[] {
  const shares = new Map<number, Share>();
  const isBack = new Set(returned);
  for (const item of byLabel) {
    const [name, cluster] = [members[item], clusters[item]];
    if (name < 0 || cluster < 0) continue;
    const key = cluster * names.length + name;
    const share = shares.get(key) ?? { name, cluster, count: 0, returned: 0 };
    share.count++;
    share.returned += +isBack.has(item);
    shares.set(key, share);
  }
  return [...shares.values()];
}

/**
 * The next ledger. An old name goes to the cluster that holds most of its members. Of several names that reach one
 * cluster, the one that brings most stays, and then the oldest. Every other cluster gets a number never used before.
 * Shares and items come in the order of their labels, and the first wins a tie, so the order of rows decides nothing.
 */
export function inheritNames(
  old: Ledger,
  shares: readonly Share[],
  { clusters, byLabel, run }: { clusters: Int32Array; byLabel: Int32Array; run: number },
): Ledger {
  const largest = new Array<Share | undefined>(old.names.length);
  for (const share of shares)
    if (share.count > (largest[share.name]?.count ?? 0)) largest[share.name] = share;

  const count = clusters.reduce((most, cluster) => Math.max(most, cluster + 1), 0);
  const heirs = new Array<Share | undefined>(count);
  const birth = ({ name }: Share) => birthOf(old.names[name], old);
  const isFirm = (share: Share) => +(birth(share) < (old.provisional ?? Infinity));
  const outranks = (a: Share, b: Share) =>
    (isFirm(a) - isFirm(b) || a.count - b.count || birth(b) - birth(a)) > 0;
  for (const share of shares) {
    const rival = heirs[share.cluster];
    if (share === largest[share.name] && (!rival || outranks(share, rival))) heirs[share.cluster] = share;
  }

  let { next } = old;
  const names = Array.from(heirs, (heir) => heir && old.names[heir.name]) as string[];
  for (const item of byLabel) if (clusters[item] >= 0) names[clusters[item]] ??= toName(next++, old.pattern);

  const retired = old.names.flatMap((name, index): Retirement | [] => {
    const share = largest[index];
    if (!share) return { name, run };
    return heirs[share.cluster] === share ? [] : { name, run, into: names[share.cluster] };
  });
  return {
    next,
    retired: old.retired.concat(retired),
    names,
    members: Array.from(clusters),
    ...(old.pattern && { pattern: old.pattern }),
  };
}
