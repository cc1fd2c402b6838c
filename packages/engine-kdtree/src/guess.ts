// Lets every thread search where only one can measure: see assembly/guess.ts. The points go in strata that are each
// spread over the whole tree. What one stratum finds limits the next, and so no limit depends on the timing.
import type { RunContext } from "@primlink/core";
import type { Stretch, Tree } from "./tree.js";

const STRATA = 16;

/** Guesses the first lists while that settles most points, and says whether it did to the end. */
export async function guessNeighbours(
  tree: Tree,
  [before, after]: Stretch,
  context: RunContext,
): Promise<boolean> {
  let balance = 0;
  let stratum = 0;
  for (; stratum < STRATA && balance >= 0; stratum++) {
    const done = before + ((after - before) * stratum) / STRATA;
    await tree.team.share("guessNeighbours", countCalls(tree), {
      args: [stratum, STRATA, tree.ceiling],
      progress: [done, done],
      async meanwhile() {
        if (stratum > 0) balance += await confirm(tree, stratum - 1, true, done, context);
      },
    });
  }
  return balance + (await confirm(tree, stratum - 1, true, before, context)) >= 0;
}

/** Guesses the edges of one round while that settles most points, which leaves few to search. */
export async function guessOutsiders(
  tree: Tree,
  resting: number,
  done: number,
  context: RunContext,
): Promise<void> {
  for (let stratum = 0, balance = 0; stratum < STRATA && balance >= 0; stratum++) {
    const args = [stratum, STRATA, tree.ceiling, resting];
    await tree.team.share("guessOutsiders", countCalls(tree), { args, progress: [done, done] });
    balance += await confirm(tree, stratum, false, done, context);
  }
}

function countCalls({ team: { constants } }: Tree): number {
  return Math.ceil(constants.size / constants.guessBatch / STRATA);
}

async function confirm(
  tree: Tree,
  stratum: number,
  isFirst: boolean,
  done: number,
  { checkpoint }: RunContext,
): Promise<number> {
  let balance = 0;
  for (let call = 0, calls = countCalls(tree); call < calls; call++) {
    balance += tree.team.kernels.confirmGuesses(call, stratum, STRATA, tree.ceiling, Number(isFirst));
    const pause = checkpoint(done);
    if (pause) await pause;
  }
  return balance;
}
