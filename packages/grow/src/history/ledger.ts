import type { Ledger } from "./history.js";

/** The first ledger of a cut whose clusters already have names. */
export function openLedger(names: readonly string[], members: ArrayLike<number>): Ledger {
  const next = names.reduce((most, name) => Math.max(most, numberIn(name)), 0) + 1;
  return { next, retired: [], names, members: Array.from(members) };
}

/** A new number should not look like an old name, so that after `cluster_82` comes 83. Long ids are not counted on. */
function numberIn(name: string): number {
  return Number(/^\d{1,15}$|(?<=\D)\d{1,6}$/.exec(name)?.[0] ?? 0);
}

/** A ledger as it was, for the items that there are now. */
export function moveLedger(ledger: Ledger, formerly: Int32Array): Ledger {
  const members = Array.from(formerly, (former) => (former < 0 ? -1 : ledger.members[former]));
  const lost = sizesOf(ledger);
  for (const name of members) if (name >= 0) lost[name]--;
  return { ...ledger, members, lost: lost.some((count) => count > 0) ? lost : undefined };
}

/** How many members each name had when it was given out. */
export function sizesOf({ names, members, lost }: Ledger): number[] {
  const sizes = names.map((_, name) => lost?.[name] ?? 0);
  for (const name of members) if (name >= 0) sizes[name]++;
  return sizes;
}
