// Nearest neighbours are found in rounds. In each, an item meets as many new items as it has met so far, so about
// half of its nearest are replaced. Every pair is met once.
import type { Range } from "./blocks.js";
import { shuffleOriginals } from "./duplicates.js";
import type { Run } from "./run.js";
import { type Subject, withHeights } from "./subject.js";
import { type Block, countPairs, NEAREST, sweepBlocks } from "./tiles.js";

const EDGES_PER_JOB = 2 ** 17;

/** Keeps, for each query that is an original, a heap of its edges to the nearest other originals that it has met. */
export class Nearest {
  private entered = 0;

  constructor(
    private readonly run: Run,
    private readonly subject: Subject,
  ) {}

  /** Starts with no edges, and lets each item meet the others in the same range of slots; by default, all. */
  async search(end: number, findRanges = (): Range[] => [[0, this.subject.distinct]]): Promise<void> {
    const { run, subject } = this;
    run.arrays.edgeCount[0] = 0;
    await this.enterAllEdges();
    dealAtRandom(run);
    const start = run.progress;
    const allPairs = countPairs(run.constants, subject.distinct);
    for (const { blocks, share } of planRounds(run, findRanges())) {
      const after = start + (end - start) * share;
      await this.meet(blocks, (allPairs * (after - run.progress)) / (end - start), after);
    }
  }

  /** Lets the items of some blocks meet. */
  async meet(blocks: Iterable<Block>, pairs: number, end: number): Promise<void> {
    await sweepBlocks(this.run, { goal: NEAREST, blocks, pairs, end, thin: () => this.thin() });
    await this.enterNewEdges();
  }

  /** Leaves each query's edges in `nearEdges`, in order. With `isLastEnough`, only the last is sure of its place. */
  async finish(isLastEnough: boolean): Promise<void> {
    const { run } = this;
    const { size, firstQuery } = run.constants;
    await this.enterNewEdges();
    run.kernels.keepWithinLimits();
    const first = isLastEnough && this.subject.rows.tighten ? run.kernels.putInnerEdgesFirst() : 0;
    await this.settle(first, () =>
      run.each(size - firstQuery, 256, (query) => run.kernels.sortNearest(firstQuery + query)),
    );
  }

  private async enterNewEdges(): Promise<void> {
    const { edgeCount } = this.run.arrays;
    await this.subject.rows.resolve?.();
    while (this.entered < edgeCount[0]) {
      const end = Math.min(this.entered + EDGES_PER_JOB, edgeCount[0]);
      await this.run.share("enterEdges", this.run.constants.threads, [this.entered, end]);
      this.entered = end;
    }
  }

  private enterAllEdges(): Promise<void> {
    const { arrays, constants } = this.run;
    arrays.nearEdges.fill(-1);
    arrays.nearKeys.fill(Infinity);
    arrays.limits.fill(constants.ceiling, constants.firstQuery);
    arrays.rivals.fill(constants.size);
    this.entered = 0;
    return this.enterNewEdges();
  }

  /** Measures the edges from `first` on, leaves the nearest in the heaps, and takes a step while ties are still broken so. */
  private async settle(first: number, step: () => Promise<void> | void): Promise<void> {
    const { run, subject } = this;
    const choose = () => this.enterAllEdges().then(step);
    if (!subject.rows.tighten) return choose();
    await subject.rows.tighten(first);
    await this.enterAllEdges();
    run.kernels.keepWithinLimits();
    await withHeights(run, subject, choose);
  }

  private async thin(): Promise<void> {
    const { kernels, arrays, constants } = this.run;
    await this.enterNewEdges();
    kernels.keepWithinLimits();
    if (3 * arrays.edgeCount[0] > 2 * constants.roomForEdges) await this.settle(0, kernels.keepNearest);
    await this.enterAllEdges();
  }
}

/** Within its side and cell, each original gets a random slot, and comes before those in later slots. */
export function dealAtRandom(run: Run): void {
  const { order, originals, positions } = run.arrays;
  const shuffled = shuffleOriginals(run);
  order.set(shuffled);
  order.set(
    originals.map((_, item) => item).filter((item) => originals[item] !== item),
    shuffled.length,
  );
  run.kernels.deal(1, 0);
  for (let slot = 0; slot < shuffled.length; slot++) positions[slot] = slot;
}

/** The blocks of each round, and the share of all pairs that has been met after it. */
function* planRounds(
  run: Run,
  ranges: readonly Range[],
): Generator<{ blocks: Iterable<Block>; share: number }> {
  const { ranks, firstQuery } = run.constants;
  const longest = ranges.reduce((most, [start, end]) => Math.max(most, end - start), 0);
  const candidates = firstQuery > 0 ? run.arrays.sideStarts[1] : longest;
  for (let met = 0, width = 8 * Math.ceil(ranks / 4); met < candidates; met = width, width *= 2) {
    const blocks: Iterable<Block> =
      firstQuery > 0
        ? [[met, Math.min(width, candidates), candidates, longest]]
        : blocksOfWidth(ranges, width, met);
    yield { blocks, share: Math.min(width / candidates, 1) };
  }
}

/** The pairs within each run of `width` slots; once its halves have met, only those between them. */
function* blocksOfWidth(ranges: readonly Range[], width: number, half: number): Generator<Block> {
  for (const [first, last] of ranges) {
    for (let start = first; start + half < last; start += width) {
      const end = Math.min(start + width, last);
      yield [start, half > 0 ? start + half : end, start + half, end];
    }
  }
}
