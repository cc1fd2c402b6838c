import { fold } from "@primlink/folding";
import { shingles, tfidf } from "@primlink/metric-text";
import { metricSuite, seededRandom } from "@primlink/testing";
import { describe, expect, test } from "vitest";

const bind = (metric, items, learnt) => metric.bind(items, (row) => `row ${row}`, learnt);
const random = seededRandom(3);
const WORDS = ["a", "The", "café", "CAFE", "ΟΔΟΣ", "ёлка", "東京", "ที่นี่", "हिन्दी", "𐐀x", "7", "-"];
const write = (count) =>
  Array.from({ length: count }, () => WORDS[Math.floor(random() ** 2 * WORDS.length)]).join(" ");
const texts = [...Array.from({ length: 30 }, (_, item) => write(item % 12)), "a", "A!", "?", write(3000)];
texts.push(`${texts[11]} 7`);

function runsOf(text, { words, characters }, padding) {
  const folded = fold(text);
  if (folded === "") return [];
  const units = words ? folded.split(" ") : [...(padding + folded + padding)];
  const length = Math.min(words ?? characters, units.length);
  return units.slice(length - 1).map((_, at) => units.slice(at, at + length).join("|"));
}

function naiveShingles(options) {
  const sets = texts.map((text) => new Set(runsOf(text, options, "")));
  return (i, j) =>
    1 - ([...sets[i]].filter((run) => sets[j].has(run)).length / new Set([...sets[i], ...sets[j]]).size || 0);
}

function naiveTfidf(options, known = texts.length) {
  const lists = texts.map((text) => runsOf(text, options, " "));
  const sets = lists.slice(0, known).map((list) => new Set(list));
  const rarityOf = (run) => 1 + Math.log((1 + known) / (1 + sets.filter((set) => set.has(run)).length));
  const rows = lists.map((list) =>
    list.reduce((row, run) => row.set(run, (row.get(run) ?? 0) + rarityOf(run)), new Map()),
  );
  const dot = (a, b) => [...a].reduce((sum, [run, weight]) => sum + weight * (b.get(run) ?? 0), 0);
  const norms = rows.map((row) => Math.sqrt(dot(row, row)));
  return (i, j) => 1 - (dot(rows[i], rows[j]) / norms[i] / norms[j] || 0);
}

function expectSame({ distance }, naive) {
  const errors = texts.flatMap((_, i) =>
    texts.slice(0, i).map((_, j) => Math.abs(distance(i, j) - naive(i, j))),
  );
  expect(Math.max(...errors)).toBeLessThan(1e-12);
}

describe.each([
  ["shingles", shingles, naiveShingles, { words: 5 }],
  ["tfidf", tfidf, naiveTfidf, { characters: 3 }],
])("%s", (_, create, naive, usual) => {
  for (const { name, run } of metricSuite(create(), [...texts, null])) test(name, run);

  test("by default, it is the definition", () => expectSame(bind(create(), texts), naive(usual)));

  test.each([{ words: 1 }, { words: 2 }, { characters: 1 }, { characters: 6 }])(
    "so it is with %j",
    (options) => expectSame(bind(create(options), texts), naive(options)),
  );

  test("copies are at 0, whatever their case, punctuation and columns", () => {
    const { distance } = bind(create(), ["Apple iPhone 13 Pro", ["apple", null, "iphone", 13, "", "pro,"]]);
    expect(distance(0, 1)).toBe(0);
  });

  test("blanks are at 1 from all", () => {
    const { distance } = bind(create(), ["", null, [undefined, "?"], "word"]);
    expect([distance(0, 1), distance(1, 2), distance(0, 3)]).toEqual([1, 1, 1]);
  });

  test("the order of the items changes no bit", () => {
    const [forwards, backwards] = [bind(create(), texts), bind(create(), texts.toReversed())];
    const last = texts.length - 1;
    expect(texts.map((_, i) => backwards.distance(last - i, last - 11))).toEqual(
      texts.map((_, i) => forwards.distance(i, 11)),
    );
  });

  test("it refuses what it cannot take", () => {
    expect(() => create({ words: 2, characters: 3 })).toThrow("words or characters, not both");
    expect(() => create({ words: 0 })).toThrow("at least 1, not 0");
    expect(() => bind(create(), ["a", { name: "b" }])).toThrow("array of texts, in row 1");
  });
});

test("given what it learnt from some texts, tfidf weighs all by those", () => {
  const { learnt } = bind(tfidf(), texts.slice(0, 9));
  expectSame(bind(tfidf(), texts, structuredClone(learnt)), naiveTfidf({ characters: 3 }, 9));
});

test("hundreds of thousands of runs all stay apart", () => {
  const text = Array.from({ length: 300_000 }, (_, word) => word.toString(36)).join(" ");
  for (const words of [1, 5]) {
    const { rows } = bind(shingles({ words }), [text]).geometry;
    expect(rows[0].indices.length).toBe(300_001 - words);
  }
});

test("long words that differ in one letter, or only in their length, stay apart", () => {
  const words = Array.from({ length: 40 * 40 }, (_, at) => `${"a".repeat(at % 40)}b${"a".repeat(at / 40)}`);
  const { rows } = bind(shingles({ words: 1 }), [words.join(" ")]).geometry;
  expect(rows[0].indices.length).toBe(words.length);
});
