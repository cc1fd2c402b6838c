// The minimum forest of the edges and its Prim's order, in steps short enough for the event loop.
import type { Run } from "./run.js";
import type { Subject } from "./subject.js";

const POSITIONS_PER_STEP = 2 ** 16;

/** Lists in `forest` the edges of the minimum forest by upper bound, and returns how many there are. */
async function chooseForest(run: Run): Promise<number> {
  run.kernels.startForest();
  let count = -1;
  while (count < 0) {
    await run.pause();
    count = run.kernels.growForest();
  }
  return count;
}

/** Drops every edge but those of the minimum forest. */
export async function keepForest(run: Run): Promise<void> {
  run.kernels.keepForest(await chooseForest(run));
}

/** Orders the items by the first `count` edges in `forest`, and sets the bounds by that order. */
export async function orderForest(run: Run, count: number): Promise<void> {
  const { size } = run.constants;
  run.kernels.startOrder(count);
  await run.each(Math.ceil(size / POSITIONS_PER_STEP), 1, (step) =>
    run.kernels.extendOrder(step * POSITIONS_PER_STEP, Math.min((step + 1) * POSITIONS_PER_STEP, size)),
  );
  await tabulateBounds(run);
}

export function tabulateBounds(run: Run): Promise<void> {
  return run.each(31 - Math.clz32(run.constants.size), 4, (below) => run.kernels.tabulateBounds(below + 1));
}

/** Drops the edges that are surely in no minimum forest, and says whether more than one forest's are left. */
export async function keepContenders(run: Run): Promise<boolean> {
  const count = await chooseForest(run);
  await orderForest(run, count);
  run.kernels.keepContenders();
  return run.arrays.edgeCount[0] > count;
}

/** Takes the forest of the edges in hand as the tree so far. */
export async function restart(run: Run): Promise<void> {
  await keepForest(run);
  await orderForest(run, run.arrays.edgeCount[0]);
}

/** Keeps only the minimum forest, taking each edge at its upper bound. */
export async function keepBetter(run: Run, { rows: { resolve } }: Subject): Promise<void> {
  if (resolve) {
    await resolve();
    // Under a weak floor most of them prove useless, which the bounds show more cheaply than a new forest.
    run.kernels.keepContenders();
  }
  await keepForest(run);
}

/** Makes the forest a tree, where a floor has put some items at Infinity from all the rest. */
export async function linkPieces(run: Run): Promise<void> {
  const { order, attachedTo, from, to, lows, highs, edgeCount } = run.arrays;
  if (edgeCount[0] === order.length - 1) return;
  await restart(run);
  for (let position = 1; position < order.length; position++) {
    if (attachedTo[position] !== order[position]) continue;
    const edge = edgeCount[0]++;
    from[edge] = order[0];
    to[edge] = order[position];
    lows[edge] = highs[edge] = Infinity;
  }
}
