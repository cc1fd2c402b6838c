import { type CutOptions, PrimlinkError } from "@primlink/core";
import { counted } from "../text/numbers.js";
import type { Flags } from "./flags.js";
import { usageError } from "./report.js";

/** The cuts in the order typed. Each minimum size applies to every --k and --height, or else stands alone. */
export function listCuts({ cuts, minSize: sizes, noise }: Flags): readonly CutOptions[] {
  if (sizes) return (cuts ?? [{}]).flatMap((cut) => sizes.map((minSize) => ({ ...cut, minSize, noise })));
  if (noise) throw usageError("--noise marks the items that --min-size sheds, so it needs --min-size.");
  return cuts ?? [];
}

/** Throws if a cut asks for more clusters than there are items, which need not wait for the tree. */
export function checkCuts(cuts: readonly CutOptions[], size: number): void {
  for (const { k = 1 } of cuts) {
    if (k <= size) continue;
    throw new PrimlinkError("BAD_CUT", `--k ${k} is too many clusters for ${counted(size, "item")}.`);
  }
}
