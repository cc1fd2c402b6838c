import { cluster } from "@primlink/core";
import { ml as built } from "@primlink/metric-ml-distance";
import { metricSuite, seededRandom } from "@primlink/testing";
import { distance, similarity } from "ml-distance";
import { describe, expect, test } from "vitest";
import { CATALOGUE } from "../src/catalogue.js";
import plugin, { ml } from "../src/index.js";

const names = Object.keys(CATALOGUE);
const where = (predicate) => names.filter((name) => predicate(CATALOGUE[name]));
const original = (name) => distance[name] ?? similarity[name.replace("Similarity", "")];
const between = (metric, a, b) => metric.bind([a, b], (row) => `row ${row}`).distance(0, 1);
const needs = (name) =>
  ({ asymmetric: { symmetrize: "mean" }, similarity: { convert: "complement" } })[CATALOGUE[name].kind];

const random = seededRandom(1);
const shares = (row) => row.map((value) => value / row.reduce((sum, part) => sum + part));
const dense = Array.from({ length: 12 }, () => shares(Array.from({ length: 5 }, () => 0.1 + random())));
const sparse = Array.from({ length: 14 }, (_, row) =>
  shares(Array.from({ length: 5 }, (_, column) => (column === row % 4 || random() < 0.3 ? random() : 0))),
);

test("every function of ml-distance is here, or is the complement or reciprocal of one that is", () => {
  const offered = [...Object.keys(distance), ...Object.keys(similarity)].filter((name) => name !== "tree");
  expect(names.toSorted()).toEqual([...new Set([...offered, "pearsonSimilarity"])].sort());
  expect(plugin.metrics.map(({ definition }) => definition.name)).toEqual(names.map((name) => `ml:${name}`));
});

describe.each(names)("ml:%s", (name) => {
  const { kind } = CATALOGUE[name];
  const metric = ml[name](needs(name));
  const raw = (a, b) => original(name)(a, b, name === "minkowski" ? 2 : undefined);

  // The built package, since the suite imports a metric's module as a worker thread would.
  test("conforms on rows full of zeros and duplicates", async () => {
    const rows = [...sparse, ...dense.slice(0, 4), sparse[0], dense[0]];
    for (const { run } of metricSuite(built[name](needs(name)), rows)) await run();
  });

  test("is of the kind that the installed source makes it", () => {
    const [a, b] = dense;
    const far = shares([1, 1, 1, 1, 500]);
    const isAsymmetric = Math.abs(raw(a, b) - raw(b, a)) > 1e-9;
    const isSimilarity = raw(far, far) > raw(far, a);
    expect([isAsymmetric, isSimilarity]).toEqual([kind === "asymmetric", kind === "similarity"]);
  });

  test("gives the values of ml-distance", () => {
    for (const [index, b] of dense.slice(1).entries()) {
      const a = dense[index];
      const expected = kind === "similarity" ? 1 - raw(a, b) : (raw(a, b) + raw(b, a)) / 2;
      expect(between(metric, a, b)).toBeCloseTo(expected, 11);
    }
  });
});

test.each(names.filter((name) => name !== "innerProduct"))(
  "ml:%s puts equal rows at its least value exactly",
  (name) => {
    const zeros = ["real", "nonNegative"].includes(CATALOGUE[name].domain) ? [[0, 0, 0]] : [];
    for (const row of [...zeros, ...sparse, ...dense]) {
      expect(between(ml[name](needs(name)), row, row)).toBe(name === "motyka" ? 0.5 : 0);
    }
  },
);

describe("asymmetric functions", () => {
  test.each(["pearson", "neyman", "kullbackLeibler", "kdivergence"])("%s is refused as it stands", (name) => {
    expect(() => ml[name]()).toThrow(`ml:${name} is not symmetric`);
  });

  test.each([
    ["mean", 5.625],
    ["sum", 11.25],
    ["min", 2.25],
    ["max", 9],
  ])("symmetrize: %s", (symmetrize, expected) => {
    expect(between(ml.pearson({ symmetrize }), [1], [4])).toBe(expected);
  });
});

describe("similarities", () => {
  test.each(where(({ kind }) => kind === "similarity"))("%s is refused as it stands", (name) => {
    expect(() => ml[name]()).toThrow(`ml:${name} is a similarity`);
  });

  test.each([
    ["complement", 0.75],
    ["negativeLog", Math.log(4)],
    ["reciprocal", 4],
  ])("convert: %s", (convert, expected) => {
    expect(between(ml.innerProduct({ convert }), [0.5], [0.5])).toBe(expected);
  });

  test.each([
    ["complement", 3],
    ["negativeLog", -3],
    ["reciprocal", -1e20],
  ])("%s of %d names the pair", (convert, value) => {
    expect(() => between(ml.innerProduct({ convert }), [1], [value])).toThrow(
      /for row 0 and row 1.*another conversion/,
    );
  });
});

