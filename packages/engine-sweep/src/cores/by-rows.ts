// With a large `minSamples`, a heap of edges for every item would take most of the time and of the memory. So a few
// rows at a time meet all the columns, and only the last of each one's nearest is kept. The columns come in a random
// order, so the first of them tell how far that will be. A row for which that guess fails, or whose shortlist
// overflows, is tried again with room for every item.
import { chainCopies } from "../duplicates.js";
import { clamp } from "../layout.js";
import { dealAtRandom } from "../nearest.js";
import type { Run } from "../run.js";
import type { Subject } from "../subject.js";
import type { Block } from "../tiles.js";

/** Is told the gap and the height from an item to the last of its nearest. */
export type TakeCore = (item: number, gap: number, height: number) => void;

/** What a call should take, unless that leaves too few rows to pay for packing the columns. */
const WORDS_PER_CALL = 2 ** 27;
const [FEWEST_ROWS, MOST_ROWS] = [32, 128];
/** The distance itself may take any time. */
const MEASURED_ROWS = 16;

/** Hands over each item's furthest neighbour, unless it has too few below the ceiling. */
export async function findCoresByRows(
  run: Run,
  subject: Subject,
  end: number,
  take: TakeCore,
): Promise<void> {
  const { items, rivals, classEnds, edgeCount } = run.arrays;
  const { size, ranks, rowWords, listEntries } = run.constants;
  const { distinct } = subject;
  edgeCount[0] = 0;
  dealAtRandom(run);
  const room = 2 * ranks + 128;
  const wanted = subject.rows.resolve
    ? MEASURED_ROWS
    : clamp(WORDS_PER_CALL / (distinct * rowWords), FEWEST_ROWS, MOST_ROWS);
  const height = Math.min(wanted, Math.floor(listEntries / room));
  const tiles: Block[] = [];
  for (let start = 0; start < distinct; start = classEnds[start]) {
    const stop = classEnds[start];
    for (let top = start; top < stop; top += height)
      tiles.push([top, Math.min(top + height, stop), start, stop]);
  }
  const choose = chooser(run, subject, take);
  // Copies come all at once, which would mislead the guess.
  await rankTiles(run, subject, tiles, [room, Number(distinct > 0.9 * size)], end, choose);
  const failed: Block[] = [];
  for (const [top, bottom, start, stop] of tiles) {
    for (let row = top; row < bottom; row++)
      if (rivals[items[row]] < 0) failed.push([row, row + 1, start, stop]);
  }
  await rankTiles(run, subject, failed, [listEntries, 0], end, choose);
}

async function rankTiles(
  run: Run,
  { rows }: Subject,
  tiles: readonly Block[],
  args: readonly [room: number, mayGuess: number],
  end: number,
  choose: () => Promise<void>,
): Promise<void> {
  // Only this thread can call the distance.
  const perBatch = rows.resolve ? 1 : run.arrays.tiles.length / 4;
  const start = run.progress;
  for (let first = 0; first < tiles.length; first += perBatch) {
    const batch = tiles.slice(first, first + perBatch);
    const progress = [run.progress, start + ((end - start) * (first + batch.length)) / tiles.length] as const;
    run.arrays.tiles.set(batch.flat());
    if (rows.resolve) run.kernels.rankRows(0, ...args);
    else await run.team.share("rankRows", batch.length, { args, progress, onPause: choose });
    run.progress = progress[1];
    await choose();
  }
}

/** Makes the step that measures the contenders in hand, hands over the wanted one of each item, and drops them all. */
function chooser(run: Run, { rows, distance }: Subject, take: TakeCore): () => Promise<void> {
  const { from, to, highs, rivals, edgeCount } = run.arrays;
  const nextCopy = chainCopies(run);
  const chooseAt = (first: number) => {
    const original = from[first];
    if (first > 0 && from[first - 1] === original) return;
    const edges = [first];
    for (let edge = first + 1; edge < edgeCount[0] && from[edge] === original; edge++) edges.push(edge);
    // Where the rounding of the gaps made them equal, the heights decide.
    const heights = edges.map((edge) =>
      distance(original, to[edge] === original ? nextCopy[original] : to[edge]),
    );
    edges.sort((a, b) => highs[a] - highs[b] || heights[a - first] - heights[b - first]);
    const edge = edges[rivals[original]];
    for (let item = original; item >= 0; item = nextCopy[item])
      take(item, highs[edge], heights[edge - first]);
  };
  return async () => {
    await rows.tighten?.(0);
    await run.each(edgeCount[0], 256, chooseAt);
    edgeCount[0] = 0;
  };
}
