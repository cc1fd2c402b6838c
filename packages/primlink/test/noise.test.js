import { seededRandom } from "@primlink/testing";
import { describe, expect, test } from "vitest";
import { analyse, answer, cluster, fromJson, hdbscan, toJson } from "../src/index.js";

/** Points on a small grid, so that distances tie and rows repeat. */
function pointsOf(seed, length = 90, side = 14) {
  const random = seededRandom(seed);
  return Array.from({ length }, () => [0, 0].map(() => Math.floor(side * random())));
}
const apart = (a, b) => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
const renumbered = (clusters) => {
  const firsts = [...new Set([-1, ...clusters])];
  return Array.from(clusters, (cluster) => firsts.indexOf(cluster) - 1);
};
const clustersOf = async (input, request) => (await analyse(input, request)).partitions[0].clusters;

describe("dbscan", () => {
  const request = { cuts: [{ name: "dbscan", height: 1.5 }], minSamples: 5, formats: ["clusters"] };

  test.each([1, 2, 3, 4, 5])(
    "has the core items, the border and the noise of its definition (%i)",
    async (seed) => {
      const points = pointsOf(seed);
      const { tree, partitions } = await analyse(points, request);
      const { clusters } = partitions[0];
      expect(tree.maxHeight).toBe(1.5);
      const near = (a) => [...points.keys()].filter((b) => apart(points[a], points[b]) <= 1.5);
      const isCore = points.map((_, item) => near(item).length >= 5);
      const linked = await cluster(points.filter((_, item) => isCore[item]));
      expect(renumbered(clusters.filter((_, item) => isCore[item]))).toEqual([
        ...linked.cut({ height: 1.5 }),
      ]);
      const border = [...points.keys()].filter((item) => !isCore[item] && clusters[item] >= 0);
      expect(border.length).toBeGreaterThan(0);
      for (const item of points.keys()) {
        const cores = near(item).filter((other) => isCore[other]);
        const least = Math.min(...cores.map((other) => apart(points[item], points[other])));
        const allowed = cores
          .filter((other) => apart(points[item], points[other]) === least)
          .map((other) => clusters[other]);
        expect(cores.length > 0 ? allowed : [-1]).toContain(clusters[item]);
      }
    },
  );

  test("gives an item that is level between two clusters to the same one in any order", async () => {
    const values = [-2, -2, -1.5, -1, 0, 1, 1.5, 2, 2];
    const level = { cuts: [{ name: "dbscan", height: 1 }], minSamples: 4 };
    const [forth, back] = [await clustersOf(values, level), await clustersOf(values.toReversed(), level)];
    expect([...forth]).toEqual([0, 0, 0, 0, 0, 1, 1, 1, 1]);
    expect(renumbered(back.toReversed())).toEqual([...forth]);
  });

  test("takes given distances and a list of pairs too", async () => {
    const points = pointsOf(1, 60, 400).map(([x, y]) => [x / 40, y / 40.1]);
    const expected = [...(await clustersOf(points, request))];
    const distance = (i, j) => apart(points[i], points[j]);
    expect([...(await clustersOf({ size: 60, distance }, request))]).toEqual(expected);
    const pairs = points.flatMap((_, i) =>
      points.slice(0, i + 1).map((_, j) => `p${j},p${i},${distance(i, j)}\n`),
    );
    expect([
      ...(await clustersOf(`a,b,distance\n${pairs.join("")}`, { ...request, read: { kind: "edges" } })),
    ]).toEqual(expected);
  });

  test("needs only a saved tree without its border, and says so with it", async () => {
    const { tree } = await analyse(pointsOf(1), { ...request, formats: ["json"] });
    const cuts = [{ name: "dbscan", height: 1.5, border: false }];
    const cores = await clustersOf(toJson(tree), { cuts });
    expect(Array.from(cores, (cluster) => cluster >= 0)).toEqual(
      Array.from(tree.cores, (core) => core <= 1.5),
    );
    await expect(clustersOf(fromJson(toJson(tree)), { cuts: request.cuts })).rejects.toThrow("border: false");
  });

  test("is what a height with a minimum size and noise points to, where that holds higher merges", async () => {
    const values = [0, 0.5, 1, 20, 25, 30];
    const asked = { cuts: [{ height: 1, minSize: 3, noise: true }] };
    const { remarks, partitions } = await analyse(values, asked);
    expect([...partitions[0].clusters]).toEqual([0, 0, 0, 1, 1, 1]);
    expect(remarks[0]).toMatchObject({
      code: "MERGES_ABOVE_HEIGHT",
      text: expect.stringContaining("up to 5"),
    });
    expect([...(await clustersOf(values, answer(asked, remarks[0].answers[0])))]).toEqual([
      0, 0, 0, -1, -1, -1,
    ]);
  });
});

