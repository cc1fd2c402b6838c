import type { Bench, Suite } from "../bench.js";
import type { Command } from "../cold-process.js";
import type { Shape } from "../data/cells.js";
import { dimensions, duration, figure, megabytes, TIMING, timing } from "../format.js";

/** The most that a job may take, as a multiple of another's. */
export interface Target {
  readonly time: number;
  /** Seconds that it may take beyond that. */
  readonly spare?: number;
  readonly memory?: number;
  /** The most memory, whatever the other job takes. */
  readonly bytes?: number;
}

/** A job, and the one that its target refers to. */
export interface Match {
  readonly shape: Shape;
  readonly job: Command;
  /** What the other job is, and how to run it; no command if that needs a release and none was given. */
  readonly against: string;
  readonly other: Command | undefined;
  /** What is lacking where there is no command, if not a release. */
  readonly needs?: string;
  /** Whether the two find the same thing, so that their totals must agree. */
  readonly isSameJob: boolean;
  /** What the other's time is multiplied by, where it stands for a run that is too long to make. */
  readonly extrapolation?: number;
}

/** A row of a table of targets. */
export type TargetCase = readonly [target: Target, prepare: (bench: Bench) => Promise<Match>];

/** A suite in which each job takes turns with the one that it is measured against. */
export function withTargets(name: string, description: string, cases: Record<string, TargetCase>): Suite {
  return {
    name,
    description,
    cases: Object.keys(cases),
    headings: [
      ...["Workload", "Shape", "Engine", ...TIMING, "Peak memory"],
      ...["Against", "Its time", "Its memory", "Ratio", "At most", "Met"],
    ],
    async *rows(bench) {
      for (const [title, [target, prepare]] of Object.entries(cases)) {
        if (bench.wants(title)) yield await measure(bench, title, target, await prepare(bench));
      }
    },
  };
}

async function measure(bench: Bench, title: string, target: Target, match: Match): Promise<string[]> {
  const { shape, job, against, other, isSameJob, extrapolation = 1 } = match;
  const standings = await bench.takeTurns(title, { primlink: job, ...(other && { [against]: other }) });
  for (const group of isSameJob ? [standings] : standings.map((one) => [one])) bench.compare(title, group);
  const [ours, theirs] = standings;
  const row = [
    title,
    dimensions(shape),
    ours.findings.engine ?? "",
    ...timing(ours),
    megabytes(ours.peakBytes),
  ];
  if (!theirs) return [...row, against, `needs ${match.needs ?? "--release"}`, "", "", describe(target), ""];
  const seconds = extrapolation * theirs.seconds;
  const found = { time: ours.seconds / seconds, memory: target.memory && ours.peakBytes / theirs.peakBytes };
  const fits = ours.peakBytes <= (target.bytes ?? Infinity);
  const isInTime = ours.seconds <= target.time * seconds + (target.spare ?? 0);
  const isMet = fits && isInTime && (found.memory ?? 0) <= (target.memory ?? 0);
  return [
    ...[...row, against, figure(seconds, " s") || duration(theirs), megabytes(theirs.peakBytes)],
    ...[describe(found), describe(target), Number.isNaN(found.time) ? "" : isMet ? "yes" : "no"],
  ];
}

function describe({ time, spare, memory, bytes }: Target): string {
  if (spare) return `${figure(time, "×")} + ${spare} s`;
  if (bytes) return `${figure(time, "×")}; ${bytes / 1e9} GB`;
  return figure(time, "×") + (memory ? `; memory ${figure(memory, "×")}` : "");
}
