import { checkDistance } from "../errors.js";
import { chooseEngine } from "./choose-engine.js";
import type { NeighbourQuery, Problem } from "./engine.js";
import { type RunOptions, runEngine } from "./run-engine.js";
import { scanNeighbours } from "./scan-neighbours.js";

/** Each item's neighbours of the wanted ranks, row after row. Where there are too few: −1, at Infinity. */
export interface Neighbours {
  readonly items: Int32Array;
  readonly distances: Float64Array;
}

/** Finds exact nearest neighbours, on the cheapest engine that can. */
export function findNeighbours(
  { dissimilarity, source }: Problem,
  query: NeighbourQuery,
  options: RunOptions = {},
): Promise<Neighbours> {
  const {
    from,
    ranks: [first, last],
  } = query;
  const problem = { dissimilarity, source, split: from };
  const named = options.engine ? chooseEngine(problem, options.engines ?? [], options.engine) : undefined;
  const engines = options.engines?.filter((engine) => engine.neighbours);
  const choice = { ...options, engines, engine: named?.neighbours ? named : undefined };
  return runEngine(problem, choice, async ({ neighbours = scanNeighbours }, context) => {
    const items = await neighbours(problem, query, context);
    const distances = new Float64Array(items.length).map((_, slot) => {
      const [item, other] = [(from ?? 0) + Math.floor(slot / (last - first + 1)), items[slot]];
      return other < 0
        ? Infinity
        : checkDistance(dissimilarity.distance(item, other), item, other, context.describe);
    });
    return { items, distances };
  });
}
