import { cluster, findNeighbours } from "@primlink/core";
import { euclidean } from "@primlink/metric-euclidean";
import { seededRandom } from "@primlink/testing";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { kdtree } from "../src/index.js";

const engine = kdtree();
const metric = euclidean();

const COORDINATES = {
  noise: (random) => random(),
  "a lattice": (random) => Math.floor(12 * random()),
  decimals: (random) => Math.floor(40 * random()) / 10,
  "heavy tails": (random) => Math.exp(600 * (random() - 0.5)),
  "mostly copies": (random, row) => (row % 9 ? row % 4 : random()),
  "tight clusters": (random, row) => (row % 17) ** 2 + 1e-9 * random(),
  "powers of two": (_, row) => 2 ** ((row % 2000) - 1000),
  "three scales at once": (random, row) => [1e300, 1, 1e-300][row % 3] * random(),
  "tiny differences beside large ones": (random) =>
    random() < 0.5 ? 1e-290 * random() : Math.floor(3 * random()),
  subnormals: (random) => 1e-321 * random(),
  "the largest floats": (random) => Number.MAX_VALUE * (2 * random() - 1),
};

function draw(rows, columns, value, seed = 1) {
  const random = seededRandom(seed);
  return Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, () => value(random, row)));
}

async function expectPrimsHeights(items) {
  const [found, expected] = await Promise.all(
    [engine, "prim"].map((engine) => cluster(items, { metric, engine })),
  );
  expect(found.heights.toSorted()).toEqual(expected.heights.toSorted());
}

afterEach(() => vi.restoreAllMocks() && vi.unstubAllGlobals());

test.each(Object.keys(COORDINATES).flatMap((name) => [1, 2, 5].map((columns) => [name, columns])))(
  "on %s in %i dimensions the heights are Prim's to the last bit",
  (name, columns) => expectPrimsHeights(draw(2000, columns, COORDINATES[name])),
);

test("the heights are Prim's for any size, dimension and seed", () =>
  fc.assert(
    fc.asyncProperty(
      fc.record({
        rows: fc.integer({ min: 1, max: 500 }),
        columns: fc.integer({ min: 1, max: 9 }),
        value: fc.constantFrom(...Object.values(COORDINATES)),
        seed: fc.nat(),
      }),
      ({ rows, columns, value, seed }) => expectPrimsHeights(draw(rows, columns, value, seed)),
    ),
    { seed: 3, numRuns: 150 },
  ));

test("a large lattice, all ties, gives the same bytes however it is run", async () => {
  const items = draw(200_000, 3, (random) => Math.floor(70 * random()));
  const alone = await cluster(items, { metric, engine, threads: 1 });
  const expectSame = async (threads) => {
    const { order, attachedTo } = await cluster(items, { metric, engine, threads });
    expect(order.every((item, p) => item === alone.order[p] && attachedTo[p] === alone.attachedTo[p])).toBe(
      true,
    );
  };
  await expectSame(2);
  await expectSame(5);
  vi.stubGlobal("SharedArrayBuffer", undefined);
  await expectSame(2);
  vi.spyOn(WebAssembly, "validate").mockReturnValue(false);
  await expectSame(2);
});

test.each([
  ["the shortest edges", (distance) => Math.max(distance, 2)],
  ["the longest edges", (distance) => Math.min(distance, 3995)],
])("a metric that borrows a geometry and changes only %s keeps its own heights", async (_, change) => {
  const rows = draw(2000, 1, (_, row) => ((row + 700) % 2000) ** 2);
  const plain = metric.bind(rows, String);
  const borrowed = { ...plain, distance: (i, j) => change(plain.distance(i, j)) };
  const { heights } = await cluster(borrowed, { engine });
  expect(heights.toSorted()).toEqual(Float64Array.from(rows, (_, p) => p && change(2 * p - 1)));
});

test("200,000 squares give the odd numbers as heights", async () => {
  const { heights } = await cluster(
    draw(200_000, 1, (_, row) => row * row),
    { metric, engine },
  );
  expect(heights.findIndex((height, p) => height !== Math.max(2 * p - 1, 0))).toBe(-1);
});

test("200,000 identical rows join at height 0", async () => {
  const { root } = await cluster(
    draw(200_000, 3, () => 0.1),
    { metric, engine },
  );
  expect([root.size, root.height]).toEqual([200_000, 0]);
});

test("without WebAssembly it declines, and Prim's algorithm runs", async () => {
  vi.stubGlobal("WebAssembly", undefined);
  expect((await cluster(draw(3000, 2, COORDINATES.noise), { metric, engines: [engine] })).engine).toBe(
    "prim",
  );
});

test.each(["noise", "a lattice"])(
  "long lists of neighbours come in order on %s, with SIMD and without",
  async (name) => {
    const random = seededRandom(3);
    const items = Array.from({ length: 300 }, () => [0, 1].map(() => COORDINATES[name](random)));
    const problem = { dissimilarity: metric.bind(items, String) };
    for (const hasSimd of [true, false]) {
      if (!hasSimd) vi.spyOn(WebAssembly, "validate").mockReturnValue(false);
      for (const last of [25, 30, 64, 65]) {
        const found = await findNeighbours(problem, { ranks: [1, last] }, { engines: [engine], engine });
        expect(found).toEqual(await findNeighbours(problem, { ranks: [1, last] }));
      }
    }
  },
);
