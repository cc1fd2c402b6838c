import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { markdownTable } from "markdown-table";
import { Bench, type Suite } from "./bench.js";
import { describeConditions } from "./conditions.js";
import { findPeer, type Peer, type PeerName } from "./peers.js";
import { parseSettings } from "./settings.js";
import { choice } from "./suites/choice.js";
import { cliffs } from "./suites/cliffs.js";
import { calls, costly } from "./suites/costly.js";
import { csv } from "./suites/csv.js";
import { distributed } from "./suites/distributed.js";
import { expressions } from "./suites/expressions.js";
import { files } from "./suites/files.js";
import { fleetEstimate } from "./suites/fleet-estimate.js";
import { growth } from "./suites/growth.js";
import { ceiling, composed, density, whole } from "./suites/in-memory.js";
import { sharedNeighbours } from "./suites/shared-neighbours.js";
import { startup } from "./suites/startup.js";
import { strings } from "./suites/strings.js";
import { text } from "./suites/text.js";
import { threads } from "./suites/threads.js";
import { tree } from "./suites/tree.js";
import { callback, hdbscan, metrics, small, workloads } from "./suites/workloads.js";

const { suites, settings } = parseSettings([
  workloads,
  metrics,
  hdbscan,
  whole,
  composed,
  density,
  sharedNeighbours,
  ceiling,
  files,
  expressions,
  text,
  strings,
  calls,
  costly,
  callback,
  small,
  cliffs,
  threads,
  startup,
  tree,
  csv,
  choice,
  growth,
  distributed,
  fleetEstimate,
]);

const interruption = new AbortController();
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => interruption.abort());

const folder = mkdtempSync(join(tmpdir(), "primlink-bench-"));
try {
  const peers = findPeers(settings.peers);
  const bench = new Bench(settings, peers, folder, interruption.signal);
  console.log(describeConditions(settings, peers));
  for (const suite of suites) await print(suite, bench);
  if (bench.faults.length > 0)
    throw new Error(["These results cannot be trusted:", ...bench.faults].join("\n"));
} catch (error) {
  console.error(interruption.signal.aborted ? "Interrupted." : (error as Error).message);
  process.exitCode = interruption.signal.aborted ? 130 : 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}

function findPeers(named: readonly PeerName[] | undefined): Peer[] {
  const wants = (name: string) => settings.only?.includes(name) ?? true;
  const useful = new Set(suites.flatMap((suite) => suite.peers?.(wants) ?? []));
  return (named ?? [...useful]).flatMap((name) => {
    const peer = findPeer(name);
    if (!peer && named) throw new Error(`${name} is not installed. Install it, or leave it out of --peers.`);
    if (!peer) console.error(`${name} is not installed, and is left out.`);
    return peer ?? [];
  });
}

/** Prints a suite's table, or as much of it as was measured before an interruption. */
async function print(suite: Suite, bench: Bench): Promise<void> {
  const table = [suite.headings];
  try {
    for await (const row of suite.rows(bench)) table.push(row);
  } finally {
    console.log(`\n## ${suite.name}\n\n${suite.description}\n\n${markdownTable(table)}`);
  }
}
