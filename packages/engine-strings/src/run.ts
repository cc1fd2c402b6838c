import type { RunContext } from "@primlink/core";
import { withTeam } from "@primlink/threads";
import { spell } from "./alphabet.js";
import { program } from "./kernels.generated.js";
import { layOut, type StringsTeam, type Task } from "./layout.js";
import { type Copying, gatherPool, type Pool } from "./pool.js";
import type { StringsGeometry } from "./subject.js";

const GOALS = ["forest", "nearest", "pairs"] as const;
const STRINGS_PER_CALL = 4096;
const STRINGS_PER_PIVOT_CALL = 16;
const CALLS_PER_ROUND = 256;

/** A part of the run's progress: how much is done before it, and after. */
export type Stretch = readonly [before: number, after: number];

/** One search by each of some strings. */
export interface Stage {
  readonly goal: (typeof GOALS)[number];
  readonly queries: Int32Array;
  /** Pairs up to the floor are known, and those up to the ceiling are wanted. */
  readonly floor: number;
  readonly ceiling: number;
  /** Whether each pair is met once: from the shorter string, or from the one side of a split that is given. */
  readonly isOneWay: boolean;
  readonly progress: Stretch;
  /** Makes room for more edges or pairs. */
  readonly onFull?: () => Promise<void> | void;
}

/** A team with the strings in its memory. */
export class Run {
  readonly constants: StringsTeam["constants"];
  readonly arrays: StringsTeam["arrays"];
  readonly kernels: StringsTeam["kernels"];
  private progress = 0;
  private hasPivots = false;

  constructor(
    private readonly team: StringsTeam,
    readonly geometry: StringsGeometry,
    readonly pool: Pool,
    readonly context: RunContext,
  ) {
    this.constants = team.constants;
    this.arrays = team.arrays;
    this.kernels = team.kernels;
  }

  /** Lets the event loop turn, if it is due to. */
  pause(): Promise<void> | undefined {
    return this.context.checkpoint(this.progress);
  }

  share(kernel: keyof Run["kernels"], count: number, args: number[] = []): Promise<void> {
    return this.team.share(kernel, count, { args, progress: [this.progress, this.progress] });
  }

  /** The strings that pass a test, in order. */
  select(test: (string: number) => boolean): Int32Array {
    const chosen = new Int32Array(this.constants.count);
    let count = 0;
    for (let string = 0; string < chosen.length; string++) if (test(string)) chosen[count++] = string;
    return chosen.subarray(0, count);
  }

  /** Measures every string against the pivots, unless that is much beside the searches that are left. */
  async measurePivots(searches: number): Promise<void> {
    const { count, pivots, laterShelf } = this.constants;
    const earlier = this.pool.shelfStarts[laterShelf];
    if (this.hasPivots || Math.min(searches, earlier, count - earlier || count) < 8 * pivots) return;
    this.hasPivots = true;
    await this.share("measurePivot", pivots * Math.ceil(count / STRINGS_PER_PIVOT_CALL));
  }

  /** Returns about how many seconds one thread needed. */
  async search({ goal, queries, floor, ceiling, isOneWay, progress, onFull }: Stage): Promise<number> {
    const { arrays, constants } = this;
    const { nextQuery, microseconds, edgeCount, pairCount } = arrays;
    arrays.queries.set(queries);
    nextQuery[0] = microseconds[0] = arrays.entryCount[0] = 0;
    const isFromShorter = isOneWay && constants.split === constants.size;
    if (constants.entryRoom > 0)
      await this.share("indexShelf", constants.shelfCount, [ceiling, +isFromShorter, queries.length]);
    let seconds = 0;
    while (nextQuery[0] < queries.length) {
      await this.share("search", CALLS_PER_ROUND, [
        queries.length,
        GOALS.indexOf(goal),
        floor,
        ceiling,
        +isOneWay,
      ]);
      seconds += microseconds[0] / 1e6;
      microseconds[0] = 0;
      this.progress = within(progress, Math.min(nextQuery[0] / queries.length, 1));
      if (Math.max(edgeCount[0], pairCount[0]) >= constants.edgeRoom) await onFull?.();
    }
    return seconds;
  }
}

export function within([before, after]: Stretch, share: number): number {
  return before + (after - before) * share;
}

/** What `withRun` is to set up. */
interface Setting extends Task, Copying {
  readonly geometry: StringsGeometry;
  readonly seconds: number;
}

/** Sets up a team, stores the strings, and lends both to `work`. */
export async function withRun<Result>(
  { geometry, seconds, cores, border, ...task }: Setting,
  context: RunContext,
  work: (run: Run) => Promise<Result>,
): Promise<Result> {
  const pool = gatherPool(geometry, task.split, { cores, border });
  await context.checkpoint(0);
  const alphabet = spell(geometry.texts, pool);
  const assignment = {
    program,
    seconds,
    layOut: (threads: number) => layOut(geometry, pool, alphabet.firstBits.length, task, threads),
  };
  return withTeam(assignment, context, async (team: StringsTeam) => {
    const { arrays, kernels } = team;
    for (const name of ["symbols", "starts", "firstBits", "bitCounts"] as const)
      arrays[name].set(alphabet[name]);
    for (const name of ["items", "nextCopies", "shelfStarts"] as const) arrays[name].set(pool[name]);
    const { starts } = alphabet;
    arrays.shelfLengths.set(
      pool.shelfStarts.slice(0, -1).map((string) => starts[string + 1] - starts[string]),
    );
    arrays.links.fill(-1);
    kernels.listPowers();
    const run = new Run(team, geometry, pool, context);
    await run.share("sign", Math.ceil(pool.items.length / STRINGS_PER_CALL));
    return work(run);
  });
}
