import { jaroWinkler, levenshtein } from "primlink";
import { expect, test } from "vitest";
import { drawTexts } from "../../packages/engine-strings/test/samples.js";
import { askCurrent } from "./peers.js";

const texts = [
  ...drawTexts(100, { lengths: [0, 12] }),
  ...drawTexts(40, { lengths: [1, 8], script: "bases" }),
  ...drawTexts(30, { lengths: [3, 20], script: "emoji" }),
  ...drawTexts(30, { lengths: [50, 300], edits: 40 }),
  "tea".repeat(1500),
].map((text) => text ?? "");
const theirs = askCurrent("use_rapidfuzz.py", texts);

test.each([
  ["edits", levenshtein()],
  ["share", levenshtein({ share: true })],
  ["jaroWinkler", jaroWinkler()],
])("%s agrees with RapidFuzz", (name, metric) => {
  const { distance } = metric.bind(texts, String);
  const ours = texts.flatMap((_, i) => texts.map((_, j) => distance(i, j)));
  expect(ours.filter((value, at) => !(Math.abs(value - theirs[name][at]) < 1e-12))).toEqual([]);
});
