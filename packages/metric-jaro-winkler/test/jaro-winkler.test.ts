import { jaroWinkler } from "@primlink/metric-jaro-winkler";
import { metricSuite, seededRandom } from "@primlink/testing";
import { expect, test } from "vitest";

const bind = (items, options = {}) => jaroWinkler(options).bind(items, (row) => `row ${row}`);
const random = seededRandom(1);
const letters = ["a", "b", "h", "é", "🧬"];
const draw = (length) => Array.from({ length }, () => letters[Math.floor(5 * random() ** 2)]).join("");
const words = Array.from({ length: 40 }, (_, index) => draw(index % 10 === 9 ? 70 : 9 * random()));

for (const { name, run } of metricSuite(jaroWinkler(), words)) test(name, run);

test.each([
  ["MARTHA", "MARHTA", 0.961],
  ["DWAYNE", "DUANE", 0.84],
  ["DIXON", "DICKSONX", 0.813],
  ["abc", "xyz", 0],
  ["", "a", 0],
  ["", "", 1],
])("%s and %s have a similarity of %d", (a, b, similarity) => {
  expect(1 - bind([a, b]).distance(0, 1)).toBeCloseTo(similarity, 3);
});

test("it agrees with a search of each window, also for a very long string", () => {
  const naive = ([...a], [...b]) => {
    const window = Math.max(Math.floor(Math.max(a.length, b.length) / 2) - 1, 0);
    const taken = new Set();
    const fromA = a.filter((letter, i) => {
      const j = b.findIndex((other, j) => other === letter && Math.abs(i - j) <= window && !taken.has(j));
      return j >= 0 && taken.add(j);
    });
    const m = fromA.length;
    if (m === 0) return +(a.length + b.length > 0);
    const swaps = b.filter((_, j) => taken.has(j)).filter((letter, k) => letter !== fromA[k]).length >> 1;
    const jaro = (m / a.length + m / b.length + (m - swaps) / m) / 3;
    const prefix = [0, 1, 2, 3, 4].find((at) => at === 4 || !a[at] || a[at] !== b[at]);
    return 1 - (jaro > 0.7 ? jaro + prefix * 0.1 * (1 - jaro) : jaro);
  };
  const texts = [...words, `${"a".repeat(2480)}${draw(2520)}`];
  const { distance } = bind(texts);
  expect(texts.map((_, i) => words.map((_, j) => distance(i, j)))).toEqual(
    texts.map((a) => words.map((b) => naive(b, a))),
  );
});

test("it folds, and a missing text can be at 1 from all", () => {
  const { distance } = bind(["Zoë", "ZOE!", null, "?"], { fold: true, ifMissing: "far" });
  expect([distance(0, 1), distance(2, 3), distance(0, 2)]).toEqual([0, 1, 1]);
});