describe("fillNoise", () => {
  test.each([
    [{ name: "hdbscan", minSize: 6 }],
    [{ name: "dbscan", height: 1.5 }],
    [{ minSize: 8, noise: true }],
  ])("gives the noise of %j the cluster of its nearest clustered item, and marks it", async (cut) => {
    const points = pointsOf(2);
    const before = await clustersOf(points, { cuts: [cut] });
    const { clusters, columns } = (await analyse(points, { cuts: [cut], fillNoise: true })).partitions[0];
    expect(before).toContain(-1);
    expect([...columns.filled]).toEqual(Array.from(before, (cluster) => +(cluster < 0)));
    for (const [item, point] of points.entries()) {
      const gaps = points.map((other, at) => (before[at] < 0 ? Infinity : apart(point, other)));
      const allowed =
        before[item] < 0 ? before.filter((_, at) => gaps[at] === Math.min(...gaps)) : [before[item]];
      expect(allowed).toContain(clusters[item]);
    }
  });

  test("runs on a fast engine", async () => {
    const engines = [];
    const result = await analyse(pointsOf(3, 6000, 3000), {
      cuts: [{ name: "hdbscan" }],
      onProgress: ({ engine }) => engines.push(engine),
    });
    engines.length = 0;
    expect((await result.recut({ fillNoise: true })).partitions[0].clusters).not.toContain(-1);
    expect([...new Set(engines)]).toEqual(["kdtree"]);
  });

  test("is offered, with shared neighbours, where most items are noise", async () => {
    const { remarks } = await analyse(pointsOf(1), { cuts: [{ name: "dbscan", height: 1 }] });
    expect(remarks[0].code).toBe("MUCH_NOISE");
    expect(remarks[0].answers.map(({ changes }) => changes)).toEqual([
      { fillNoise: true },
      { sharedNeighbours: 30 },
    ]);
  });
});

describe("sharedNeighbours", () => {
  const points = pointsOf(4, 120);
  const sets = points.map((point, item) => {
    const others = [...points.keys()].filter((other) => other !== item);
    return new Set([
      item,
      ...others.sort((a, b) => apart(point, points[a]) - apart(point, points[b]) || a - b).slice(0, 7),
    ]);
  });
  const jaccard = (a, b) => {
    const shared = [...a].filter((member) => b.has(member)).length;
    return (16 - 2 * shared) / (16 - shared);
  };
  const heightsOf = ({ heights }) => Array.from(heights.toSorted(), (height) => height.toFixed(12));

  test("clusters each item's set of nearest items under Jaccard, whatever the metric", async () => {
    const expected = heightsOf(await cluster(sets, { metric: jaccard }));
    expect(heightsOf((await analyse(points, { sharedNeighbours: 8 })).tree)).toEqual(expected);
    expect(heightsOf((await analyse(points, { sharedNeighbours: 8, metric: apart })).tree)).toEqual(expected);
  });

  test("lets an engine that is named find the neighbours, though it cannot take their sets", async () => {
    const heard = new Set();
    const onProgress = ({ engine }) => heard.add(engine);
    const { tree } = await analyse(points, { sharedNeighbours: 8, engine: "kdtree", onProgress });
    expect(heightsOf(tree)).toEqual(heightsOf(await cluster(sets, { metric: jaccard })));
    expect(heard).toContain("kdtree");
  });

  test("counts nothing at Infinity as a neighbour", async () => {
    const metric = (a, b) => (a < 5 === b < 5 ? Math.abs(a - b) : Infinity);
    const { tree } = await analyse([1, 2, 7, 8, 9], { sharedNeighbours: 4, metric });
    expect([...tree.heights.toSorted()]).toEqual([0, 0, 0, 0, 1]);
  });

  test("goes with a cut by density", async () => {
    const { clusters } = await hdbscan(sets, { metric: jaccard, minSize: 6 });
    expect(
      await clustersOf(points, { sharedNeighbours: 8, cuts: [{ name: "hdbscan", minSize: 6 }] }),
    ).toEqual(clusters);
  });

  test("keeps the names of a previous run, but not its tree", async () => {
    const request = { sharedNeighbours: 8, cuts: [{ height: 0.5 }] };
    const first = await analyse(points.slice(0, 110), request);
    const { tree, remarks } = await analyse(points, { ...request, previous: first.tree });
    expect(heightsOf(tree)).toEqual(heightsOf(await cluster(sets, { metric: jaccard })));
    expect(remarks.find(({ code }) => code === "GROWTH").text).toMatch(
      /10 new, 0 changed.*afresh, because with shared neighbours/,
    );
  });
});
