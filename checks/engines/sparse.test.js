import {
  assign,
  cluster,
  expression,
  fields,
  fromJson,
  grow,
  jaccard,
  shingles,
  tfidf,
  toJson,
} from "primlink";
import { describe, expect, test } from "vitest";
import { writeRows, writeTexts } from "../../packages/engine-sparse/test/samples.js";

const shapeOf = ({ order, heights, attachedTo, cores }) => ({ order, heights, attachedTo, cores });
const texts = writeTexts(2500, 1, { vocabulary: 800 });
const records = texts.map((text, row) => ({ text, more: texts[row >> 1], kind: row % 3 }));

// At this size workers start.
test.each([
  [texts, shingles({ words: 2 }), { maxHeight: 0.5 }],
  [texts, tfidf({ words: 1 }), { minSamples: 5 }],
  [records, fields(["text", "more"], shingles({ words: 1 })), {}],
  [records, expression("tfidf(text) + 0.1 * category(kind)"), { maxHeight: 0.3, minSamples: 3 }],
  [writeRows(2500, 2, { width: 3000, least: 0 }), undefined, {}],
])("three threads give the bytes of one and the heights of Prim (%#)", async (items, metric, options) => {
  const alone = await cluster(items, { metric, ...options, threads: 1 });
  expect(alone.engine).toBe("sparse");
  expect(shapeOf(await cluster(items, { metric, ...options, threads: 3 }))).toEqual(shapeOf(alone));
  const reference = await cluster(items, { metric, ...options, engine: "prim" });
  expect(alone.heights.toSorted()).toEqual(reference.heights.toSorted());
});

test("large sets of strings go to the index, and sets of a few members in all to the sweep", async () => {
  const sets = (width) => writeRows(5000, 1, { width }).map(({ indices }) => Array.from(indices, String));
  expect((await cluster(sets(20_000), { metric: jaccard() })).engine).toBe("sparse");
  expect((await cluster(sets(50), { metric: jaccard() })).engine).toBe("sweep");
});

// Were each pair measured, these would not end in time.
test.each([shingles({ words: 1 }), tfidf({ words: 1 })])(
  "under $name, copies, a word in every row and a text of 10 MB are no cliffs",
  async (metric) => {
    const giant = Array.from({ length: 2e6 }, (_, word) => (word % 5e5).toString(36)).join(" ");
    const pairs = Array.from({ length: 100_000 }, (_, row) => `all ${(row >> 1).toString(36)} only${row}`);
    const { heights } = await cluster([giant, ...pairs, ...Array(100_000).fill("the very same text")], {
      metric,
    });
    expect(heights.subarray(1).filter((height) => height === 0)).toHaveLength(99_999);
  },
);

describe("what tfidf learns", () => {
  const [old, added] = [texts.slice(0, 2000), texts.slice(2000)];

  test("is not changed by items that are assigned", async () => {
    const metric = tfidf();
    const tree = await cluster(old, { metric });
    const together = await assign(added, { tree, items: old, metric });
    const alone = await assign(added.slice(7, 8), { tree, items: old, metric });
    expect([alone.nearest[0], alone.distances[0]]).toEqual([together.nearest[7], together.distances[7]]);
  });

  test("is not saved, so a tree is built afresh where one of shingles grows", async () => {
    for (const [metric, isAfresh] of [
      [tfidf(), true],
      [shingles({ words: 2 }), false],
    ]) {
      const saved = toJson((await grow(old, { metric })).tree);
      expect(JSON.parse(saved).recipe).toEqual({ name: metric.name, options: metric.recipe.options });
      const { tree, remarks } = await grow(texts, { metric, previous: fromJson(saved) });
      expect(/afresh, because the metric learns/.test(remarks[0].text)).toBe(isAfresh);
      expect(tree.heights.toSorted()).toEqual((await cluster(texts, { metric })).heights.toSorted());
    }
  });
});
