import { cluster } from "@primlink/core";
import { cosine } from "@primlink/metric-cosine";
import { euclidean } from "@primlink/metric-euclidean";
import { hamming } from "@primlink/metric-hamming";
import { expect, test, vi } from "vitest";
import { engine, expectPath, expectSameBytesAnywhere } from "./against-prim.js";
import { CLOUDS, centre, cloud } from "./clouds.js";

async function expectPrimsCoresByRows(dissimilarity, options) {
  const expected = await cluster(dissimilarity, options);
  await expectPath("rankRows", async () => {
    const found = await cluster(dissimilarity, { ...options, engine });
    expect([...found.cores]).toEqual([...expected.cores]);
    expect([...found.heights.toSorted()]).toEqual([...expected.heights.toSorted()]);
  });
}

const bound = (items, metric = euclidean()) => metric.bind(items, String);

test.each(Object.entries(CLOUDS))("with a large minSamples, the cores are Prim's on %s", (_, value) =>
  expectPrimsCoresByRows(bound(cloud(450, 9, value)), { minSamples: 60 }),
);

const codes = cloud(500, 40, (_, __, noise) => Math.round(3 * noise() + 2));
const withFloor = (dissimilarity) => {
  const { dimensions, writePoint } = dissimilarity.geometry;
  const floor = { op: "norm", first: 0, count: dimensions, p: Infinity };
  return { ...dissimilarity, geometry: { kind: "floor", dimensions, writePoint, floor } };
};

test.each([
  ["cosine distance", bound(cloud(500, 30, CLOUDS.noise), cosine()), {}],
  ["codes", bound(codes, hamming({ missing: [1] })), {}],
  ["codes under a ceiling", bound(codes, hamming()), { maxHeight: 23 }],
  [
    "bits",
    bound(
      cloud(500, 10, (_, __, noise) => Number(noise() > 0)),
      hamming(),
    ),
    {},
  ],
  ["points under a ceiling", bound(cloud(500, 9, CLOUDS.noise)), { maxHeight: 0.95 }],
  ["a floor", withFloor(bound(cloud(500, 4, CLOUDS.noise))), { minSamples: 150 }],
  ["every other item", bound(cloud(300, 9, CLOUDS.noise)), { minSamples: 300 }],
  ["more ties than a list holds", bound(cloud(300, 300, (row, column) => Number(row === column))), {}],
  ["copies that mislead a guess", bound(cloud(700, 3, (row, _, noise) => (row < 55 ? 0 : noise()))), {}],
  ["cells", bound(cloud(3400, 12, (row, column, noise) => centre(row % 5, column) + 0.3 * noise())), {}],
])("and for %s", (_, dissimilarity, options) =>
  expectPrimsCoresByRows(dissimilarity, { minSamples: 60, ...options }),
);

test("they give the same bytes anywhere", () => {
  const items = cloud(1200, 10, CLOUDS["decimals, whose distances tie but for rounding"]);
  return expectPath("rankRows", () =>
    expectSameBytesAnywhere(items, { metric: euclidean(), minSamples: 100 }),
  );
});

test("the memory does not grow with minSamples", async () => {
  const instantiate = vi.spyOn(WebAssembly, "instantiate");
  for (const minSamples of [60, 900])
    await cluster(bound(cloud(1000, 4, CLOUDS.noise)), { engine, minSamples, threads: 1 });
  const [few, many] = instantiate.mock.calls.map(([, { env }]) => env.memory.buffer.byteLength);
  instantiate.mockRestore();
  expect(many).toBe(few);
});

test.each([
  ["points", euclidean(), (row, column, noise) => centre(row % 4, column) + noise(), {}],
  [
    "points that tie",
    euclidean(),
    (row, column, noise) => Math.round(centre(row % 4, column) + 2 * noise()) / 10,
    {},
  ],
  [
    "directions, by rows",
    cosine(),
    (row, column, noise) => centre(row % 4, column) + noise(),
    { minSamples: 60 },
  ],
  ["codes", hamming(), (row, _, noise) => 8 * (row % 4) + Math.round(3 + 3 * noise()), {}],
])("among %s, an item at its core passes over its cluster so far", async (_, metric, value, options) => {
  const items = cloud(1400, 60, value);
  const expected = await cluster(items, { metric, minSamples: 8, ...options });
  await expectPath("settled stretches", async () => {
    const found = await cluster(items, { metric, minSamples: 8, ...options, engine });
    expect([...found.heights.toSorted()]).toEqual([...expected.heights.toSorted()]);
  });
});
