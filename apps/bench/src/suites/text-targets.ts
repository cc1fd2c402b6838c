import { spawnSync } from "node:child_process";
import { existsSync, renameSync } from "node:fs";
import { join } from "node:path";
import type { Bench } from "../bench.js";
import type { Command } from "../cold-process.js";
import type { TextName } from "../data/texts.js";
import { pythonLaunchers } from "../peers.js";
import { trial } from "../trial.js";
import { commandLine } from "./files.js";
import type { Match } from "./targets.js";

/** A workload of text, or a file that is there already. */
type TextFile = ({ readonly name: TextName } | { readonly path: string }) & { readonly rows: number };

/** A whole command on a file of text. Without a height it builds the whole tree. */
export type TextJob = TextFile & {
  readonly metric: string;
  readonly height?: number;
};

/** Writes a workload of text, with its rows scaled, unless it is there already. */
export async function writeTexts(bench: Bench, job: TextFile): Promise<{ path: string; rows: number }> {
  if ("path" in job) return job;
  const { seed, scale, keep = bench.folder } = bench.settings;
  const rows = Math.max(20, Math.round(scale * job.rows));
  const path = join(keep, `${rows}-seed${seed}-${job.name}`);
  if (!existsSync(path)) {
    await bench.prepare(trial("write-texts", { name: job.name, rows, seed, path: `${path}.part` }));
    renameSync(`${path}.part`, path);
  }
  return { path, rows };
}

async function prepare(bench: Bench, job: TextJob) {
  const { path, rows } = await writeTexts(bench, job);
  const cut = job.height === undefined ? ["--k", "2"] : ["--height", `${job.height}`];
  return {
    path,
    shape: { rows, columns: 1 },
    job: commandLine(bench, [path, "--metric", job.metric, ...cut]),
  };
}

/** The command beside one of the peers of text_peer.py. */
export function besideTextPeer(peer: string, job: TextJob): (bench: Bench) => Promise<Match> {
  return async (bench) => {
    const { path, ...ours } = await prepare(bench, job);
    const height = job.height === undefined ? [] : [`${job.height}`];
    const launcher = bench.settings.peers?.length === 0 ? undefined : findLauncher(peer);
    const other: Command | undefined = launcher && [
      ...launcher,
      path,
      `${bench.settings.threads}`,
      ...height,
    ];
    return { ...ours, against: peer, other, needs: peer, isSameJob: false };
  };
}

/** The command beside another of ours, which is called `against`. */
export function besideOwnJob(
  against: string,
  other: TextJob,
  job: TextJob,
): (bench: Bench) => Promise<Match> {
  return async (bench) => ({
    ...(await prepare(bench, job)),
    against,
    other: (await prepare(bench, other)).job,
    isSameJob: false,
  });
}

function findLauncher(peer: string): Command | undefined {
  const isInstalled = ([program, ...parameters]: Command) => spawnSync(program, parameters).status === 0;
  return pythonLaunchers("text_peer.py", peer).find(isInstalled);
}
