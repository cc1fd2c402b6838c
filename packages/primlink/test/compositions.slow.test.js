import { seededRandom } from "@primlink/testing";
import { cluster } from "primlink";
import { expect, test } from "vitest";
import { randomComposition, randomRecords } from "./random-compositions.js";

/** The heights in order, and the clusters just above some of them, which ties cannot change. */
function outline(tree) {
  const heights = tree.heights.toSorted();
  const cuts = [0.2, 0.5, 0.9].map((share) => heights[Math.floor(share * tree.size)]).filter(Number.isFinite);
  const firstMembers = (clusters) => clusters.map((id) => clusters.indexOf(id));
  return { heights, clusters: cuts.map((height) => firstMembers(tree.cut({ height: height * (1 + 1e-9) }))) };
}

test.each(Array.from({ length: 18 }, (_, seed) => seed + 1))(
  "composition %i has Prim's tree on every engine that takes it",
  async (seed) => {
    const random = seededRandom(seed);
    const records = randomRecords(400, random);
    const metric = randomComposition(random, seed % 2 === 0);
    const options = { metric, ...[{}, { minSamples: 4 }, { maxHeight: 0.7 }][seed % 3] };
    const expected = outline(await cluster(records, { ...options, engine: "prim" }));
    const { geometry, leastOf } = metric.bind(records, String);
    for (const engine of [
      undefined,
      ...(geometry ? ["kdtree", "sweep"] : []),
      ...(leastOf ? ["by-parts"] : []),
    ]) {
      const tree = await cluster(records, { ...options, engine });
      expect(outline(tree), `${metric.name} on ${tree.engine}`).toEqual(expected);
    }
  },
);
