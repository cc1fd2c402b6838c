import { tfidf } from "primlink";
import { expect, test } from "vitest";
import { writeTexts } from "../../packages/engine-sparse/test/samples.js";
import { fold } from "../../packages/folding/dist/index.js";
import { askCurrent } from "./peers.js";

const texts = writeTexts(250, 1).map((text) => text ?? "");
const theirs = askCurrent("use_tfidf.py", texts.map(fold));

test.each([
  ["characters", {}],
  ["pairs", { characters: 2 }],
  ["words", { words: 1 }],
])("on %s, tfidf agrees with scikit-learn", (name, options) => {
  const { distance } = tfidf(options).bind(texts, String);
  const errors = theirs[name].flatMap((row, i) =>
    row.slice(0, i).map((value, j) => Math.abs(distance(i, j) - value)),
  );
  expect(errors).toHaveLength((250 * 249) / 2);
  expect(errors.filter((error) => !(error < 1e-12))).toEqual([]);
});
