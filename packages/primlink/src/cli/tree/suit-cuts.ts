import { type CutOptions, isCut } from "@primlink/core";
import { cutAsFlags } from "../../text/cut-as-flags.js";
import { counted } from "../../text/numbers.js";
import type { ClusteringFlags } from "../arguments/flags.js";
import type { Input } from "../input/open-input.js";
import { usageError, warn } from "../terminal/report.js";

/** The flags, with the `minSamples` that the cuts want and the ceiling that they allow, unless the user gave those. */
export function suitCuts(
  flags: ClusteringFlags,
  cuts: readonly CutOptions[],
  input: Input,
  needsWholeTree: boolean,
): ClusteringFlags {
  const isByHeight =
    cuts.length > 0 && cuts.every((cut) => !isCut(cut) && cut.height !== undefined && !cut.minSize);
  const highest = Math.max(...cuts.map(({ height = 0 }) => height));
  if (flags.maxHeight !== undefined && highest > flags.maxHeight) {
    throw usageError(
      `--height ${highest} is above --max-height ${flags.maxHeight}. Raise that, or leave it out.`,
    );
  }
  if (flags.minSamples !== undefined && flags.minSamples > input.size) {
    throw usageError(`--min-samples ${flags.minSamples} is too many for ${counted(input.size, "item")}.`);
  }
  return {
    ...flags,
    minSamples: flags.minSamples ?? wantedSamples(cuts, input),
    maxHeight: flags.maxHeight ?? (isByHeight && !needsWholeTree ? highest : undefined),
  };
}

/** All cuts share one tree, so it gets the least that any wants. A saved tree has what it was built with. */
function wantedSamples(cuts: readonly CutOptions[], input: Input): number | undefined {
  const wishes = cuts.flatMap((cut) =>
    isCut(cut) && cut.minSamples ? { cut, count: Math.min(cut.minSamples, input.size) } : [],
  );
  if (wishes.length === 0) return undefined;
  const given = input.kind === "tree" ? input.tree.minSamples : Math.min(...wishes.map(({ count }) => count));
  const denied = wishes.find(({ count }) => count !== (given ?? 1));
  if (denied && given === undefined) {
    warn(
      `The tree was built without --min-samples, so ${cutAsFlags(denied.cut)} cuts it as with --min-samples 1.`,
    );
  } else if (denied && input.kind !== "tree") {
    warn(
      `The cuts share one tree, with --min-samples ${given}. Alone, ${cutAsFlags(denied.cut)} would have ${denied.count}.`,
    );
  }
  return given;
}
