import { category, cluster, field, jaroWinkler, levenshtein, maximum, spanningTree, strings } from "primlink";
import { expect, test } from "vitest";
import { drawTexts } from "../../packages/engine-strings/test/samples.js";

const SHAPES = {
  words: { lengths: [3, 10] },
  names: { lengths: [10, 40], edits: 5, script: "cyrillic" },
  barcodes: { lengths: [12, 14], script: "bases" },
  characters: { lengths: [2, 6], script: "han", edits: 1 },
};
const shapeOf = ({ order, heights, attachedTo, cores }) => ({ order, heights, attachedTo, cores });

// At this size the index is used, and workers start.
test.each([
  ["words", levenshtein(), {}],
  ["words", levenshtein({ ifMissing: "far" }), { minSamples: 5, maxHeight: 4 }],
  ["names", levenshtein({ share: true, fold: true }), { maxHeight: 0.25 }],
  ["barcodes", levenshtein(), { minSamples: 3 }],
  ["characters", levenshtein({ share: true }), {}],
  ["words", jaroWinkler(), {}],
])(
  "on %s, three threads give the bytes of one and the heights of Prim (%#)",
  async (shape, metric, options) => {
    const texts = drawTexts(2500, SHAPES[shape]);
    const [alone, shared] = [
      await cluster(texts, { metric, ...options, threads: 1 }),
      await cluster(texts, { metric, ...options, threads: 3 }),
    ];
    expect(alone.engine).toBe("strings");
    expect(shapeOf(shared)).toEqual(shapeOf(alone));
    const reference = await cluster(texts, { metric, ...options, engine: "prim" });
    expect(alone.heights.toSorted()).toEqual(reference.heights.toSorted());
    if (!options.minSamples) expect(shapeOf(alone)).toEqual(shapeOf(reference));
  },
);

test("a composition under a ceiling is searched by its selective part, unless there is none", async () => {
  const names = drawTexts(6000, SHAPES.names);
  const records = names.map((name, row) => ({ name, sex: "fm"[row % 2], id: row >> 1 }));
  const byName = maximum(field("name", levenshtein({ share: true })), field("sex", levenshtein()));
  expect((await cluster(records, { metric: byName, maxHeight: 0.2 })).engine).toBe("strings");
  const byId = maximum(field("id", category()), field("sex", levenshtein()));
  expect((await cluster(records, { metric: byId, maxHeight: 0.5 })).engine).not.toBe("strings");
});

test("100,000 copies, and a string of ten million characters among words, are no cliffs", async () => {
  const texts = [...drawTexts(5000), "ab".repeat(5e6), ...Array(100_000).fill("the same")];
  const dissimilarity = levenshtein().bind(texts, String);
  const { heights } = await spanningTree({ dissimilarity }, { engine: strings() });
  expect(heights.filter((height) => height === 0).length).toBeGreaterThan(99_999);
  expect(heights.at(-1)).toBe(
    Math.min(...texts.slice(0, 5000).map((_, item) => dissimilarity.distance(item, 5000))),
  );
});

test("long strings are spanned alike by bounds, which also serve a composition with no ceiling", async () => {
  const texts = drawTexts(300, { script: "bases", lengths: [120, 140], edits: 6 });
  const metric = levenshtein({ ifMissing: "far" });
  const [chosen, bounded] = [
    await cluster(texts, { metric }),
    await cluster(texts, { metric, engine: "by-bounds" }),
  ];
  expect(chosen.engine).toBe("strings");
  expect(bounded.heights.toSorted()).toEqual(chosen.heights.toSorted());
  const records = texts.map((text, row) => ({ text, site: row % 3 }));
  const composed = maximum(field("text", metric), field("site", category()));
  expect((await cluster(records, { metric: composed })).engine).toBe("by-bounds");
});
