import { spanningTree } from "@primlink/core";
import { levenshtein } from "@primlink/metric-levenshtein";
import { expect, test } from "vitest";
import { withRun } from "../src/run.js";
import { span } from "../src/span.js";
import { bind } from "./against-prim.js";
import { drawTexts } from "./samples.js";

const context = { threads: 1, checkpoint: () => undefined };

/** The forest, with how many entries the last index had, how full its fullest bucket was, and the pivots' table. */
function spanIndexed({ size, lowerBounds: [{ geometry }] }, ceiling) {
  return withRun({ geometry, seconds: 0, split: size, ranks: 0 }, context, async (run) => {
    const forest = await span(run, new Float64Array(size), ceiling, [0, 1]);
    const starts = run.arrays.bucketStarts.subarray(0, run.arrays.entryCount[0]);
    const fullest = starts.reduce((most, start, at) => Math.max(most, start - starts[at - 1] || 0), 0);
    return { forest, entries: starts.length, fullest, pivotEdits: run.arrays.pivotEdits.slice() };
  });
}

test.each([
  ["edits", {}, 2, { script: "bases", lengths: [8, 10] }],
  ["many edits", {}, 7, { script: "bases", lengths: [30, 31], edits: 9 }],
  ["shares", { share: true }, 0.2, { script: "bases", lengths: [14, 16], edits: 4 }],
])("the index of pieces loses no pair within some %s", async (_, options, maxHeight, shape) => {
  const dissimilarity = bind(levenshtein(options), drawTexts(1200, shape));
  const { forest, entries } = await spanIndexed(dissimilarity, maxHeight);
  expect(entries).toBeGreaterThan(1200);
  expect(forest.heights).toEqual((await spanningTree({ dissimilarity, maxHeight })).heights.sort());
});

test("no piece is only a start that nearly all strings share", async () => {
  const codes = drawTexts(2000, { lengths: [10, 10], edits: 1 });
  const texts = codes.map(
    (code, row) => `${["https://example.org/items/", "ftp://mirror.example/pub/x/"][row % 2]}${code}`,
  );
  const { entries, fullest } = await spanIndexed(bind(levenshtein(), texts), 1);
  expect(entries).toBeGreaterThan(2000);
  expect(fullest).toBeLessThan(50);
});

test("pivots lose no edge among long strings", async () => {
  const dissimilarity = bind(
    levenshtein(),
    drawTexts(320, { script: "bases", lengths: [70, 90], edits: 12 }),
  );
  const { forest, pivotEdits } = await spanIndexed(dissimilarity, Infinity);
  expect(pivotEdits.filter((edits) => edits > 0).length).toBeGreaterThan(1000);
  expect(forest.heights).toEqual((await spanningTree({ dissimilarity })).heights.sort());
});
