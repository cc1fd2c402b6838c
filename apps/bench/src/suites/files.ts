import { join } from "node:path";
import type { Bench } from "../bench.js";
import type { Command } from "../cold-process.js";
import type { Dataset } from "../data/kinds.js";
import { trial } from "../trial.js";
import type { FormatName } from "../trials/write-file.js";
import { WORKLOADS } from "../workloads.js";
import { type Match, withTargets } from "./targets.js";

const { plane, embeddings, profiles } = WORKLOADS;

/** Jobs that start at a user's file. */
export const files = withTargets(
  "files",
  "The command line from a file to its clusters, for alleles with --height 15, genomes with --height 25, and embeddings of which 1% are new with --height 0.05 and --previous. JSON Lines and CSV are only read.",
  {
    alleles: [{ time: 1.1, memory: 1.1 }, cut({ ...profiles, kind: "alleles" }, "tsv", 15)],
    genomes: [
      { time: 1.1, memory: 1.1 },
      cut({ kind: "genomes", rows: 500, columns: 1_000_000 }, "fasta", 25),
    ],
    "json-lines": [{ time: 1.1 }, besideRelease(embeddings, "jsonl", read)],
    "two-columns": [{ time: 1.1 }, besideRelease({ ...plane, rows: 2_000_000 }, "csv", read)],
    grown: [{ time: 1 / 5 }, grow],
  },
);

type ToCommand = (bench: Bench, path: string, release?: string) => Command;

function read(_: Bench, path: string, release?: string): Command {
  return trial("read-table", { path, release });
}

/** The command that clusters a file, and writes its clusters. */
export function commandLine({ folder, settings }: Bench, flags: string[], release?: string): Command {
  const output = join(folder, "clusters.csv");
  return trial("command-line", { flags: [...flags, "--threads", `${settings.threads}`], output, release });
}

function cut(dataset: Dataset, format: FormatName, height: number): (bench: Bench) => Promise<Match> {
  return besideRelease(dataset, format, (bench, path, release) =>
    commandLine(bench, [path, "--height", `${height}`], release),
  );
}

function besideRelease(
  dataset: Dataset,
  format: FormatName,
  command: ToCommand,
): (bench: Bench) => Promise<Match> {
  return async (bench) => {
    const file = await bench.generate(dataset);
    const path = join(bench.folder, `input.${format}`);
    await bench.prepare(trial("write-file", { file, path, format }));
    const { release } = bench.settings;
    const other = release ? command(bench, path, release) : undefined;
    return { shape: file, job: command(bench, path), against: "release", other, isSameJob: true };
  };
}

async function grow(bench: Bench): Promise<Match> {
  const file = await bench.generate({ ...embeddings, rows: 60_000 });
  const [old, all, previous, tree] = ["old.npy", "all.npy", "old.json", "all.json"].map((name) =>
    join(bench.folder, name),
  );
  const rows = Math.floor(0.99 * file.rows);
  await bench.prepare(trial("write-file", { file: { ...file, rows }, path: old, format: "npy" }));
  await bench.prepare(trial("write-file", { file, path: all, format: "npy" }));
  const run = (...flags: string[]) =>
    commandLine(bench, [...flags, "--metric", "cosine", "--height", "0.05"]);
  await bench.prepare(run(old, "-o", previous));
  const job = run(all, "-o", tree, "--previous", previous);
  return { shape: file, job, against: "a fresh run", other: run(all, "-o", tree), isSameJob: true };
}
