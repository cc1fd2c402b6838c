import { catalog } from "primlink";
import { expect, test } from "vitest";
import { toComposition, toScope, toText } from "../../src/composer/parts.js";

const scope = toScope((await (await catalog()).listed("metrics")).map(({ definition }) => definition));

test.each([
  "euclidean(x, y)",
  "max(haversine(lat, lon) / 30, days(onset) / 14, 1000 * category(serotype))",
  'min(gower(a, b), 0.5 * ml:canberra("a ""b""", "7"))',
  "manhattan(x) + category(kind)",
  "ml:minkowski(x, y, p=3)",
  "tfidf(name, address, words=1) + levenshtein(town, fold=true)",
])("%s becomes fields, and those the same text", (text) => {
  expect(toText(toComposition(text, scope), scope)).toBe(text);
});

test.each([
  "",
  "euclidean(x",
  "cosine",
  "euclidean(a..z)",
  "(days(a) + days(b)) / 2",
  "max(days(a), min(days(b), days(c)))",
])("%j has no fields, which would lose some of it", (text) => {
  expect(toComposition(text, scope)).toBeUndefined();
});
