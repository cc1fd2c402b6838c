import { field, maximum, project, scale, transform, weightedSum } from "@primlink/compose";
import { costly, spanningTree } from "@primlink/core";
import { strings } from "@primlink/engine-strings";
import { category } from "@primlink/metric-category";
import { jaroWinkler } from "@primlink/metric-jaro-winkler";
import { levenshtein } from "@primlink/metric-levenshtein";
import { engineSuite } from "@primlink/testing";
import { expect, test } from "vitest";
import { bind, expectAllSettings } from "./against-prim.js";
import { drawTexts } from "./samples.js";

const share = levenshtein({ share: true });

test.each([
  ["short words", levenshtein(), {}],
  ["folded words, with blanks far", levenshtein({ fold: true, ifMissing: "far" }), { script: "cyrillic" }],
  ["words, with blanks near", levenshtein({ ifMissing: "near" }), {}],
  ["astral characters", levenshtein(), { script: "emoji", lengths: [5, 12] }],
  ["names around a word's 32 bits", levenshtein(), { lengths: [28, 36], edits: 8 }],
  ["long sequences", levenshtein(), { script: "bases", lengths: [60, 200], edits: 50 }],
  ["shares", share, { lengths: [3, 40], edits: 6 }],
  ["shares, with blanks far", levenshtein({ share: true, ifMissing: "far" }), { script: "han" }],
  ["a scale", scale(0.1, levenshtein()), {}],
  ["a transform", transform(Math.sqrt, share), { script: "bases", lengths: [8, 12] }],
  ["Jaro-Winkler", jaroWinkler(), { lengths: [0, 14] }],
  ["Jaro-Winkler on lines", jaroWinkler({ ifMissing: "far" }), { lengths: [20, 90], edits: 12 }],
])("it agrees with Prim on %s", (_, metric, shape) => expectAllSettings(bind(metric, drawTexts(200, shape))));

test("it passes over a common start and end, but counts them in a share", async () => {
  const texts = drawTexts(150).map((text) => `https://e/${text ?? ""}e.html`);
  for (const metric of [levenshtein(), share]) await expectAllSettings(bind(metric, texts));
});

test("it leaves very long strings to the metric", async () => {
  const long = drawTexts(1, { lengths: [17_000, 17_000] })[0];
  const texts = drawTexts(60).toSpliced(30, 0, long, `${long}s`, long).concat(long.slice(1));
  for (const metric of [levenshtein(), jaroWinkler()]) await expectAllSettings(bind(metric, texts));
});

test.each(["empty", "near", "far"])(
  "under a ceiling it takes a sum or a maximum, with blanks %s",
  async (ifMissing) => {
    const [names, streets] = [1, 2].map((seed) => drawTexts(150, { seed, lengths: [2, 6] }));
    const records = names.map((name, row) => ({ name, street: streets[row], kind: row % 3 }));
    const name = field("name", levenshtein({ ifMissing }));
    for (const metric of [
      weightedSum([
        [0.3, name],
        [0.5, field("kind", category())],
      ]),
      maximum(scale(0.2, name), field("street", jaroWinkler({ ifMissing }))),
    ])
      await expectAllSettings(bind(metric, records), { needsCeiling: true });
  },
);

test("it declines a borrowed geometry whose distances turn out to be others", async () => {
  const texts = drawTexts(400, { lengths: [5, 9] });
  const bound = bind(levenshtein(), texts);
  const distance = (i, j) => bound.distance(i, j) || (texts[i] ? 0.5 : 0);
  const problem = { dissimilarity: { ...bound, distance } };
  await expect(spanningTree(problem, { engine: strings() })).rejects.toMatchObject({ code: "CANNOT_RUN" });
});

test("it takes no composition without a ceiling, nor a geometry that is not whole", () => {
  const sum = bind(
    weightedSum([
      [1, levenshtein()],
      [1, jaroWinkler()],
    ]),
    drawTexts(20),
  );
  expect(strings().cost({ dissimilarity: sum })).toBeUndefined();
  const dissimilarity = { size: 2, distance: () => 1, geometry: { kind: "strings", texts: ["a"] } };
  expect(() => strings().cost({ dissimilarity })).toThrow("needs texts with a string per item");
});

test("it leaves a sum with an asynchronous part to an engine that can wait", () => {
  const slow = costly({ distances: async (pairs) => pairs.map(() => 1) });
  const dissimilarity = bind(maximum(levenshtein(), slow), drawTexts(50));
  expect(strings().cost({ dissimilarity, maxHeight: 9 })).toBeUndefined();
});

const spelt = project((row) => String.fromCharCode(...row.slice(0, 40)), levenshtein());
for (const { name, run } of engineSuite(strings(), { size: 400, metrics: { codes: spelt } })) test(name, run);
