import { PrimlinkError } from "@primlink/core";
import { quoted } from "../phrases.js";

/** Some items, as far as matching goes. */
export interface Roster {
  readonly size: number;
  readonly labels?: readonly string[];
  readonly digests?: readonly number[];
}

/** How the items of two runs correspond. */
export interface Match {
  /** Each item's index in the previous run, or −1 if it is new. */
  readonly formerly: Int32Array;
  /** 1 for an item whose content differs. It is absent unless both runs have digests. */
  readonly isChanged?: Uint8Array;
  readonly added: number;
  readonly changed?: number;
  readonly gone: number;
  /** Set if only one side has labels, so that the other's positions had to do. */
  readonly isByPosition: boolean;
}

/** Matches items by label, or by position where there are none. */
export function matchItems(before: Roster, now: Roster): Match {
  const [earlier, present] = [indexLabels(before, "the previous run"), indexLabels(now, "the items")];
  const isByPosition = earlier ? !present && hasNames(before) : hasNames(now);
  const formerly = new Int32Array(now.size).map((_, item) => {
    if (isByPosition || !(earlier || present)) return item < before.size ? item : -1;
    const label = labelIn(now, item);
    return (earlier ? earlier.get(label) : +label <= before.size ? +label - 1 : undefined) ?? -1;
  });
  const matched = formerly.reduce((count, former) => count + +(former >= 0), 0);
  const [old, digests] = [before.digests, now.digests];
  const isChanged =
    old &&
    digests &&
    Uint8Array.from(formerly, (former, item) => +(former >= 0 && old[former] !== digests[item]));
  const changed = isChanged?.reduce((count, flag) => count + flag, 0);
  return {
    formerly,
    isChanged,
    added: now.size - matched,
    changed,
    gone: before.size - matched,
    isByPosition,
  };
}

export function labelIn({ labels }: Roster, item: number): string {
  return labels?.[item] ?? String(item + 1);
}

/** Items with no labels are written with their row numbers, so such labels match the rows that they count. */
function hasNames({ labels }: Roster): boolean {
  return labels?.some((label) => !/^[1-9]\d*$/.test(label)) ?? false;
}

function indexLabels({ labels }: Roster, where: string): Map<string, number> | undefined {
  if (!labels) return undefined;
  const index = new Map<string, number>();
  for (const [item, label] of labels.entries()) {
    const first = index.get(label);
    if (first !== undefined) {
      const message = `The label ${quoted([label])} is repeated in ${where}, at items ${first + 1} and ${item + 1}. Items are matched by label, so give each its own.`;
      throw new PrimlinkError("REPEATED_LABEL", message, { items: [first, item] });
    }
    index.set(label, item);
  }
  return index;
}
