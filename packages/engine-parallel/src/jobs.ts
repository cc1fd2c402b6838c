import { checkDistance, type Dissimilarity, type Edges, prim, type RunContext } from "@primlink/core";

/** The items from `start` up to `end`. */
interface Block {
  readonly start: number;
  readonly end: number;
}

/** The pairs within one block, or between two. */
export interface Job {
  readonly first: Block;
  readonly second?: Block;
  readonly pairs: number;
}

const length = ({ start, end }: Block) => end - start;

/**
 * Jobs that cover each wanted pair once. Blocks of 6√n items, but a dozen at least, give enough jobs that
 * threads end together, and few enough that their forests are cheap to fold. The half-size jobs come last.
 */
export function planJobs(size: number, split: number | undefined): Job[] {
  const longest = Math.min(6 * Math.sqrt(size), size / 12);
  const between = (first: Block, second: Block) => ({ first, second, pairs: length(first) * length(second) });
  if (split !== undefined) {
    const seconds = divide(split, size, longest);
    return divide(0, split, longest).flatMap((first) => seconds.map((second) => between(first, second)));
  }
  const blocks = divide(0, size, longest);
  return [
    ...blocks.flatMap((first, index) => blocks.slice(index + 1).map((second) => between(first, second))),
    ...blocks.map((first) => ({ first, pairs: (length(first) * (length(first) - 1)) / 2 })),
  ];
}

function divide(start: number, end: number, longest: number): Block[] {
  const count = Math.ceil((end - start) / Math.ceil(longest));
  const boundary = (index: number) => start + Math.floor(((end - start) * index) / count);
  return Array.from({ length: count }, (_, index) => ({ start: boundary(index), end: boundary(index + 1) }));
}

/** The minimum spanning tree of a job's pairs. The items keep their order, so ties fall as they do in prim. */
export async function spanJob(
  { distance }: Dissimilarity,
  { first, second }: Job,
  context: RunContext,
): Promise<Edges> {
  const split = length(first);
  const items = new Int32Array(split + (second ? length(second) : 0)).map((_, at) =>
    second && at >= split ? second.start + at - split : first.start + at,
  );
  const between = (a: number, b: number) => {
    const value = distance(items[a], items[b]);
    // Checked here, where the items have the numbers that an error must give.
    return typeof value === "number" && value >= 0
      ? value
      : checkDistance(value, items[a], items[b], context.describe);
  };
  const problem = { dissimilarity: { size: items.length, distance: between }, split: second && split };
  const { from, to, heights } = await prim.run(problem, context);
  return {
    from: from.map((at) => items[at]),
    to: to.map((at) => items[at]),
    heights: heights as Float64Array,
  };
}
