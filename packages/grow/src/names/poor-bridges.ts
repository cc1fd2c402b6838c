import type { Dendrogram } from "@primlink/core";
import { quoted } from "../phrases.js";

/** The share of loci that cgMLST schemes commonly require of a sample. */
const WELL_CALLED = 0.95;

/** A warning for each merge with a poorly called bridge. What is not called differs from nothing, so it links all. */
export function warnOfBridges(tree: Dendrogram, calledShare: (item: number) => number): string[] {
  const withShare = (item: number) =>
    `${quoted([tree.labelOf(item)])} (${Math.floor(1000 * calledShare(item)) / 10}% called)`;
  return Object.entries(tree.names ?? {}).flatMap(([title, { changes = [] }]) =>
    changes.flatMap(({ from, bridges = [] }) => {
      const poor = bridges.filter((item) => calledShare(item) < WELL_CALLED);
      if (poor.length === 0) return [];
      const through = poor.map(withShare).join(", ");
      return `In ${title}, clusters ${quoted(from)} merged through the poorly called ${through}. The merge may be false: check the calls, or leave such samples out.`;
    }),
  );
}
