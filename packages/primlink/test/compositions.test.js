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

async function expectPrims(records, options, engines) {
  const expected = outline(await cluster(records, { ...options, engine: "prim" }));
  const used = [];
  for (const engine of engines) {
    const tree = await cluster(records, { ...options, engine, threads: 2 });
    expect(outline(tree), `${options.metric.name} on ${tree.engine}`).toEqual(expected);
    used.push(tree.engine);
  }
  return used;
}

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed + 1);

test.each(seeds(18))("composition %i has Prim's tree on every engine that takes it", async (seed) => {
  const random = seededRandom(seed);
  const records = randomRecords(400, random);
  const metric = randomComposition(random, seed % 2 === 0);
  const { geometry, leastOf } = metric.bind(records, String);
  const engines = [undefined, ...(geometry ? ["kdtree", "sweep"] : []), ...(leastOf ? ["by-parts"] : [])];
  const more = [{}, { minSamples: 4 }, { maxHeight: 0.7 }][seed % 3];
  await expectPrims(records, { metric, ...more }, engines);
});

test.each(seeds(3))(
  "composition %i has Prim's tree at a size where a fast engine is chosen",
  async (seed) => {
    const random = seededRandom(100 + seed);
    const metric = randomComposition(random, seed === 3, 1);
    expect(await expectPrims(randomRecords(4000, random), { metric }, [undefined])).not.toEqual(["prim"]);
  },
);
