import { counted } from "@primlink/analysis/text";
import type { CutOptions, Dendrogram, MetadataColumn } from "@primlink/core";
import { bestLevel, type Scores, scoreClusters } from "@primlink/export-levels";
import { align } from "../text/align.js";
import { printable } from "../text/printable.js";
import { cutAsFlags } from "../text/spell-options.js";

/** How well the best height of all, and each cut that was asked for, agree with some known groups. */
export function* againstTruth(
  tree: Dendrogram,
  cuts: readonly CutOptions[],
  truth: MetadataColumn,
): Generator<string> {
  const known = truth.texts.filter(Boolean).length;
  yield `\nAgainst ${printable(truth.name)}, by the pairs among its ${counted(known, "known item")}\n`;
  const best = bestLevel(tree, truth);
  const rows = cuts.map((cut) => [cutAsFlags(cut), ...toCells(scoreClusters(tree.cut(cut), truth))]);
  if (best) {
    const which = tree.maxHeight === undefined ? "the best height" : "the best height up to the ceiling";
    rows.unshift([
      cutAsFlags({ height: best.rounded }),
      ...toCells(best),
      `${which}: ${counted(best.clusters, "cluster")}`,
    ]);
  }
  yield* align(rows, "  ");
  if (!best) yield "  No height is best: no two known items are of one group, or nothing merges.\n";
}

function toCells({ precision, recall, f1 }: Scores): string[] {
  const share = (value: number) => (Number.isNaN(value) ? "-" : value.toFixed(3));
  return [`precision ${share(precision)}`, `recall ${share(recall)}`, `F1 ${share(f1)}`];
}
