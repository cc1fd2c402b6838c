import type { Problem, RunContext } from "@primlink/core";
import { withTeam } from "@primlink/threads";
import { Allowance } from "./allowance.js";
import { toSteps } from "./floor/steps.js";
import { program } from "./kernels.generated.js";
import { DEEPEST_CUT, type Kernels, layOut, type Purpose, type TreeTeam } from "./layout.js";
import { ExtremeCoordinates, load, type Units } from "./load.js";
import { type Space, spaceOf } from "./space.js";

/** The share of the work done once the tree is built. */
export const BUILT = 0.15;

export type Stretch = readonly [before: number, after: number];

/** A k-d tree, with every point a component of its own. */
export interface Tree {
  readonly team: TreeTeam;
  readonly units: Units;
  /** The greatest length that is wanted, in the kernels' units. It is finite. */
  readonly ceiling: number;
  /** Runs a kernel over all points, on all threads. */
  visit(kernel: keyof Kernels, progress: number, ...args: number[]): Promise<void>;
  /** The same for one that may measure lengths. If they come from JavaScript, only this thread can. */
  search(kernel: keyof Kernels, progress: Stretch, ...args: number[]): Promise<void>;
}

/** Builds the tree of a problem's points, and lends it to `work`. */
export async function withTree<Result>(
  problem: Problem,
  purpose: Purpose,
  context: RunContext,
  work: (tree: Tree) => Promise<Result>,
): Promise<Result> {
  const attempt = (isExtreme: boolean) => {
    const space = spaceOf(problem, context.describe, isExtreme);
    const steps = space.floor && toSteps(space.floor);
    const allowance = new Allowance(space, purpose);
    const assignment = {
      program,
      layOut: () => layOut(space, steps, purpose),
      seconds: space.measure && purpose.hasCores ? 3e-7 * space.size : purpose.seconds,
      calls: { measure: allowance.measure },
    };
    return withTeam(assignment, context, async (team: TreeTeam) => {
      team.arrays.steps.set(steps?.codes ?? []);
      team.arrays.operands.set(steps?.operands ?? []);
      team.arrays.terms.set(steps?.terms ?? []);
      for (const [index, table] of steps?.tables.entries() ?? [])
        team.arrays.tables.set(table, index * table.length);
      return work(await plant(team, space, allowance, context));
    });
  };
  try {
    return await attempt(false);
  } catch (error) {
    if (error instanceof ExtremeCoordinates) return attempt(true);
    throw error;
  }
}

async function plant(team: TreeTeam, space: Space, allowance: Allowance, context: RunContext): Promise<Tree> {
  const { size, batch, searchBatch } = team.constants;
  const { kernels, arrays } = team;
  const [visits, searches] = [Math.ceil(size / batch), Math.ceil(size / searchBatch)];
  let units!: Units;
  // Only this thread can load, and the first write to fresh memory is slow, so the workers do that meanwhile.
  await team.share("plantComponents", visits, {
    progress: [0, 0],
    async meanwhile() {
      units = await load(arrays, space, context);
    },
  });
  await divide(team);
  const { cores } = space;
  if (cores)
    for (let point = 0; point < size; point++) arrays.cores[point] = units.write(cores[arrays.items[point]]);
  return {
    team,
    units,
    ceiling: Math.min(units.write(space.ceiling), Number.MAX_VALUE),
    visit: (kernel, done, ...args) => team.share(kernel, visits, { args, progress: [done, done] }),
    async search(kernel, [before, after], ...args) {
      if (!space.measure) return team.share(kernel, searches, { args, progress: [before, after] });
      const run: (...args: number[]) => unknown = kernels[kernel];
      for (let call = 0; call < searches; call++) {
        run(call, args[0], args[1]);
        // Most calls of a late round have nothing to do, and take less time than a look at the clock.
        if (!allowance.hasMeasured() && call % 64 > 0) continue;
        allowance.check(kernels.countLooks());
        const pause = context.checkpoint(before + ((after - before) * call) / searches);
        if (pause) await pause;
      }
    },
  };
}

async function divide(team: TreeTeam): Promise<void> {
  const { size } = team.constants;
  const { nodeCount, ends } = team.arrays;
  ends[1] = size;
  nodeCount[0] = 2;
  for (let first = 1, depth = 0; first < nodeCount[0]; depth++) {
    const end = nodeCount[0];
    const perCall = Math.ceil((end - first) / 128);
    const done = BUILT * Math.min(depth / Math.log2(size + 1), 1);
    await team.share("divideNodes", Math.ceil((end - first) / perCall), {
      args: [first, end, perCall, Number(depth >= DEEPEST_CUT)],
      progress: [done, done],
    });
    first = end;
  }
}