describe("zeros", () => {
  test.each([
    ["canberra", {}, [0, 1, 0], [0, 3, 2], 1.5],
    ["waveHedges", {}, [0, 1], [0, 4], 0.75],
    ["jensenShannon", {}, [1, 0, 0], [0, 1, 0], Math.LN2],
    ["jensenDifference", {}, [1, 0, 0], [0, 1, 0], Math.LN2],
    ["topsoe", {}, [1, 0, 0], [0, 1, 0], 2 * Math.LN2],
    ["kullbackLeibler", { symmetrize: "min" }, [1, 0, 0], [0.5, 0.5, 0], Math.LN2],
    ["kullbackLeibler", { symmetrize: "max" }, [1, 0, 0], [0.5, 0.5, 0], Infinity],
    ["jeffreys", {}, [1, 0, 0], [1, 1, 0], Infinity],
    ["bhattacharyya", {}, [1, 0], [0, 1], Infinity],
  ])("%s %j takes its limit", (name, options, a, b, expected) => {
    expect(between(ml[name](options), a, b)).toBeCloseTo(expected, 14);
  });
});

describe("domains", () => {
  test.each([
    ["canberra", {}, [1, -2], /at least 0, but row 1 \("b"\) has -2 at index 1/],
    ["hellinger", {}, [3, 1], /row 1 \("b"\) sums to 4.*normalize/],
    ["hellinger", { normalize: true }, [0, 0], /row 1 \("b"\) is all zeros/],
    ["hellinger", { normalize: true }, [2, -1], /has -1 at index 1/],
    ["cosine", { convert: "complement" }, [0, 0], /is all zeros/],
    ["pearsonSimilarity", { convert: "complement" }, [2, 2], /is constant/],
    ["manhattan", {}, [2, NaN], /NaN in row 1/],
  ])("%s %j refuses %j", async (name, options, row, message) => {
    const run = cluster([[0.25, 0.75], row], { metric: ml[name](options), labels: ["a", "b"] });
    await expect(run).rejects.toMatchObject({
      code: "BAD_VALUE",
      items: [1],
      message: expect.stringMatching(message),
    });
  });

  test("normalize turns counts into shares, on a copy", () => {
    const counts = { data: Float64Array.of(1, 3, 30, 10), rows: 2, columns: 2 };
    expect(ml.intersection({ normalize: true }).bind(counts, String).distance(0, 1)).toBe(0.5);
    expect([...counts.data]).toEqual([1, 3, 30, 10]);
  });

  test.each(where(({ domain, kind }) => domain === "real" && !kind))(
    "%s takes values of either sign",
    async (name) => {
      const rows = dense.map((row) => row.map((value) => 50 * (value - 0.2)));
      for (const { run } of metricSuite(built[name](), rows)) await run();
    },
  );
});

test("Minkowski's distance takes any order at any scale", () => {
  expect(between(ml.minkowski({ p: 1 }), [0, 0], [3, 4])).toBe(7);
  for (const unit of [1e-200, 1e-5, 1e5, 1e200]) {
    expect(between(ml.minkowski({ p: 200 }), [0, 0], [unit, 4 * unit]) / unit).toBeCloseTo(4, 12);
    expect(between(ml.euclidean(), [0, 0], [3 * unit, 4 * unit]) / unit).toBeCloseTo(5, 12);
  }
  for (const p of [0, -1, Infinity]) expect(() => ml.minkowski({ p })).toThrow(/finite and above 0/);
  expect(() => ml.manhattan({ p: 3 })).toThrow(/no option "p"/);
});

test("Hellinger's distance does not cancel between near rows", () => {
  expect(between(ml.hellinger(), [0.5, 0.5], [0.5 + 1e-10, 0.5 - 1e-10]) / 1e-10).toBeCloseTo(Math.SQRT2, 4);
});

test("the Lorentzian distance keeps small gaps", () => {
  expect(between(ml.lorentzian(), [0], [1e-200])).toBe(1e-200);
});

test("those that rise with a Euclidean distance, or are norms, keep the fast engines", () => {
  const ofKind = (kind) =>
    names.filter((name) => ml[name](needs(name)).bind(dense, String).geometry?.kind === kind);
  expect(ofKind("points")).toEqual([
    "euclidean",
    "hellinger",
    "matusita",
    "minkowski",
    "squaredChord",
    "squaredEuclidean",
  ]);
  expect(ofKind("floor")).toEqual(["avg", "chebyshev", "gower", "manhattan"]);
});

test.each([0.5, 1, 3])("Minkowski's distance of order %d is its own floor", async (p) => {
  expect(ml.minkowski({ p }).bind(dense, String).geometry).toMatchObject({ floor: { p }, isExact: true });
  for (const { run } of metricSuite(built.minkowski({ p }), sparse)) await run();
});

test.each(["jaccard", "tanimoto", "soergel"])(
  "%s takes rows of 0 and 1 as sets, with the same values",
  async (name) => {
    const rows = Array.from({ length: 20 }, (_, row) =>
      Array.from({ length: 40 }, () => +(random() < (row % 5) / 8)),
    );
    const [asSets, asNumbers] = [rows, [...rows, rows[0].with(0, 2)]].map((items) =>
      ml[name]().bind(items, String),
    );
    expect([asSets.geometry.kind, asNumbers.geometry]).toEqual(["sets", undefined]);
    const tableOf = ({ distance }) => rows.map((_, i) => rows.map((_, j) => distance(i, j)));
    expect(tableOf(asSets)).toEqual(tableOf(asNumbers));
    for (const { run } of metricSuite(built[name](), rows)) await run();
  },
);
