import { analyse, assign, cluster, costly, grow, hdbscan } from "primlink";
import { seededRandom } from "primlink/testing";
import { describe, expect, test } from "vitest";

const random = seededRandom(5);
// Three towns, and some farms between them.
const shops = Array.from({ length: 330 }, (_, id) => {
  const spread = id % 10 === 0 ? 40 : 4;
  return { id, x: 15 * (id % 3) + spread * random(), y: spread * random() };
});
const [old, added] = [shops.slice(0, 300), shops.slice(300)];
const line = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const road = (a, b) => line(a, b) * (1 + ((a.id * b.id) % 7) / 20);
const sorted = ({ heights }) => heights.toSorted();

describe.each(["distance", "distances"])("a costly metric with %s", (way) => {
  function logged(hasBorders = false) {
    const calls = [];
    let repeats = 0;
    const limits = new Map();
    const distance = (a, b, limit = Infinity) => {
      const pair = `${Math.min(a.id, b.id)} ${Math.max(a.id, b.id)}`;
      // The search for a cut's borders comes after the tree, and may need more of a pair that was given up there.
      repeats += +(limits.has(pair) && !(hasBorders && road(a, b) > limits.get(pair)));
      limits.set(pair, limit);
      calls.push(pair);
      return road(a, b);
    };
    const ways = { distance, distances: async (pairs) => pairs.map(([a, b]) => distance(a, b)) };
    const expectAtMost = (most) => {
      expect(calls.length).toBeLessThanOrEqual(most);
      expect(repeats).toBe(0);
    };
    return { metric: costly({ [way]: ways[way], atLeast: line }), calls, expectAtMost };
  }

  test("runs HDBSCAN*", async () => {
    const { metric, expectAtMost } = logged();
    expect((await hdbscan(shops, { metric })).clusters).toEqual(
      (await hdbscan(shops, { metric: road })).clusters,
    );
    expectAtMost(6 * shops.length);
  });

  test.each([undefined, 0.5])(
    "grows a tree up to %s, and searches only the new items' pairs",
    async (maxHeight) => {
      const { tree: previous } = await grow(old, { metric: logged().metric, maxHeight });
      const { metric, expectAtMost } = logged();
      const { tree, account } = await grow(shops, { metric, previous, maxHeight });
      expect(sorted(tree)).toEqual(sorted(await cluster(shops, { metric: road, maxHeight })));
      expect(account.method).toBe("grown");
      // The old edges are confirmed, and there are two sets of probes.
      expectAtMost(old.length + 2 * 128 + 5 * added.length);
    },
  );

  test.each([undefined, 4])("assigns new items with minSamples %s", async (minSamples) => {
    const tree = await cluster(old, { metric: road, minSamples });
    const { metric, expectAtMost } = logged();
    const [found, expected] = await Promise.all(
      [metric, road].map((metric) => assign(added, { tree, items: old, metric })),
    );
    expect([found.nearest, found.cut({ height: 5 })]).toEqual([
      expected.nearest,
      expected.cut({ height: 5 }),
    ]);
    expectAtMost(40 + added.length * 3 * (2 * minSamples || 1));
  });

  test.each([
    { cuts: [{ height: 0 }] },
    { cuts: [{ name: "hdbscan", minSize: 5 }], fillNoise: true },
    { cuts: [{ name: "dbscan", height: 1, minSamples: 4 }] },
    { cuts: [{ k: 3 }], sharedNeighbours: 10 },
  ])("is analysed with %j, and the share of pairs is told", async (request) => {
    const { metric, calls, expectAtMost } = logged(request.fillNoise || request.cuts[0].name === "dbscan");
    const result = await analyse(shops, { metric, ...request });
    expect(result.partitions[0].clusters).toEqual(
      (await analyse(shops, { metric: road, ...request })).partitions[0].clusters,
    );
    const { text } = result.remarks.find(({ code }) => code === "PAIRS_MEASURED");
    expect(text).toMatch(/^Measured [\d,]+ of the 54,285 pairs \([\d.]+%\)/);
    if (!request.fillNoise) expect(text).toContain(` ${calls.length.toLocaleString("en-US")} of`);
    expectAtMost(12 * shops.length);
  });

  test("gives the square of distances", async () => {
    const write = async (metric) => {
      let text = "";
      for await (const chunk of (await analyse(old.slice(0, 20), { metric })).write("distances"))
        text += chunk;
      return text;
    };
    expect(await write(logged().metric)).toBe(await write(road));
  });
});
