import type { PointsGeometry } from "@primlink/core";
import { stagedCoordinates } from "../rows.js";
import type { Run } from "../run.js";

/** The axes that one call sums. */
const AXES_PER_CALL = 2 ** 17;

/**
 * Closes the interval of every edge from `first` on. It stages the ends of as many edges as fit, each item once, and the threads
 * measure those. Where most pairs need measuring they come tile by tile, so few items serve many edges.
 */
export async function measureEdges(run: Run, { writePoint }: PointsGeometry, first: number): Promise<void> {
  const { stagedItems, stagedAt, from, to, lows, highs, edgeCount } = run.arrays;
  const { dimensions } = run.constants;
  const coordinates = stagedCoordinates(run);
  const perCall = Math.ceil(AXES_PER_CALL / dimensions);
  let rows = 0;
  const isStaged = (item: number) => stagedAt[item] < rows && stagedItems[stagedAt[item]] === item;
  const stage = (item: number) => {
    if (isStaged(item)) return;
    writePoint(item, coordinates, rows * dimensions);
    stagedItems[rows] = item;
    stagedAt[item] = rows++;
  };
  /** Returns the first edge that did not fit. */
  const stageFrom = (start: number) => {
    rows = 0;
    for (let edge = start; edge < edgeCount[0]; edge++) {
      if (lows[edge] === highs[edge]) continue;
      if (rows + Number(!isStaged(from[edge])) + Number(!isStaged(to[edge])) > stagedItems.length)
        return edge;
      stage(from[edge]);
      stage(to[edge]);
    }
    return edgeCount[0];
  };
  for (let start = first, end = 0; start < edgeCount[0]; start = end) {
    end = stageFrom(start);
    await run.share("measureEdges", Math.ceil((end - start) / perCall), [perCall, start, end]);
  }
}
