import { type ClusterOptions, type CutOptions, isCut } from "@primlink/core";
import type { Subject } from "../input/subject.js";
import { badRequest, type Tell, warning } from "../remarks.js";
import { counted, mentionCut } from "../text.js";

/** What the cuts decide of a tree. */
export type Suiting = Pick<ClusterOptions, "minSamples" | "maxHeight">;

/** The `minSamples` that the cuts want and the ceiling that they allow, unless the user gave those. */
export function suitCuts(
  cuts: readonly CutOptions[],
  subject: Subject,
  { minSamples, maxHeight, wholeTree }: Suiting & { readonly wholeTree: boolean },
  tell: Tell,
): Suiting {
  const highest = Math.max(...cuts.map(({ height = 0 }) => height));
  if (maxHeight !== undefined && highest > maxHeight) {
    throw badRequest(
      `\`height: ${highest}\` is above \`maxHeight: ${maxHeight}\`. Raise that, or leave it out.`,
    );
  }
  if (minSamples !== undefined && minSamples > subject.size) {
    throw badRequest(`\`minSamples: ${minSamples}\` is too many for ${counted(subject.size, "item")}.`);
  }
  const allowsCeiling = cuts.length > 0 && cuts.every(isBelowItsHeight) && !wholeTree;
  return {
    minSamples: minSamples ?? wantedSamples(cuts, subject, tell),
    maxHeight: maxHeight ?? (allowsCeiling ? highest : undefined),
  };
}

/** Whether a cut looks at no merge above its own height. */
function isBelowItsHeight(cut: CutOptions): boolean {
  return cut.height !== undefined && (isCut(cut) ? cut.wholeTree === false : !cut.minSize);
}

/** All cuts share one tree, so it gets the least that any wants. A saved tree has what it was built with. */
function wantedSamples(cuts: readonly CutOptions[], subject: Subject, tell: Tell): number | undefined {
  const wishes = cuts.flatMap((cut) =>
    isCut(cut) && cut.minSamples ? { cut, count: Math.min(cut.minSamples, subject.size) } : [],
  );
  if (wishes.length === 0) return undefined;
  const given =
    subject.kind === "tree" ? subject.tree.minSamples : Math.min(...wishes.map(({ count }) => count));
  const denied = wishes.find(({ count }) => count !== (given ?? 1));
  if (denied && given === undefined) {
    const text = `The tree was built without \`minSamples\`, so ${mentionCut(denied.cut)} cuts it as with \`minSamples: 1\`.`;
    tell(warning("NO_CORES", text));
  } else if (denied && subject.kind !== "tree") {
    const text = `The cuts share one tree, with \`minSamples: ${given}\`. Alone, ${mentionCut(denied.cut)} would have ${denied.count}.`;
    tell(warning("SHARED_CORES", text));
  }
  return given;
}
