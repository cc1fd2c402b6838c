import type { Change } from "@primlink/core";
import type { Ledger } from "../history/history.js";
import { sizesOf } from "../history/ledger.js";
import type { Share } from "./inherit.js";

/** What became of each cluster that is not as it was, the largest change first. Ties are in the order of labels. */
export function listChanges(
  old: Ledger,
  now: Ledger,
  {
    shares,
    byLabel,
    bridges,
  }: { shares: readonly Share[]; byLabel: Int32Array; bridges: Map<number, number[]> },
): Change[] {
  const [oldSizes, sizes] = [sizesOf(old), sizesOf(now)];
  const sources = now.names.map((): Share[] => []);
  const spread = new Int32Array(old.names.length);
  for (const share of shares) {
    sources[share.cluster].push(share);
    spread[share.name]++;
  }

  // The extent of a change is the number of items that took the cluster's name or lost it.
  const rows: { change: Change; extent: number }[] = [];
  for (const cluster of new Set(Array.from(byLabel, (item) => now.members[item]))) {
    if (cluster < 0) continue;
    const [name, size] = [now.names[cluster], sizes[cluster]];
    const own = sources[cluster].find((share) => old.names[share.name] === name);
    const extent = own ? size + oldSizes[own.name] - 2 * (own.count - own.returned) : size;
    if (extent === 0) continue;
    const from = sources[cluster].sort((a, b) => b.count - a.count || +(b === own) - +(a === own));
    const added = from.reduce((rest, { count, returned }) => rest - count + returned, size);
    const kind = classify(from, size, oldSizes, spread);
    const change = {
      cluster: name,
      change: kind,
      size,
      added,
      from: from.map((share) => old.names[share.name]),
    };
    rows.push({
      change: kind === "merged" ? { ...change, bridges: bridges.get(cluster) ?? [] } : change,
      extent,
    });
  }
  for (const [index, cluster] of old.names.entries()) {
    if (spread[index] > 0 || oldSizes[index] === 0) continue;
    rows.push({ change: { cluster, change: "gone", size: 0, added: 0, from: [] }, extent: oldSizes[index] });
  }
  return rows.sort((a, b) => b.extent - a.extent).map(({ change }) => change);
}

/** `spread` counts the clusters among which each old name's members now lie. */
function classify(
  from: readonly Share[],
  size: number,
  oldSizes: number[],
  spread: Int32Array,
): Change["change"] {
  if (from.length !== 1) return from.length === 0 ? "new" : "merged";
  const [{ name }] = from;
  if (spread[name] > 1) return "split";
  return size < oldSizes[name] ? "shrunk" : "grown";
}
