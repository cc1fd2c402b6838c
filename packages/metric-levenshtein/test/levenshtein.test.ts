import { spanningTree } from "@primlink/core";
import { levenshtein } from "@primlink/metric-levenshtein";
import { metricSuite, seededRandom } from "@primlink/testing";
import { describe, expect, test } from "vitest";

const bind = (items, options = {}) => levenshtein(options).bind(items, (row) => `row ${row}`);
const random = seededRandom(1);
const letters = ["a", "b", "h", "é", "🧬", "🧫"];
const draw = (length) => Array.from({ length }, () => letters[Math.floor(6 * random())]).join("");
const words = Array.from({ length: 30 }, (_, index) => draw(index % 10 === 9 ? 70 : 5 * random()));

function edits([...a], [...b]) {
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (const [row, letter] of a.entries()) {
    const line = [row + 1];
    for (const [c, other] of b.entries())
      line.push(Math.min(line[c] + 1, above[c + 1] + 1, above[c] + +(letter !== other)));
    above = line;
  }
  return above[b.length];
}

describe.each([{}, { share: true, ifMissing: "far" }, { fold: true, ifMissing: "near" }])(
  "with %j",
  (options) => {
    for (const { name, run } of metricSuite(levenshtein(options), words)) test(name, run);
  },
);

test("it agrees with the table of edits, character by character", () => {
  const { distance } = bind(words);
  expect(words.map((_, i) => words.map((_, j) => distance(i, j)))).toEqual(
    words.map((a) => words.map((b) => edits(a, b))),
  );
});

test("under a limit it is exact up to the limit, and above it beyond", () => {
  const lines = [draw(300)];
  for (let count = 1; count < 12; count++) {
    const line = [...lines[count >> 1]];
    for (let left = count ** 2; left > 0; left--)
      line.splice(line.length * random(), 2 * random(), ...draw(1.8 * random()));
    lines.push(line.join(""));
  }
  const { gapOf } = bind(lines).lowerBounds[0].geometry;
  for (const [i, a] of lines.entries()) {
    for (const [j, b] of lines.slice(0, i).entries()) {
      const expected = edits(a, b);
      for (const limit of [expected, expected + 0.5, expected + 1, Infinity])
        expect(gapOf(i, j, limit)).toBe(expected);
      for (const limit of [0, expected / 2, expected - 1]) expect(gapOf(i, j, limit)).toBeGreaterThan(limit);
    }
  }
});

test("a very long string is looked up, with the same result", () => {
  const long = `${draw(3)}${"a".repeat(4100)}${draw(3)}`;
  const { distance } = bind([long, ...words]);
  expect(words.map((_, j) => distance(0, j + 1))).toEqual(words.map((word) => edits(word, long)));
});

test("it folds, and gives a share of the longer length", () => {
  const phones = ["Apple iPhone 13 Pro", "apple  iphone 13 pro,", "Äpple iPhone 14 Pro"];
  expect([1, 2].map((j) => bind(phones, { fold: true }).distance(0, j))).toEqual([0, 1]);
  const { distance } = bind(["kitten", "sitting", "", null], { share: true });
  expect([distance(0, 1), distance(0, 2), distance(2, 3)]).toEqual([3 / 7, 1, 0]);
});

test.each([
  [{}, [3, 0]],
  [{ ifMissing: "near" }, [0, 0]],
  [{ ifMissing: "far" }, [Infinity, Infinity]],
  [{ ifMissing: "far", share: true }, [1, 1]],
])("with %j, a blank is at %j from a word and from another blank", (options, expected) => {
  const { distance } = bind(["oak", null, ""], options);
  expect([distance(0, 1), distance(1, 2)]).toEqual(expected);
});

test("it refuses a number, and on request a blank", () => {
  expect(() => bind(["oak", 12])).toThrow("Expected text in row 1, not the number 12");
  expect(() => bind(["oak", null], { ifMissing: "error" })).toThrow("The text of row 1 is missing");
  expect(() => bind(["oak", "--"], { ifMissing: "error", fold: true })).toThrow(
    "row 1 has no letter or digit",
  );
});

test("it warns when blanks have joined items, unless it was told what they mean", async () => {
  const review = async (items, options) => {
    const dissimilarity = bind(items, options);
    return dissimilarity.review?.(await spanningTree({ dissimilarity })) ?? [];
  };
  expect(await review(["oak", "", null, undefined])).toMatchObject([
    { code: "BLANKS_JOINED", level: "warning", text: expect.stringMatching(/joined 3 items.*ifMissing=far/) },
  ]);
  expect(await review(["oak", ""])).toEqual([]);
  expect(await review(["oak", "", ""], { ifMissing: "empty" })).toEqual([]);
});

test("options that are not given stay out of the recipe, which saved trees hold", () => {
  expect(levenshtein().recipe.options).toEqual({});
});

describe.each([
  [{}, true],
  [{ ifMissing: "far" }, true],
  [{ ifMissing: "near" }, false],
  [{ share: true }, false],
])("on long strings, with %j", (options, triangle) => {
  const stem = draw(110);
  const lines = [null, "", ...words.slice(0, 12).map((word) => word + stem + word)];

  test("it is costly", () => {
    expect(bind(lines, options).costly.parts).toMatchObject([{ triangle }]);
    expect(bind(words, options).costly).toBeUndefined();
  });
  for (const { name, run } of metricSuite(levenshtein(options), lines)) test(name, run);
});
