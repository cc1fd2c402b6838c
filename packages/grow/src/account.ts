import type { Match } from "./items/match.js";
import { counted } from "./phrases.js";

/** How a run relates to the previous one. */
export interface GrowthAccount {
  /** All of this in one line, for the user. */
  readonly text: string;
  /** `grown` if items were only added, `repaired` if some changed or went, and `named` for a finished tree. */
  readonly method: "grown" | "repaired" | "afresh" | "named";
  /** Why the tree was built afresh. */
  readonly reason?: string;
  readonly added: number;
  /** The items that an earlier run had, and the previous one lacked. */
  readonly returned: number;
  /** Undefined unless both runs have digests. */
  readonly changed: number | undefined;
  readonly gone: number;
}

/** How the tree came about: afresh for a reason, by measuring some items against the rest, or neither. */
export interface Work {
  readonly reason?: string;
  readonly measured?: number;
}

export function toAccount(
  { added: unmatched, changed, gone }: Match,
  returned: number,
  { reason, measured }: Work,
): GrowthAccount {
  const added = unmatched - returned;
  const isRepaired = gone > 0 || changed !== 0;
  const method = reason ? "afresh" : measured === undefined ? "named" : isRepaired ? "repaired" : "grown";
  const work = measured
    ? `measuring ${counted(measured, "item")} against the rest`
    : "with nothing to measure";
  const deed = {
    grown: `Grew the tree, ${work}.`,
    repaired: `Repaired the tree where items changed or went, ${work}.`,
    afresh: `Built the tree afresh, because ${reason}.`,
    named: "Only the names were carried over, because the tree is finished.",
  }[method];
  const counts = Object.entries({ new: added, back: returned || undefined, changed, gone })
    .flatMap(([word, count]) => (count === undefined ? [] : `${count} ${word}`))
    .join(", ");
  return {
    text: `Items since the previous run: ${counts}. ${deed}`,
    method,
    reason,
    added,
    returned,
    changed,
    gone,
  };
}
