import {
  type ClusterOptions,
  cluster,
  createDendrogram,
  type Dendrogram,
  type Dissimilarity,
  type Engine,
  type MetricLike,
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
import { joinAtInfinity } from "./tree/join-at-infinity.js";
import { whyStale } from "./tree/stale.js";

/** A tree that has no names yet, and what was learnt in making it. */
export interface Built extends Work {
  readonly tree: Dendrogram;
  readonly basis?: Basis;
  readonly since?: { readonly past: Past; readonly match: Match };
}

/**
 * The tree of some items: built on the previous one where that holds, and otherwise afresh. The work poses as an
 * engine, so that `cluster` checks the options, binds the metric and orders the result as it does in any run.
 */
export async function build(
  input: unknown,
  { engine, engines, onProgress, ...options }: ClusterOptions & { readonly metric?: MetricLike<never> },
  provenance: Provenance,
  recall: (now: Roster) => Past | undefined,
): Promise<Built> {
  let learnt: Omit<Built, "tree"> = {};
  let name = "";
  const run: Engine["run"] = async (problem, { threads, signal, describe, checkpoint }) => {
    const { dissimilarity, source } = problem;
    const roster = { size: dissimilarity.size, labels: options.labels && Array.from(options.labels, String) };
    const past = recall(roster);
    const digests = source && (await digestItems(source.items, provenance, checkpoint));
    const basis = digests && toBasis(dissimilarity, digests, provenance);
    const since = past && { past, match: matchItems(past, { ...roster, digests }) };
    const runOptions = { engine, engines, threads, signal, describe, onProgress };

    let reason = past && whyStale(past, problem, basis);
    if (since?.past.tree && since.past.basis && !reason) {
      const previous = { tree: since.past.tree, probes: since.past.basis.probes };
      const extension = await extend(problem, previous, since.match, runOptions);
      if ("forest" in extension) {
        [learnt, name] = [{ basis, since, measured: extension.measured }, extension.forest.engine];
        return joinAtInfinity(extension.forest, dissimilarity.size);
      }
      reason = extension.reason;
    }
    const fresh = await spanningTree(problem, runOptions);
    [learnt, name] = [{ basis, since, reason }, fresh.engine];
    return fresh;
  };
  const posing: Engine = { name: "grow", heeds: ["minSamples"], cost: () => 0, run };
  const tree = await cluster(input as Dissimilarity, { ...options, engine: posing });
  onProgress?.({ fraction: 1, engine: name });
  return { ...learnt, tree: createDendrogram({ ...tree, engine: name }) };
}
