import { gapMeasurer, prim, spanningTree } from "@primlink/core";
import { describe, expect, test } from "vitest";
import { engineSuite } from "../src/index.js";
import { sampleFloor } from "../src/sample-floors.js";
import { sampleMetric } from "../src/sample-metric.js";

for (const { name, run } of engineSuite(prim, { size: 150 })) test(name, run);

describe("an engine that knows nothing of ceilings, cores or neighbours passes", () => {
  const older = {
    name: "older",
    cost: ({ dissimilarity: { geometry } }) =>
      geometry?.kind === "codes" && geometry.zeroIsMissing ? 1 : undefined,
    run: ({ dissimilarity }, context) => prim.run({ dissimilarity }, context),
  };
  for (const { name, run } of engineSuite(older, { size: 100 })) test(name, run);
});

test("an engine is tried only on the kinds that it accepts, or that are given a metric", () => {
  const kinds = (checks) => [...new Set(checks.slice(1).map(({ name }) => name.split(" ")[1]))];
  const cost = ({ dissimilarity }) => (dissimilarity.geometry?.kind === "codes" ? 1 : undefined);
  expect(kinds(engineSuite({ ...prim, cost }))).toEqual(["codes", "codesWithMissing"]);
  expect(kinds(engineSuite(prim, { metrics: { bits: sampleMetric({ kind: "bits" }) } }))).toEqual(["bits"]);
});

describe("broken engines fail", () => {
  /** Prim's algorithm on other distances, with the heights left for core to measure. */
  const spanning = (distanceOf) => ({
    async run(problem, context) {
      const dissimilarity = { size: problem.dissimilarity.size, distance: distanceOf(problem, context) };
      const { from, to } = await prim.run({ dissimilarity }, context);
      return { from, to };
    },
  });
  const through = (change) => ({
    run: (problem, context) => prim.run(problem, { ...context, ...change(context) }),
  });
  const rounding = (round) =>
    spanning(({ dissimilarity: { geometry } }) =>
      gapMeasurer({
        ...geometry,
        writePoint(item, target, offset) {
          geometry.writePoint(item, target, offset);
          for (let at = offset; at < offset + geometry.dimensions; at++) target[at] = round(target[at]);
        },
      }),
    );
  let calls = 0;

  const broken = {
    "one that takes nothing": [{ cost: () => undefined }, "takes some", /declined every/],
    "a cost that drifts": [{ cost: () => ++calls }, "opaque.*naive", /same number of seconds/],
    "a chain in input order": [spanning(() => (i, j) => Math.abs(i - j)), "opaque.*naive", /should be at/],
    "single precision": [
      rounding((x) => Math.fround(Math.min(Math.max(x, -1e38), 1e38))),
      "points.*naive",
      /1e200.*should be at/,
    ],
    "missing values taken as codes": [
      spanning(({ dissimilarity }) => gapMeasurer({ ...dissimilarity.geometry, zeroIsMissing: false })),
      "codesWithMissing.*naive",
      /should be at/,
    ],
    "codes cut to a byte": [
      spanning(({ dissimilarity: { geometry } }) =>
        gapMeasurer({
          ...geometry,
          codes: { ...geometry.codes, data: Uint8Array.from(geometry.codes.data) },
        }),
      ),
      "codes .*naive",
      /low byte.*should be at/,
    ],
    "heights from the geometry": [
      {
        run: ({ dissimilarity: { size, geometry } }, context) =>
          prim.run({ dissimilarity: { size, distance: gapMeasurer(geometry) } }, context),
      },
      "points.*naive",
      /their distance is/,
    ],
    "one that sorts the codes": [
      spanning(({ dissimilarity }) => dissimilarity.geometry.codes.data.sort() && dissimilarity.distance),
      "codes .*naive",
      /changed the items/,
    ],
    "a split in the wrong place": [
      { run: (problem, context) => prim.run({ ...problem, split: problem.split && 1 }, context) },
      "points.*two blocks",
      /should be at/,
    ],
    "a ceiling that drops the edges on it": [
      {
        async run(problem, context) {
          const tree = await prim.run(problem, context);
          const isBelow = (_, e) => tree.heights[e] < (problem.maxHeight ?? Infinity);
          return { from: tree.from.filter(isBelow), to: tree.to.filter(isBelow) };
        },
      },
      "sets.*ceiling",
      /should be at/,
    ],
    "a floor taken for the distance": [
      spanning(({ source }) => sampleFloor("floor", source.items).floorOf),
      "on floor .*naive",
      /should be at/,
    ],
    "cores that are left out": [
      { ...spanning(({ dissimilarity }) => dissimilarity.distance), heeds: ["cores"] },
      "points.*cores it is given",
      /should be at/,
    ],
    "minSamples that does not count the item": [
      {
        heeds: ["minSamples"],
        run: ({ minSamples, ...problem }) =>
          spanningTree({ ...problem, minSamples: Math.min(minSamples + 1, problem.dissimilarity.size) }),
      },
      "points.*for minSamples",
      /core of item/,
    ],
    "neighbours among the queries too": [
      {
        neighbours: async (problem, { ranks, from = 0 }, context) =>
          (await prim.neighbours(problem, { ranks }, context)).subarray(from * (ranks[1] - ranks[0] + 1)),
      },
      "bits.*neighbours",
      /Neighbour \d+ of item/,
    ],
    "ties that go to the greater neighbour": [
      {
        neighbours({ dissimilarity: { size, distance } }, query, context) {
          const tilted = (i, j) => distance(i, j) - 1e-9 * (i + j) + 1;
          return prim.neighbours({ dissimilarity: { size, distance: tilted } }, query, context);
        },
      },
      "codes .*neighbours",
      /Ties go to the lesser/,
    ],
    "ties broken by the thread count": [
      spanning(
        ({ dissimilarity }, { threads }) =>
          (i, j) =>
            dissimilarity.distance(i, j) + 1e-9 * ((i + j) % threads),
      ),
      "bits.*number of threads",
      /differs between/,
    ],
    "no checkpoints": [through(() => ({ checkpoint() {} })), "points.*progress", /never called/],
    "progress in per cent": [
      through(({ checkpoint }) => ({ checkpoint: (fraction) => checkpoint(100 * fraction) })),
      "points.*progress",
      /share from 0 to 1/,
    ],
    "a pause that is not awaited": [
      through(({ checkpoint }) => ({ checkpoint: (fraction) => void checkpoint(fraction) })),
      "points.*cancelled",
      /ran on/,
    ],
    "a cancellation in other words": [
      {
        run: (problem, context) =>
          prim.run(problem, context).catch(() => Promise.reject(new Error("Stopped"))),
      },
      "points.*cancelled",
      /signal's reason/,
    ],
  };

  test.each(Object.keys(broken))("%s", async (fault) => {
    const [parts, checkName, message] = broken[fault];
    const checks = engineSuite({ ...prim, name: "broken", ...parts }, { size: 100 });
    await expect(checks.find(({ name }) => name.match(checkName)).run()).rejects.toThrow(message);
  });
});
