import { randomInt, randomLcg } from "d3-random";
import { cluster } from "primlink";

/** The tree of some numbers on a line. */
export const treeOf = (...values) => cluster(values, { engine: "prim" });

/** Seeded points on a small grid, so with many ties and duplicates. */
export function gridPoints(count, side, seed = 1) {
  const coordinate = randomInt.source(randomLcg(seed))(side);
  return Array.from({ length: count }, () => [coordinate(), coordinate()]);
}
