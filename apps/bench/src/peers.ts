import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { delimiter } from "node:path";
import { fileURLToPath } from "node:url";
import type { Command } from "./cold-process.js";
import { trial } from "./trial.js";
import type { ClusterJob } from "./trials/cluster.js";

/** Another implementation, as it is installed here. */
export interface Peer {
  readonly name: PeerName;
  readonly version: string;
  readonly command: (job: ClusterJob) => Command;
}

/** The most rows that each peer is given. Past these it would need many minutes, or SciPy many gigabytes. */
export const MOST_ROWS = {
  "ml-hclust": 4000,
  fastcluster: 100_000,
  scipy: 25_000,
  "blas+scipy": 25_000,
  genieclust: 100_000,
  mlpack: Infinity,
  blas: Infinity,
  ckdtree: Infinity,
  "scikit-learn": 50_000,
  hdbscan: 50_000,
  fast_hdbscan: Infinity,
};

/** A peer's name, as `--peers` takes it. */
export type PeerName = keyof typeof MOST_ROWS;

/** These do only a part of the job, and show a limit. */
export const LIMITS: readonly PeerName[] = ["ckdtree", "blas"];

/** The peer, or undefined if it is not installed. */
export function findPeer(name: PeerName): Peer | undefined {
  if (name === "ml-hclust") {
    const { version } = createRequire(import.meta.url)("../node_modules/ml-hclust/package.json");
    return { name, version, command: ({ file }) => trial(name, { file }) };
  }
  for (const [program, ...parameters] of launchers(name)) {
    const { status, stdout } = spawnSync(program, parameters, { encoding: "utf8" });
    if (status !== 0) continue;
    const command = ({ file, metric, threads, minSamples, minSize }: ClusterJob): Command => {
      const job = [file.path, file.type, file.rows, file.columns, metric, threads, minSamples, minSize];
      const limits = [`OMP_NUM_THREADS=${threads}`, `NUMBA_NUM_THREADS=${threads}`];
      return [
        "env",
        ...limits,
        program,
        ...parameters,
        ...job.filter((part) => part !== undefined).map(String),
      ];
    };
    return { name, version: stdout.trim(), command };
  }
  return undefined;
}

const script = (file: string) => fileURLToPath(new URL(`../peers/${file}`, import.meta.url));

function launchers(name: PeerName): Command[] {
  return name === "genieclust" ? [["Rscript", script("genieclust.R")]] : pythonLaunchers("peer.py", name);
}

/** A command for each Python that may have a peer. */
export function pythonLaunchers(file: string, name: string): Command[] {
  // Debian's packages serve only the system's Python, which is often not the first on the path.
  const pythons = process.env.PYTHON?.split(delimiter) ?? ["/usr/bin/python3", "python3"];
  return pythons.map((python) => [python, script(file), name]);
}
