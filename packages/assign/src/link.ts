import {
  type Dendrogram,
  type Dissimilarity,
  findNeighbours,
  type Neighbours,
  type Problem,
  type RunContext,
  type RunOptions,
} from "@primlink/core";

/**
 * Finds each new item's closest clustered item, and the link by which it would join the tree. The two differ
 * only under `minSamples`, where the link is the one of least mutual reachability. The old cores stay as they are.
 */
export async function link(
  { size, minSamples = 1, cores }: Dendrogram,
  problem: Problem,
  options: RunOptions,
  checkpoint: RunContext["checkpoint"],
): Promise<Record<"closest" | "links", Neighbours>> {
  const count = problem.dissimilarity.size - size;
  const allocate = () => ({ items: new Int32Array(count), distances: new Float64Array(count) });
  const width = cores && minSamples > 1 ? Math.min(2 * minSamples, size) : 1;
  const found =
    count > 0 ? await findNeighbours(problem, { ranks: [1, width], from: size }, options) : allocate();
  if (!cores || minSamples === 1) return { closest: found, links: found };

  const [closest, links] = [allocate(), allocate()];
  for (let index = 0; index < count; index++) {
    const items = found.items.subarray(index * width, (index + 1) * width);
    const distances = found.distances.subarray(index * width, (index + 1) * width);
    // The new item is the first of its own `minSamples` nearest.
    const core = distances[Math.min(minSamples - 2, width - 1)];
    let best: Link = { item: items[0], height: Infinity, distance: distances[0] };
    for (const [rank, item] of items.entries()) {
      const height = Math.max(core, cores[item], distances[rank]);
      if (height < best.height) best = { item, height, distance: distances[rank] };
    }
    // All the others lie at least as far off as the last of these, so few links can still be bettered.
    if (best.height > distances[width - 1]) {
      const rivals = await findRivals(size + index, best.height, cores, problem.dissimilarity, options);
      best = scan(size + index, core, best, rivals, cores, problem.dissimilarity);
    }
    [closest.items[index], closest.distances[index]] = [items[0], distances[0]];
    [links.items[index], links.distances[index]] = [best.item, best.height];
    await checkpoint(1);
  }
  return { closest, links };
}

/** Far more than rounding can put a bound above its distance. */
const ROUNDING = 1e-5;

interface Link {
  readonly item: number;
  readonly height: number;
  readonly distance: number;
}

/** The clustered items whose cores, and whose bounds under a costly metric, leave them a chance of a link at some height. */
async function findRivals(
  query: number,
  height: number,
  cores: Float64Array,
  { distance, costly }: Dissimilarity,
  { signal }: RunOptions,
): Promise<Int32Array> {
  const rivals = Int32Array.from(cores, (_, item) => item).filter(
    (item) => cores[item] <= height && cores[item] < Infinity,
  );
  if (costly?.distance !== distance) return rivals;
  const open = rivals.filter((item) => {
    const bounds = Float64Array.from(
      costly.parts,
      ({ atLeast }) => (atLeast?.(item, query) ?? 0) * (1 - ROUNDING),
    );
    if (costly.formula) return costly.formula.valueAt(item, query, bounds, 0) <= height;
    return bounds[0] <= height && !Number.isNaN(costly.parts[0].recall(item, query, height));
  });
  await costly.prepare(
    open,
    open.map(() => query),
    { signal },
  );
  return open;
}

/** Measures the rivals. Of equal links the shorter wins, and then the first. */
function scan(
  query: number,
  core: number,
  known: Link,
  rivals: Int32Array,
  cores: Float64Array,
  { distance: measure }: Dissimilarity,
): Link {
  let best = known;
  for (const item of rivals) {
    if (cores[item] > best.height) continue;
    const distance = measure(item, query);
    const height = Math.max(core, cores[item], distance);
    if (height < best.height || (height === best.height && distance < best.distance)) {
      best = { item, height, distance };
    }
  }
  return best;
}
