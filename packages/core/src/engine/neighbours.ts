import { checkDistance, describeRow } from "../errors.js";
import { chooseEngine } from "./choose-engine.js";
import type { NeighbourQuery, Problem } from "./engine.js";
import { type RunOptions, runEngine } from "./run-engine.js";
import { scanNeighbours } from "./scan-neighbours.js";

/** Each item's neighbours of the wanted ranks, row after row. Where there are too few: −1, at Infinity. */
export interface Neighbours {
  readonly items: Int32Array;
  readonly distances: Float64Array;
}

/** Finds exact nearest neighbours, on the cheapest engine that can, and measures them. */
export async function findNeighbours(
  problem: Problem,
  query: NeighbourQuery,
  options: RunOptions = {},
): Promise<Neighbours> {
  const items = (await rankNeighbours(problem, query, options)).slice();
  const { distance } = problem.dissimilarity;
  const { describe = describeRow } = options;
  const { from = 0, ranks } = query;
  const distances = new Float64Array(items.length).map((_, slot) => {
    const [item, other] = [from + Math.floor(slot / (ranks[1] - ranks[0] + 1)), items[slot]];
    return other < 0 ? Infinity : checkDistance(distance(item, other), item, other, describe);
  });
  return { items, distances };
}

/**
 * The items of `findNeighbours` alone. In few dimensions, measuring them takes about as long as finding them.
 * The array may be a view of an engine's memory, and keep all that alive.
 */
export function rankNeighbours(
  { dissimilarity, source }: Problem,
  query: NeighbourQuery,
  options: RunOptions = {},
): Promise<Int32Array> {
  const problem = { dissimilarity, source, split: query.from };
  const named = options.engine ? chooseEngine(problem, options.engines ?? [], options.engine) : undefined;
  const engines = options.engines?.filter((engine) => engine.neighbours);
  const choice = { ...options, engines, engine: named?.neighbours ? named : undefined };
  return runEngine(problem, choice, async ({ neighbours = scanNeighbours }, context) =>
    neighbours(problem, query, context),
  );
}
