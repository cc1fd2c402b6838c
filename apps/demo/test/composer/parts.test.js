import { expect, test } from "vitest";
import { toComposition, toText } from "../../src/composer/parts.js";

test.each([
  "euclidean(x, y)",
  "max(haversine(lat, lon) / 30, days(onset) / 14, 1000 * category(serotype))",
  'min(gower(a, b), 0.5 * ml:canberra("a ""b""", "7"))',
  "manhattan(x) + category(kind)",
])("%s becomes fields, and those the same text", (text) => {
  expect(toText(toComposition(text))).toBe(text);
});

test.each([
  "",
  "euclidean(x",
  "cosine",
  "euclidean(a..z)",
  "ml:minkowski(x, y, p=3)",
  "(days(a) + days(b)) / 2",
  "max(days(a), min(days(b), days(c)))",
])("%j has no fields, which would lose some of it", (text) => {
  expect(toComposition(text)).toBeUndefined();
});
