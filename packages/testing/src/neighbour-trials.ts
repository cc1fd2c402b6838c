import { type Dissimilarity, gapMeasurer, type NeighbourQuery } from "@primlink/core";
import { fail, isClose, onCase } from "./check.js";
import { pose, type Trial, UNDISTURBED } from "./engine-trials.js";

export const assertFindsNeighbours: Trial = async (engine, metric, items) => {
  const queries: NeighbourQuery[] = [
    { ranks: [1, 6] },
    { ranks: [9, 9] },
    { ranks: [1, 3], from: Math.ceil(0.7 * items.rows) },
  ];
  for (const query of queries) {
    const problem = { ...pose(metric, items), split: query.from };
    if (query.from === items.rows || engine.cost(problem) === undefined) continue;
    await onCase(JSON.stringify(query), async () =>
      assertNeighbours(await engine.neighbours?.(problem, query, UNDISTURBED), problem.dissimilarity, query),
    );
  }
};

/** The other items before `end`, nearest first, and of equally near ones the lesser. */
export function rankOthers(
  distance: Dissimilarity["distance"],
  item: number,
  end: number,
): { other: number; height: number }[] {
  return Array.from({ length: end }, (_, other) => other)
    .filter((other) => other !== item)
    .map((other) => ({ other, height: distance(item, other) }))
    .sort((a, b) => a.height - b.height || a.other - b.other);
}

function assertNeighbours(
  found: Int32Array | undefined,
  { size, distance, geometry }: Dissimilarity,
  { ranks: [first, last], from }: NeighbourQuery,
): void {
  const [start, end, width] = [from ?? 0, from ?? size, last - first + 1];
  if (found?.length !== (size - start) * width)
    fail(`It must give ${width} neighbours for each of ${size - start} items, not ${found?.length} in all.`);
  const gap = gapMeasurer(geometry) ?? distance;
  for (let item = start; item < size; item++) {
    const ranked = rankOthers(distance, item, end);
    const row = found.subarray((item - start) * width, (item - start + 1) * width);
    for (const [slot, given] of row.entries()) {
      const { other, height } = ranked[first - 1 + slot] ?? { other: -1, height: Infinity };
      // An item at Infinity is as good as none.
      if (given === other || (given === -1 && height === Infinity)) continue;
      const claim = `Neighbour ${first + slot} of item ${item} is ${other}, not ${given}.`;
      const rivals = ranked.filter((rival) => isClose(rival.height, height));
      if (other < 0 || row.indexOf(given) < slot || !rivals.some((rival) => rival.other === given))
        fail(claim);
      // Items that differ only by rounding may come in either order.
      if (rivals.every((rival) => rival.height === height && gap(item, rival.other) === gap(item, other)))
        fail(`${claim} Ties go to the lesser item.`);
    }
  }
}
