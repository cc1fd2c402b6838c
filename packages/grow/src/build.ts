import {
  type Binding,
  bindItems,
  type ClusterOptions,
  createCheckpoint,
  type Dendrogram,
  type DescribeItem,
  type Dissimilarity,
  type MeasuredTree,
  type MetricLike,
  orderTree,
  type Problem,
  type RunOptions,
  spanningTree,
} from "@primlink/core";
import type { Work } from "./account.js";
import type { Basis } from "./history/history.js";
import type { Past } from "./history/past.js";
import { digestItems } from "./items/digest.js";
import { type Match, matchItems, type Roster } from "./items/match.js";
import type { Provenance } from "./items/provenance.js";
import { toBasis } from "./tree/basis.js";
import { extend } from "./tree/extend.js";
import { pairsToProbe, preparePairs } from "./tree/probes.js";
import { whyStale } from "./tree/stale.js";

/** A tree that has no names yet, and what was learnt in making it. */
export interface Built extends Work {
  readonly tree: Dendrogram;
  readonly basis?: Basis;
  readonly since?: { readonly past: Past; readonly match: Match };
}

/** The tree of some items: `cluster`'s steps, but spanned from the previous tree where that holds. */
export async function build(
  input: unknown,
  options: ClusterOptions & { readonly metric?: MetricLike<never> },
  provenance: Provenance,
  recall: (now: Roster) => Past | undefined,
): Promise<Built> {
  const isBound = (input as Partial<Binding> | undefined)?.problem !== undefined;
  const binding = isBound ? (input as Binding) : bindItems(input as Dissimilarity, options);
  const { problem, labels, describe } = binding;
  const { dissimilarity, source } = problem;
  const roster = { size: dissimilarity.size, labels };
  const past = recall(roster);
  const checkpoint = createCheckpoint("grow", options.signal, undefined);
  const digests = source && (await digestItems(source.items, provenance, checkpoint));
  if (digests) await preparePairs(dissimilarity, () => pairsToProbe(dissimilarity.size), options.signal);
  const basis = digests && toBasis(dissimilarity, digests, provenance);
  const since = past && { past, match: matchItems(past, { ...roster, digests }) };

  const runOptions = { ...options, describe };
  const reason = provenance.whyAfresh;
  const extension = since && (reason ? { reason } : await tryToExtend(problem, since, basis, runOptions));
  const { forest = await spanningTree(problem, runOptions), ...work }: Attempt = extension ?? {};
  const tree = orderTree(binding, forest);
  options.onProgress?.({ fraction: 1, engine: forest.engine });
  return { ...work, tree, basis, since };
}

type Attempt = Work & { readonly forest?: MeasuredTree };

async function tryToExtend(
  problem: Problem,
  { past, match }: NonNullable<Built["since"]>,
  basis: Basis | undefined,
  options: RunOptions & { readonly describe: DescribeItem },
): Promise<Attempt> {
  const reason = whyStale(past, problem, basis);
  if (reason || !past.tree || !past.basis) return { reason };
  return extend(problem, { tree: past.tree, probes: past.basis.probes }, match, options);
}
