import { digest } from "../items/digest.js";
import { labelIn, type Match, type Roster } from "../items/match.js";
import type { Absence, Ledger } from "./history.js";
import { listItems, traceMerges } from "./ledger.js";

/** An item that was away, or is a copy of one that is. */
export interface Return {
  readonly absence: Absence;
  /** Its place in the absence's lists. */
  readonly entry: number;
  /** False for a copy under another label, which gets the name but is a new item. */
  readonly isSame: boolean;
}

/** The items that have come back. */
export interface Returns {
  readonly byItem: ReadonlyMap<number, Return>;
  /** Set if more came back from one absence than stayed. Then the runs since had only a part of the items. */
  readonly majority?: Absence;
  /** Those that are still away. */
  readonly remaining: readonly Absence[];
}

/** The absence of the items that went in this run, with the names that they had. */
export function recordAbsence(
  before: Roster,
  ledgers: ReadonlyMap<string, Ledger>,
  { formerly }: Match,
): Absence[] {
  const stayed = new Set(formerly);
  const gone = listItems(before.size, (item) => !stayed.has(item));
  if (!gone) return [];
  const cuts = Array.from(ledgers, ([title, { names, members, next }]) => [
    title,
    { names: gone.map((item) => names[members[item]] ?? null), next },
  ]);
  const { digests } = before;
  const labelDigests = gone.map((item) => digest(labelIn(before, item)));
  return [
    { labelDigests, digests: digests && gone.map((item) => digests[item]), cuts: Object.fromEntries(cuts) },
  ];
}

/** Looks for the unmatched items among the absent ones: by content, or by label where that cannot be compared. */
export function findReturns(absences: readonly Absence[], now: Roster, { formerly, added }: Match): Returns {
  const byItem = new Map<number, Return>();
  if (absences.length === 0) return { byItem, remaining: [] };
  const [byLabel, byContent] = [indexBy("labelDigests", absences), indexBy("digests", absences)];
  const settled = new Set<number>();
  for (const item of listItems(now.size, (item) => formerly[item] < 0) ?? []) {
    const [label, content] = [digest(labelIn(now, item)), now.digests?.[item]];
    const namesake = byLabel.get(label);
    const isSame = namesake && (namesake.absence.digests?.[namesake.entry] ?? content) === content;
    const found = isSame ? namesake : byContent.get(content as number);
    if (found) byItem.set(item, { ...found, isSame: Boolean(isSame) });
    if (namesake) settled.add(label);
  }
  const counts = new Map<Absence, number>();
  for (const { absence } of byItem.values()) counts.set(absence, (counts.get(absence) ?? 0) + 1);
  const [[largest, count] = []] = [...counts].sort(([, a], [, b]) => b - a);
  return {
    byItem,
    majority: count !== undefined && count > now.size - added ? largest : undefined,
    remaining: absences.flatMap((absence) => without(absence, settled)),
  };
}

/** Of several entries with one digest, the latest. */
function indexBy(list: "labelDigests" | "digests", absences: readonly Absence[]) {
  const index = new Map<number, Omit<Return, "isSame">>();
  for (const absence of absences)
    absence[list]?.forEach((key, entry) => void index.set(key, { absence, entry }));
  return index;
}

function without({ labelDigests, digests, cuts }: Absence, settled: ReadonlySet<number>): Absence[] {
  const isAway = (_: unknown, entry: number) => !settled.has(labelDigests[entry]);
  if (!labelDigests.some(isAway)) return [];
  const kept = Object.entries(cuts).map(([title, cut]) => [
    title,
    { ...cut, names: cut.names.filter(isAway) },
  ]);
  return [
    {
      labelDigests: labelDigests.filter(isAway),
      digests: digests?.filter(isAway),
      cuts: Object.fromEntries(kept),
    },
  ];
}

/**
 * A ledger in which the items that came back are members again, of names that are then no longer retired.
 * A few items join the others: they follow any merge since, and may be bridges. But where most items come back,
 * it is the others that join them: what was merged or named in their absence has to yield.
 */
export function readmit(ledger: Ledger, title: string, { byItem, majority }: Returns): Ledger {
  if (byItem.size === 0) return ledger;
  const indices = new Map(ledger.names.map((name, index) => [name, index]));
  const [members, lost] = [[...ledger.members], [...(ledger.lost ?? [])]];
  const [suspects, returned] = [new Set(ledger.suspects), new Set(ledger.returned)];
  const ends = traceMerges(ledger);
  for (const [item, { absence, entry }] of byItem) {
    const had = absence.cuts[title]?.names[entry];
    if (typeof had !== "string") continue;
    const name = absence === majority ? had : (ends.get(had) ?? had);
    if (!indices.has(name)) indices.set(name, indices.size);
    members[item] = indices.get(name) as number;
    // An item that went and came while the cut was not asked for was never missed.
    if (lost[members[item]] > 0) lost[members[item]]--;
    else if (!majority) returned.add(item);
  }
  const isOutsider = (item: number) => byItem.get(item)?.absence !== majority;
  return {
    ...ledger,
    names: [...indices.keys()],
    retired: ledger.retired.filter(({ name }) => !indices.has(name)),
    members,
    lost: ledger.lost && Array.from(indices.values(), (name) => lost[name] ?? 0),
    suspects: listItems(members.length, (item) => suspects.has(item) || isOutsider(item)),
    returned: listItems(members.length, (item) => returned.has(item)),
    provisional: majority?.cuts[title]?.next ?? ledger.provisional,
  };
}
