import {
  type Binding,
  type CutOptions,
  type Dendrogram,
  pickItems,
  type Remark,
  type RunOptions,
  toArray,
} from "@primlink/core";
import { completeCuts, type Nearest } from "./cuts/complete-cuts.js";
import { type Suiting, suitCuts } from "./cuts/suit-cuts.js";
import { findItem } from "./input/find-item.js";
import type { Tell } from "./remarks.js";
import type { Setting } from "./setting.js";
import { bindSubject } from "./tree/bind.js";
import { adoptTree, buildTree, finiteEdges, type Lineage, type Named } from "./tree/build-tree.js";
import { chooseEngines } from "./tree/choose-engines.js";
import { warnOfEqualDistances } from "./tree/equal-distances.js";
import { nearestClustered } from "./tree/nearest-clustered.js";
import { shareNeighbours, WHY_AFRESH } from "./tree/shared-neighbours.js";

/** A whole tree, and what it was built from. A saved tree has only itself and its cuts. */
export interface Built {
  readonly tree: Dendrogram;
  /** The request's cuts, completed on this tree. */
  readonly cuts: readonly CutOptions[];
  /** The items under their own metric. */
  readonly own?: Binding;
  /** The same, unless the tree is of their shared neighbours. */
  readonly spanned?: Binding;
  readonly seconds?: number;
  readonly named: Named;
  /** What the building had to say, which may differ for other cuts. */
  readonly told: ReadonlySet<Remark>;
}

/**
 * Builds or grows the tree that suits a setting's cuts and formats, or takes the one that was saved. An `earlier`
 * one for other cuts is only named again, if it suits these too.
 */
export async function build(setting: Setting, run: RunOptions, tell: Tell, earlier?: Built): Promise<Built> {
  const { request, subject, plan } = setting;
  const told = new Set<Remark>();
  const record: Tell = (remark) => {
    told.add(remark);
    tell(remark);
  };
  const wholeTree = plan.wholeTree || request.subtree !== undefined;
  const suited = suitCuts(setting.cuts, subject, { ...request, wholeTree }, record);
  const isSaved = plan.history && !request.subtree && !request.focus;
  // An engine that is named finds the neighbours, and may well not take their sets.
  const onTree = request.sharedNeighbours
    ? { ...run, ...(await chooseEngines({ ...request, engine: undefined }, setting.catalog)).run }
    : run;
  let completed: Promise<readonly CutOptions[]> | undefined;
  const complete = (binding?: Binding) => (tree: Dendrogram) =>
    (completed ??= completeCuts(tree, setting.cuts, nearestBy(binding, onTree)));
  const { named, ...made } =
    earlier && (subject.kind === "tree" || suits(earlier.tree, suited, isSaved))
      ? { ...earlier, named: await earlier.named.rename(complete(earlier.spanned)) }
      : await make(setting, { ...run, ...suited }, onTree, isSaved, complete);

  const { tree } = named;
  const cuts = await complete(made.spanned)(tree);
  const dissimilarity = made.own?.problem.dissimilarity;
  const reviews = dissimilarity
    ? [
        ...(dissimilarity.review?.(finiteEdges(tree)) ?? []),
        ...(await warnOfEqualDistances(tree, dissimilarity, run.signal)),
      ]
    : [];
  for (const remark of [...named.remarks, ...reviews]) record(remark);
  return { ...made, named, tree, told, cuts };
}

function suits(tree: Dendrogram, { minSamples, maxHeight = Infinity }: Suiting, isSaved: boolean): boolean {
  const isHighEnough = (tree.maxHeight ?? Infinity) >= maxHeight;
  return tree.minSamples === minSamples && isHighEnough && (!isSaved || tree.history !== undefined);
}

async function make(
  setting: Setting,
  { minSamples, maxHeight, ...run }: RunOptions & Suiting,
  onTree: RunOptions,
  isSaved: boolean,
  complete: (binding?: Binding) => Lineage["cuts"],
): Promise<Pick<Built, "named" | "own" | "spanned" | "seconds">> {
  const { request, subject, previous, catalog } = setting;
  const { sharedNeighbours, start } = request;
  if (subject.kind === "tree")
    return { named: await adoptTree(subject.tree, { previous, isSaved, cuts: complete() }) };
  const began = performance.now();
  const first = typeof start === "string" ? findItem(start, subject) : start;
  const own = await bindSubject(subject, { ...run, minSamples, maxHeight, start: first }, catalog);
  const spanned = sharedNeighbours ? await shareNeighbours(own, sharedNeighbours, run) : own;
  const provenance = sharedNeighbours
    ? { ...subject.dataset?.provenance, contentOf: contentBy(own, setting), whyAfresh: WHY_AFRESH }
    : subject.dataset?.provenance;
  const named = await buildTree(spanned, { previous, provenance, isSaved, cuts: complete(spanned) }, onTree);
  return { named, own, spanned, seconds: (performance.now() - began) / 1000 };
}

export function nearestBy(binding: Binding | undefined, run: RunOptions): Nearest {
  return binding && ((clusters) => nearestClustered(binding, clusters, run));
}

/** An item has changed if its own content has, and not if only its neighbours have. */
function contentBy(
  { problem: { source } }: Binding,
  { subject }: Setting,
): ((item: number) => unknown) | undefined {
  const contentOf = source && ((item: number) => toArray(pickItems(source.items, Int32Array.of(item)))[0]);
  return subject.dataset?.provenance?.contentOf ?? contentOf;
}
