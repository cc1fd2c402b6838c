import { existsSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { type Command, runCold } from "./cold-process.js";
import { TYPES } from "./data/cells.js";
import type { DataFile } from "./data/file.js";
import type { Dataset } from "./data/kinds.js";
import { figure } from "./format.js";
import { findDisagreements, type Outcome } from "./outcome.js";
import type { Peer, PeerName } from "./peers.js";
import type { Settings } from "./settings.js";
import { Standing } from "./standing.js";
import { trial } from "./trial.js";
import type { ClusterJob } from "./trials/cluster.js";

/** One table of measurements. */
export interface Suite {
  readonly name: string;
  /** What the table shows, printed above it. */
  readonly description: string;
  /** The names that `--only` picks from. */
  readonly cases: readonly string[];
  readonly headings: readonly string[];
  /** The peers that it may run for the cases that are wanted. They take a while to find. */
  readonly peers?: (wants: (name: string) => boolean) => readonly PeerName[];
  readonly rows: (bench: Bench) => AsyncIterable<string[]>;
}

/** The fewest rows that `--scale` leaves. */
const LEAST_ROWS = 20;

/** What suites measure with. It notes each fault and goes on, so that one does not cost a long run. */
export class Bench {
  readonly faults: string[] = [];
  /** The datasets on disk, the latest first. */
  private generated: string[] = [];

  constructor(
    readonly settings: Settings,
    readonly peers: readonly Peer[],
    /** A folder for generated files. */
    readonly folder: string,
    private readonly signal?: AbortSignal,
  ) {}

  /** Whether `--only` lets a case run. */
  wants(name: string): boolean {
    return this.settings.only?.includes(name) ?? true;
  }

  /** Generates a dataset, with its rows scaled, unless it is there already. Without `--keep`, only the last two stay. */
  async generate({ kind, columns, ...dataset }: Dataset): Promise<DataFile> {
    const { seed, scale, keep } = this.settings;
    const rows = Math.max(LEAST_ROWS, Math.round(scale * dataset.rows));
    const stem = join(keep ?? this.folder, `${kind}-${rows}x${columns}-seed${seed}`);
    let type = (Object.keys(TYPES) as DataFile["type"][]).find((type) => existsSync(`${stem}.${type}`));
    if (!type) {
      type = (await this.prepare(trial("generate", { kind, rows, columns, path: stem, seed })))
        .type as DataFile["type"];
      renameSync(stem, `${stem}.${type}`);
    }
    const path = `${stem}.${type}`;
    this.generated = [path, ...this.generated.filter((other) => other !== path)];
    if (!keep) for (const stale of this.generated.splice(2)) rmSync(stale);
    return { path, type, rows, columns };
  }

  /** Runs a step that is not a measurement, and so has no limit. */
  async prepare(command: Command): Promise<Outcome> {
    return (await runCold(command, Infinity, this.signal)) as Outcome;
  }

  /** The command that clusters with primlink. The job overrides the flags. */
  primlink(job: Omit<ClusterJob, "threads"> & Partial<ClusterJob>): Command {
    return trial("cluster", { threads: this.settings.threads, engine: this.settings.engine, ...job });
  }

  /** Times commands that do the same job, and compares their totals. */
  async race(title: string, commands: Record<string, Command>, cutOff = Infinity): Promise<Standing[]> {
    const standings = await this.takeTurns(title, commands, cutOff);
    this.compare(title, standings);
    return standings;
  }

  /** Times commands in turn, so that a busy spell falls on all of them. One whose first run passes `cutOff` seconds drops out. */
  async takeTurns(title: string, commands: Record<string, Command>, cutOff = Infinity): Promise<Standing[]> {
    const { repeats, slow, limit } = this.settings;
    const standings = Object.keys(commands).map((name) => new Standing(name));
    for (let round = 0; round < repeats; round++) {
      const allowed = round === 0 ? Math.min(cutOff, limit) : limit;
      for (const standing of standings) {
        if (round > 0 && !(standing.seconds <= slow)) continue;
        await this.time(title, standing, commands[standing.name], allowed);
      }
    }
    return standings;
  }

  /** Notes a fault if totals disagree. */
  compare(title: string, standings: readonly Pick<Standing, "name" | "runs">[]): void {
    const runs = standings.flatMap(({ name, runs }) => runs.map((run) => [name, run] as const));
    for (const line of findDisagreements(runs)) this.fault(`${title}: ${line}.`);
  }

  /** Adds one run to a standing, unless it fails or passes a limit. */
  async time(title: string, standing: Standing, command: Command, limit: number): Promise<void> {
    try {
      const outcome = await runCold(command, limit, this.signal);
      if (outcome) standing.runs.push(outcome);
      else standing.stopped = limit;
      console.error(`${title}, ${standing.name}: ${outcome ? figure(outcome.seconds, " s") : "cut off"}`);
    } catch (error) {
      this.signal?.throwIfAborted();
      standing.stopped = "failed";
      this.fault(`${title}, ${standing.name}: ${(error as Error).message}`);
    }
  }

  private fault(message: string): void {
    if (this.faults.includes(message)) return;
    this.faults.push(message);
    console.error(message);
  }
}
