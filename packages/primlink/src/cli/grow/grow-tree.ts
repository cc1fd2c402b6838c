import type { CutOptions, Dendrogram } from "@primlink/core";
import type { GrowOptions, Growth } from "@primlink/grow";
import { listMerges } from "../../summary/changes.js";
import type { ClusteringFlags } from "../arguments/flags.js";
import type { Input } from "../input/open-input.js";
import { inform } from "../terminal/report.js";
import { type Builder, buildTree } from "../tree/build-tree.js";
import type { ChosenEngines } from "../tree/choose-engines.js";

/** What a run has to do with others: the one that it follows, and whether one may follow it. */
interface Lineage extends Pick<GrowOptions, "previous"> {
  readonly cuts: readonly CutOptions[];
  readonly isSaved: boolean;
}

/** The tree of an input, with lasting names wherever an earlier run gave them or a later one may want them. */
export async function growTree(
  input: Input,
  engines: ChosenEngines,
  flags: ClusteringFlags,
  { previous, cuts, isSaved }: Lineage,
): Promise<{ readonly tree: Dendrogram; readonly seconds?: number; readonly warnings?: readonly string[] }> {
  if (!previous && input.kind === "tree") return { tree: await recallNames(input.tree, cuts) };
  if (!previous && !isSaved) return buildTree(input, engines, flags);

  const { grow } = await import("@primlink/grow");
  let growth = input.kind === "tree" ? await grow(input.tree, { previous, cuts }) : undefined;
  const build: Builder = async ({ dissimilarity, items, provenance }, options) => {
    growth = await grow(dissimilarity ?? (items as never), {
      ...options,
      previous,
      cuts,
      provenance,
    });
    return growth.tree;
  };
  const { seconds } = await buildTree(input, engines, flags, build);
  const { tree, account, warnings } = growth as Growth;
  if (account && !flags.quiet) for (const line of [account.text, ...listMerges(tree, cuts)]) inform(line);
  return { tree, seconds, warnings };
}

/** A saved tree with the names that its history has for some cuts, though its own run did not ask for them. */
export async function recallNames(tree: Dendrogram, cuts: readonly CutOptions[]): Promise<Dendrogram> {
  if (tree.history === undefined || cuts.length === 0) return tree;
  const { nameClusters } = await import("@primlink/grow");
  return nameClusters(tree, cuts);
}
