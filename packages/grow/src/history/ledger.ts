import type { Match } from "../items/match.js";
import type { Ledger } from "./history.js";
import { findPattern, numberIn } from "./pattern.js";

/** The first ledger of a cut whose clusters already have names. */
export function openLedger(names: readonly string[], members: ArrayLike<number>): Ledger {
  const next = names.reduce((most, name) => Math.max(most, numberIn(name)), 0) + 1;
  const ledger = { next, retired: [], names, members: Array.from(members) };
  const pattern = findPattern(names, sizesOf(ledger));
  return pattern ? { ...ledger, pattern } : ledger;
}

/** A ledger as it was, for the items that there are now. */
export function moveLedger(ledger: Ledger, { formerly, isChanged, changed }: Match): Ledger {
  const members = Array.from(formerly, (former) => (former < 0 ? -1 : ledger.members[former]));
  const lost = sizesOf(ledger);
  for (const name of members) if (name >= 0) lost[name]--;
  const [suspects, returned] = [new Set(ledger.suspects), new Set(ledger.returned)];
  // Where every item has changed, as under other columns, none is more to blame for a merge than another.
  const isTelling = changed !== formerly.filter((former) => former >= 0).length;
  return {
    ...ledger,
    members,
    lost: lost.some((count) => count > 0) ? lost : undefined,
    suspects: listItems(
      members.length,
      (item) => suspects.has(formerly[item]) || (isTelling && isChanged?.[item]),
    ),
    returned: listItems(members.length, (item) => returned.has(formerly[item])),
  };
}

/** The items that pass a test, or undefined for none, so that an empty list is not stored. */
export function listItems(size: number, test: (item: number) => unknown): number[] | undefined {
  const items: number[] = [];
  for (let item = 0; item < size; item++) if (test(item)) items.push(item);
  return items.length > 0 ? items : undefined;
}

/** How many members each name had when it was given out. */
export function sizesOf({ names, members, lost, returned = [] }: Ledger): number[] {
  const sizes = names.map((_, name) => lost?.[name] ?? 0);
  for (const name of members) if (name >= 0) sizes[name]++;
  for (const item of returned) if (members[item] >= 0) sizes[members[item]]--;
  return sizes;
}

/** For each retired name, the one that it ended in after every merge since. That may be retired too, with no heir. */
export function traceMerges({ retired }: Ledger): Map<string, string> {
  const ends = new Map<string, string>();
  for (const { name, into } of retired.toReversed())
    ends.set(name, into === undefined ? name : (ends.get(into) ?? into));
  return ends;
}
