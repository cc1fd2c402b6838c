import { field, maximum, scale, weightedSum } from "@primlink/compose";
import { chooseEngine, cluster, findNeighbours, toArray } from "@primlink/core";
import { sparse } from "@primlink/engine-sparse";
import { category } from "@primlink/metric-category";
import { cosine } from "@primlink/metric-cosine";
import { euclidean } from "@primlink/metric-euclidean";
import { jaccard } from "@primlink/metric-jaccard";
import { shingles, tfidf } from "@primlink/metric-text";
import { engineSuite } from "@primlink/testing";
import { describe, expect, test } from "vitest";
import {
  bind,
  ceilingsOf,
  expectSameAcross,
  expectSameNeighbours,
  expectSameTree,
  tabulate,
} from "./against-prim.js";
import { writeRows, writeTexts } from "./samples.js";

const engine = sparse();
const texts = writeTexts(260, 1);
const giant = writeTexts(300, 2, { vocabulary: 5000, longest: 30 }).join(" ");
const coresOf = async (table) => ({
  heights: (await findNeighbours({ dissimilarity: table }, { ranks: [3, 3] })).distances,
});

describe.each([
  ["shingles of one word", shingles({ words: 1 }), [giant, ...texts]],
  ["shingles of two", shingles({ words: 2 }), texts],
  [
    "shingles of long texts",
    shingles({ characters: 4 }),
    writeTexts(200, 8, { vocabulary: 400, longest: 70 }),
  ],
  ["tfidf of characters", tfidf(), texts],
  ["tfidf of words", tfidf({ words: 1 }), [...texts, giant]],
  ["a scaled tfidf", scale(3, tfidf({ words: 1 })), texts],
  ["jaccard", jaccard(), writeRows(260, 3, { least: 0, width: 4e9 })],
  ["cosine", cosine(), writeRows(260, 4)],
  ["euclidean", euclidean(), writeRows(260, 5, { least: 0 })],
  [
    "euclidean far out",
    euclidean(),
    writeRows(200, 6, { width: 3, valueFrom: (draw) => 1e9 + Math.floor(9 * draw) }),
  ],
])("%s", (_, metric, items) => {
  const dissimilarity = bind(metric, items);
  const table = tabulate(dissimilarity);

  test.each([undefined, 4])(
    "has Prim's heights, whole and under ceilings, with minSamples %s",
    async (minSamples) => {
      const whole = await expectSameTree(items, metric, table, { minSamples });
      for (const maxHeight of ceilingsOf(whole))
        await expectSameTree(items, metric, table, { minSamples, maxHeight });
    },
  );

  test("finds the same neighbours, ties included", async () => {
    for (const query of [{ ranks: [1, 7] }, { ranks: [2, 5], from: 190 }, { ranks: [1, 4], from: 2 }])
      await expectSameNeighbours(dissimilarity, table, query);
  });

  test("spans across a split, with and without cores", async () => {
    const [, , ceiling] = ceilingsOf(await cluster(table));
    for (const cores of [undefined, await coresOf(table)]) {
      await expectSameAcross({ dissimilarity, split: 190, cores }, table);
      await expectSameAcross({ dissimilarity, split: 70, maxHeight: ceiling, cores }, table);
    }
  });

  test("takes one item, and two", async () => {
    for (const few of [items.slice(1, 2), items.slice(1, 3)])
      await expectSameTree(few, metric, tabulate(bind(metric, few)), {});
  });
});

