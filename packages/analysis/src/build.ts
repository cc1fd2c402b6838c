import { type Binding, type CutOptions, type Dendrogram, type RunOptions, toArray } from "@primlink/core";
import { completeCuts, type Nearest } from "./cuts/complete-cuts.js";
import { suitCuts } from "./cuts/suit-cuts.js";
import { findItem } from "./input/find-item.js";
import type { Tell } from "./remarks.js";
import type { Setting } from "./setting.js";
import { bindSubject } from "./tree/bind.js";
import { adoptTree, buildTree, finiteEdges } from "./tree/build-tree.js";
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
}

/** Builds or grows the tree that suits a setting's cuts and formats, or takes the one that was saved. */
export async function build(setting: Setting, run: RunOptions, tell: Tell): Promise<Built> {
  const { request, subject, plan, previous, catalog } = setting;
  const { sharedNeighbours, start } = request;
  const wholeTree = plan.wholeTree || request.subtree !== undefined;
  const suited = suitCuts(setting.cuts, subject, { ...request, wholeTree }, tell);
  let completed: Promise<readonly CutOptions[]> | undefined;
  const complete = (binding?: Binding) => (tree: Dendrogram) =>
    (completed ??= completeCuts(tree, setting.cuts, nearestBy(binding, run)));
  if (subject.kind === "tree") {
    const tree = await adoptTree(subject.tree, { previous, isSaved: false, cuts: complete() }, tell);
    return { tree, cuts: await complete()(tree) };
  }

  const began = performance.now();
  const first = typeof start === "string" ? findItem(start, subject) : start;
  const own = await bindSubject(subject, { ...run, ...suited, start: first }, catalog);
  const spanned = sharedNeighbours ? await shareNeighbours(own, sharedNeighbours, run, catalog) : own;
  const provenance = sharedNeighbours
    ? { ...subject.dataset?.provenance, contentOf: contentBy(own, setting), whyAfresh: WHY_AFRESH }
    : subject.dataset?.provenance;
  const isSaved = plan.history && !request.subtree && !request.focus;
  const tree = await buildTree(
    spanned,
    { previous, provenance, isSaved, cuts: complete(spanned) },
    run,
    tell,
  );
  const seconds = (performance.now() - began) / 1000;

  const { dissimilarity } = own.problem;
  const reviews = [
    ...(dissimilarity.review?.(finiteEdges(tree)) ?? []),
    ...warnOfEqualDistances(tree, dissimilarity),
  ];
  for (const remark of reviews) tell(remark);
  return { tree, cuts: await complete(spanned)(tree), own, spanned, seconds };
}

export function nearestBy(binding: Binding | undefined, run: RunOptions): Nearest {
  return binding && ((clusters) => nearestClustered(binding, clusters, run));
}

/** An item has changed if its own content has, and not if only its neighbours have. */
function contentBy(
  { problem: { source } }: Binding,
  { subject }: Setting,
): ((item: number) => unknown) | undefined {
  const items = source && toArray(source.items);
  return subject.dataset?.provenance?.contentOf ?? (items && ((item) => items[item]));
}
