import type { SparseGeometry } from "@primlink/compact-rows";
import type { RunContext } from "@primlink/core";
import { withTeam } from "@primlink/threads";
import { type Census, inSteps, takeCensus } from "./census.js";
import { program } from "./kernels.generated.js";
import { layOut, type Scope, type SparseTeam } from "./layout.js";

/** The shares of a run that are done before some work, and after it. */
export type Stretch = readonly [before: number, after: number];

export const BUILT = 0.15;

/** Some searches, each for the nearest items in other components. */
export interface Searches {
  readonly items: ArrayLike<number>;
  readonly wanted: number;
  /** The widest gap that an item wants, if that is below the ceiling. */
  readonly limitOf?: (item: number) => number;
  readonly progress: Stretch;
}

/** What was found for one item: `count` items and their gaps from `first` on, nearest first. It is soon overwritten. */
export interface Found {
  readonly items: Int32Array;
  readonly gaps: Float64Array;
  readonly first: number;
  readonly count: number;
}

/** Builds an index of some rows on every core, and lends it to `work`. At first each item is a component. */
export async function withIndex<Result>(
  geometry: SparseGeometry,
  scope: Scope & { readonly seconds: number },
  context: RunContext,
  work: (index: InvertedIndex) => Promise<Result>,
): Promise<Result> {
  const census = await takeCensus(geometry, context);
  const assignment = { program, layOut: () => layOut(geometry, census, scope), seconds: scope.seconds };
  return withTeam(assignment, context, async (team: SparseTeam) => {
    await store(team, census, context);
    const { size, listCount, rowsPerCall, listsPerCall } = team.constants;
    const rowCalls = Math.ceil(size / rowsPerCall);
    await team.share("rankRows", rowCalls, { progress: [0, 0.5 * BUILT] });
    orderByNorm(team, geometry);
    const postingCount = team.kernels.placePostings();
    await team.share("post", rowCalls, { progress: [0.5 * BUILT, 0.8 * BUILT] });
    await team.share("sortLists", Math.ceil(listCount / listsPerCall), { progress: [0.8 * BUILT, BUILT] });
    const index = new InvertedIndex(team, postingCount, context);
    await index.setComponents(new Int32Array(size).map((_, item) => item));
    return work(index);
  });
}

export class InvertedIndex {
  constructor(
    private readonly team: SparseTeam,
    private readonly postingCount: number,
    private readonly context: RunContext,
  ) {}

  /** From now on, no gap at an item is below its core. */
  setCores(gaps: Float64Array): void {
    this.team.arrays.cores.set(gaps);
  }

  async setComponents(components: Int32Array): Promise<void> {
    const { arrays, constants, kernels, share } = this.team;
    arrays.components.set(components);
    await share("markOwners", Math.ceil(this.postingCount / constants.postingsPerCall), {
      args: [this.postingCount],
      progress: [0, 0],
      meanwhile: () => kernels.markStrangers(),
    });
  }

  /** Searches on all threads, and gives the results to `take` in order. Each depends on its own search alone. */
  async search(
    { items, wanted, limitOf, progress: [before, after] }: Searches,
    take: (item: number, found: Found) => void,
  ): Promise<void> {
    const { arrays, constants, share } = this.team;
    const { queries, limits, foundCounts, foundItems, foundGaps } = arrays;
    const batch = Math.floor(foundItems.length / wanted);
    const doneAt = (query: number) => before + ((after - before) * query) / items.length;
    for (let start = 0; start < items.length; start += batch) {
      const count = Math.min(batch, items.length - start);
      for (let slot = 0; slot < count; slot++) {
        queries[slot] = items[start + slot];
        limits[slot] = Math.min(limitOf?.(queries[slot]) ?? Infinity, constants.ceiling);
      }
      const progress = [doneAt(start), doneAt(start + count)] as const;
      await share("search", Math.ceil(count / constants.queriesPerCall), { args: [count, wanted], progress });
      for (let slot = 0, taken = 0; slot < count; slot++) {
        take(queries[slot], {
          items: foundItems,
          gaps: foundGaps,
          first: slot * wanted,
          count: foundCounts[slot],
        });
        taken += foundCounts[slot];
        if (taken < FOUND_PER_CHECKPOINT) continue;
        taken = 0;
        await this.context.checkpoint(progress[1]);
      }
    }
  }
}

const FOUND_PER_CHECKPOINT = 1024;

async function store({ arrays }: SparseTeam, { rows, holders }: Census, context: RunContext): Promise<void> {
  const { starts, columns, values } = arrays;
  arrays.holders.set(holders);
  await inSteps(rows.length, context, (item) => {
    const row = rows[item];
    columns.set(row.indices, starts[item]);
    if (values.length > 0) values.set(row.values ?? [], starts[item]);
    starts[item + 1] = starts[item] + row.indices.length;
  });
}

function orderByNorm({ arrays, constants }: SparseTeam, { measure }: SparseGeometry): void {
  const { byNorm, squares, normRange } = arrays;
  for (let item = 0; item < byNorm.length; item++) byNorm[item] = item;
  if (measure !== "euclidean") return;
  for (const side of [byNorm.subarray(0, constants.split), byNorm.subarray(constants.split)])
    side.sort((a, b) => squares[a] - squares[b] || a - b);
  normRange[1] = Math.sqrt(squares.reduce((most, square) => Math.max(most, square), 0));
  normRange[0] = Math.sqrt(
    squares.reduce((least, square) => (square > 0 ? Math.min(least, square) : least), Infinity),
  );
}