describe("in a composition", () => {
  const crowd = Array.from({ length: 150 }, () => texts[40]);
  const records = [...texts, ...crowd].map((text, item) => ({
    text,
    kind: [0, 1, 2, null][((item * item) % 7) % 4],
  }));
  const [ofText, ofKind] = [field("text", tfidf()), field("kind", category({ ifMissing: "far" }))];

  describe.each([
    [
      "a sum",
      weightedSum([
        [1, ofText],
        [0.1, ofKind],
      ]),
    ],
    ["a maximum", maximum(field("text", shingles({ words: 1 })), ofText, scale(0.25, ofKind))],
  ])("%s", (_, metric) => {
    const dissimilarity = bind(metric, records);
    const table = tabulate(dissimilarity);

    test.each([undefined, 5])("has Prim's heights under ceilings, with minSamples %s", async (minSamples) => {
      for (const maxHeight of [0, 0.1, 0.25, 0.7])
        await expectSameTree(records, metric, table, { minSamples, maxHeight });
    });

    test("spans across a split", async () => {
      const source = { metric, items: records };
      for (const cores of [undefined, await coresOf(table)])
        await expectSameAcross({ dissimilarity, source, split: 330, maxHeight: 0.4, cores }, table);
    });

    test("is left to other engines without a ceiling that a part can use", () => {
      expect([undefined, 1].map((maxHeight) => engine.cost({ dissimilarity, maxHeight }))).toEqual([
        undefined,
        undefined,
      ]);
    });
  });

  test("copies that differ in another part are not all measured against each other", async () => {
    const copies = Array.from({ length: 4000 }, (_, item) => ({ text: "the same", kind: item >> 11 }));
    const sum = weightedSum([
      [1, ofText],
      [0.1, ofKind],
    ]);
    let calls = 0;
    const metric = {
      name: "counted",
      bind(items) {
        const bound = bind(sum, items);
        return { ...bound, distance: (i, j) => ++calls && bound.distance(i, j) };
      },
    };
    const { heights } = await cluster(copies, { metric, engine, maxHeight: 0.3, minSamples: 3 });
    expect(heights.filter(Boolean)).toEqual(Float64Array.of(0.1));
    expect(calls).toBeLessThan(20 * copies.length);
  });
});

// Their lists are long enough for a search to stop at a tie, and to pass over its own component.
describe.each([
  ["copies", (item) => ["one text that many have", "another that many have", `item ${item}`][(item % 7) % 3]],
  ["a word in every row", (item) => `all ${item >> 1} ${"x".repeat(item % 3)}`],
  ["two templates", (item) => `${item % 2 ? "a b c d e f g" : "a b h i j k l"} ${item} y${item % 300}`],
])("on a crowd of %s", (_, write) => {
  const items = Array.from({ length: 900 }, (_, item) => write(item));

  test.each([shingles({ words: 1 }), tfidf({ words: 1 })])("$name is exact", async (metric) => {
    const table = tabulate(bind(metric, items));
    await expectSameTree(items, metric, table, {});
    await expectSameTree(items, metric, table, { minSamples: 9 });
    await expectSameNeighbours(bind(metric, items), table, { ranks: [1, 3] });
  });
});

test("the bytes do not depend on the threads", async () => {
  const items = writeTexts(3000, 7, { vocabulary: 3000 });
  const dissimilarity = bind(tfidf({ words: 1 }), items);
  const [alone, shared] = [
    await cluster(dissimilarity, { engine, threads: 1 }),
    await cluster(dissimilarity, { engine, threads: 3 }),
  ];
  for (const column of ["order", "heights", "attachedTo"]) expect(shared[column]).toEqual(alone[column]);
});

test("it is chosen for many texts or for long ones, and not for a few short ones", () => {
  const choose = (items) => chooseEngine({ dissimilarity: bind(tfidf(), items) }, [engine]).name;
  expect(choose(writeTexts(2000, 1))).toBe("sparse");
  expect(choose(writeTexts(100, 1, { vocabulary: 5000, longest: 2000 }))).toBe("sparse");
  expect(choose(writeTexts(20, 1))).toBe("prim");
});

test("it declines values whose squares it cannot hold, and says what is wrong with a geometry", async () => {
  const huge = writeRows(9, 1, { valueFrom: () => 1e120 });
  await expect(cluster(huge, { metric: euclidean(), engine })).rejects.toMatchObject({ code: "CANNOT_RUN" });
  const geometry = { kind: "sparse", measure: "cosine", rows: [{ indices: [1] }] };
  await expect(cluster({ size: 1, distance: () => 0, geometry }, { engine })).rejects.toThrow(
    "{ indices, values }",
  );
});

describe("the conformance suite", () => {
  const asSparse = (metric, toValues) => ({
    name: metric.name,
    bind: (items, describeItem) =>
      metric.bind(
        toArray(items).map((row) => {
          const all = toValues(row);
          return {
            indices: all.flatMap((value, index) => (value ? index : [])),
            values: all.filter(Boolean),
          };
        }),
        describeItem,
      ),
  });
  const toBits = (row) =>
    [...row].flatMap((word) => Array.from({ length: 32 }, (_, bit) => (word >>> bit) & 1));
  const metrics = { sets: asSparse(jaccard(), toBits), codes: asSparse(euclidean(), (row) => [...row]) };
  for (const { name, run } of engineSuite(engine, { metrics, size: 300 })) test(name, run);
});
