import { expect, test } from "vitest";
import { CATALOGUE } from "../src/catalogue.js";
import { EXTREME_FORMS } from "../src/extreme-forms.js";
import { ml } from "../src/index.js";

const names = Object.keys(CATALOGUE).filter((name) => name !== "innerProduct");
const needs = (name) =>
  ({ asymmetric: { symmetrize: "mean" }, similarity: { convert: "complement" } })[CATALOGUE[name].kind];
const between = (name, a, b, options = needs(name)) => ml[name](options).bind([a, b], String).distance(0, 1);
const expectClose = (found, expected) => expect(found / expected).toBeCloseTo(1, 11);
const [a, b] = [
  [0.1, 0.2, 0.3, 0.4],
  [0.35, 0.2, 0.05, 0.4],
];

test.each(Object.keys(EXTREME_FORMS))("the extreme form of %s is the same function", (name) => {
  const rows = [a, b].map((row) => Float64Array.from(row));
  expectClose(EXTREME_FORMS[name](...rows, 2), CATALOGUE[name].measure(...rows, 2));
});

/** Those that scaling both rows multiplies by the scale to the power 0 or 1. */
const homogeneous = names.flatMap((name) => {
  if (CATALOGUE[name].domain === "distributions") return [];
  const ratio = between(name, ...[a, b].map((row) => row.map((value) => 2 * value))) / between(name, a, b);
  return [0, 1].filter((degree) => Math.abs(ratio - 2 ** degree) < 1e-9).map((degree) => [name, degree]);
});

test.each(homogeneous)("%s is right near 1e200 and 1e-200", (name, degree) => {
  const atScale = (scale) =>
    between(name, ...[a, b].map((row) => [0, ...row].map((value) => value * scale))) / scale ** degree;
  for (const scale of [1e200, 1e-200]) expectClose(atScale(scale), atScale(1));
});

/** Those that an ordinary column adds nothing to, if it is the same in both rows. */
const columnwise = names.filter(
  (name) =>
    CATALOGUE[name].domain !== "distributions" &&
    Math.abs(between(name, [9, ...a], [9, ...b]) - between(name, a, b)) < 1e-12,
);

test.each(columnwise)("%s is not changed by an extreme column that both rows share", (name) => {
  for (const shared of [1.7e308, 1e200, 1e-200, 5e-324]) {
    expectClose(between(name, [shared, 1, 2], [shared, 3, 5]), between(name, [1, 2], [3, 5]));
  }
});

test("most functions are tried in those two ways", () => {
  expect([homogeneous.length, columnwise.length]).toEqual([34, 23]);
});

test.each(names)("%s puts equal extreme rows at its least value", (name) => {
  const rows = [
    [0.5, 0.5, 1e-200],
    [0.5, 0.5, 5e-324, 0],
  ];
  if (CATALOGUE[name].domain !== "distributions") rows.push([1e200, 1, 1e-200], [1.7e308, 1.7e308, 0]);
  for (const row of rows) expect(between(name, row, row)).toBe(name === "motyka" ? 0.5 : 0);
});

test.each([
  ["squared", [1e200, 1, 2], [1e200, 3, 5], 1 + 9 / 7],
  ["tanimoto", [1e200, 1, 2], [1e200, 3, 5], 5e-200],
  ["canberra", [1, 1e-200], [1, 3e-200], 0.5],
  ["divergence", [1, 1e-200], [1, 3e-200], 0.5],
  ["jeffreys", [1e200], [1e-200], 400e200 * Math.LN10],
  ["taneja", [1e200], [1e-200], 0.5e200 * (200 * Math.LN10 - Math.LN2)],
  ["additiveSymmetric", [1, 1e-200], [1, 2e-200], 1.5e-200],
  ["kumarJohnson", [1e-100], [1e-300], 0.5e200],
  ["bhattacharyya", [1, 1e-200, 0], [0, 1e-200, 1], 200 * Math.LN10],
  ["gower", [1.5e308, 0], [-1.5e308, 0], 1.5e308],
  ["lorentzian", [1e308], [-1e308], 308 * Math.LN10 + Math.LN2],
  ["cosine", [3e200, 4e200], [4, 3], 1 / 25],
  ["cosine", [3e200, 4e200], [4e-200, 3e-200], 1 / 25],
  ["pearsonSimilarity", [1e200, 2e200, 3e200], [1, 3, 2], 0.5],
  ["innerProduct", [2 ** 700, 2 ** 700], [2 ** 700, -(2 ** 700)], 1],
])("%s of %j and %j", (name, first, second, expected) => {
  expectClose(between(name, first, second), expected);
});

test("rows whose sum overflows can be normalized", () => {
  expect(between("intersection", [1e308, 1e308], [1, 0], { normalize: true })).toBe(0.5);
});
