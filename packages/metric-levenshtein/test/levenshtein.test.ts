import { levenshtein } from "@primlink/metric-levenshtein";
import { metricSuite, seededRandom } from "@primlink/testing";
import { expect, test } from "vitest";

const bind = (items) => levenshtein().bind(items, (row) => `row ${row}`);
const random = seededRandom(1);
const letters = ["a", "b", "h", "é", "🧬", "🧫"];
const words = Array.from({ length: 30 }, (_, index) =>
  Array.from({ length: index % 10 === 9 ? 70 : 5 * random() }, () => letters[Math.floor(6 * random())]).join(
    "",
  ),
);

for (const { name, run } of metricSuite(levenshtein(), words)) test(name, run);

test("it agrees with the table of edits, character by character", () => {
  const edits = ([...a], [...b]) => {
    let above = Array.from({ length: b.length + 1 }, (_, column) => column);
    for (const [row, letter] of a.entries()) {
      const line = [row + 1];
      for (const [c, other] of b.entries())
        line.push(Math.min(line[c] + 1, above[c + 1] + 1, above[c] + +(letter !== other)));
      above = line;
    }
    return above[b.length];
  };
  const { distance } = bind(words);
  expect(words.map((_, i) => words.map((_, j) => distance(i, j)))).toEqual(
    words.map((a) => words.map((b) => edits(a, b))),
  );
});

test("a missing string is empty, and a number is refused", () => {
  expect(bind(["oak", null]).distance(0, 1)).toBe(3);
  expect(() => bind(["oak", 12])).toThrow("Expected text in row 1, not the number 12");
});
