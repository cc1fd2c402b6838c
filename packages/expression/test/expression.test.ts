import compose, { field, fields, gower, maximum, scale, weightColumns, weightedSum } from "@primlink/compose";
import { defineMetric, importRecipe, portableRecipe } from "@primlink/core";
import { category } from "@primlink/metric-category";
import { days } from "@primlink/metric-days";
import { euclidean } from "@primlink/metric-euclidean";
import { hamming } from "@primlink/metric-hamming";
import { haversine } from "@primlink/metric-haversine";
import { jaccard } from "@primlink/metric-jaccard";
import { ml } from "@primlink/metric-ml-distance";
import { describe, expect, test } from "vitest";
import { formatExpression, parseExpression } from "../src/index.js";

const own = (name, takes, measure) => defineMetric({ name, description: "", takes, create: () => measure });
const metrics = [
  ...[euclidean, haversine, hamming, jaccard, category, days, ...compose.metrics, ...Object.values(ml)],
  own("my-first", "vectors", (a, b) => Math.abs(a[0] - b[0])),
  own("keys", "records", (a) => Object.keys(a).length),
];
const records = [
  {
    x: 0,
    y: 0,
    z: 1,
    lat: 0,
    lon: 10,
    on: "2024-01-01",
    kind: "a",
    'say "a b"': 1,
    2020: 5,
    vec: [1, 2],
    tags: ["p"],
    "größe.cm": 1,
  },
  {
    x: 3,
    y: 4,
    z: 3,
    lat: 60,
    lon: 10,
    on: "2024-01-04",
    kind: "b",
    'say "a b"': 8,
    2020: 7,
    vec: [4, 6],
    tags: ["p", "q"],
    "größe.cm": 2,
  },
];
const parse = (text) => parseExpression(text, { metrics });
const bind = (text, items = records) =>
  parse(text)
    .toMetric()
    .bind(items, (row) => `row ${row}`);
const format = (recipe) => formatExpression(recipe, { metrics });

describe.each([
  ["euclidean(x, y)", 5],
  ["days(on) / 10", 0.3],
  ["2 * euclidean(x) + days(on) * 2 / 4 + category(kind)", 8.5],
  [" ( euclidean(x)\n+ euclidean(y) ) / (3 + 2 * 2)", 1],
  ["1/4 * euclidean(y) + 0 * days(on)", 1],
  ["1e3 * (euclidean(y) / .5)", 8000],
  ["max(euclidean(x), MIN(euclidean(y), 7 * category(kind)))", 4],
  ["euclidean(x) + (euclidean(y) + euclidean(z))", 9],
  ["ml:manhattan(x..z)", 9],
  ["ml:manhattan(x:y, Z)", 9],
  ["ml:minkowski(x, y, p = 1)", 7],
  ['euclidean("say ""a b""") + euclidean(\'say "a b"\') + euclidean(`x`)', 17],
  ["euclidean(2020) + euclidean(größe.cm)", 3],
  ["euclidean(vec)", 5],
  ["ml:manhattan(vec, x)", 10],
  ["jaccard(tags)", 0.5],
  ["hamming(x, y, kind, missing=[0, '-'], share=true)", 1],
  ["hamming(x, z, missing=0)", 1],
  ["category(kind, if-missing=far)", 1],
  ["gower(x, on, kind, ranges=[6, null, null], weights=[2, 1, 1])", 0.75],
  ["my-first(y) + keys(x, y)", 6],
])("%s", (text, expected) => {
  test(`is ${expected}`, () => expect(bind(text).distance(0, 1)).toBe(expected));

  test("is printed as text that gives the same recipe", () => {
    const { recipe } = bind(text);
    expect(bind(format(recipe)).recipe).toEqual(recipe);
  });
});

test("a latitude and a longitude go by their names, in either order", () => {
  expect(bind("haversine(lon, lat)").distance(0, 1)).toBeCloseTo((6371.0088 * Math.PI) / 3, 8);
});

test.each([
  ["euclidean", 13],
  ["euclidean(1, 2)", 5],
  ["ml:manhattan(2-3) + ml:manhattan(1..) + ml:manhattan(3-)", 47],
])("on rows, %s is %d", (text, expected) => {
  expect(
    bind(text, [
      [0, 0, 0],
      [3, 4, 12],
    ]).distance(0, 1),
  ).toBe(expected);
  expect(bind(text, { data: Int8Array.of(0, 0, 0, 3, 4, 12), rows: 2, columns: 3 }).distance(0, 1)).toBe(
    expected,
  );
});

test("it is the same plain data as the combinators make, and can be made again from it", async () => {
  const { recipe } = parse("max(2 * haversine(lat, lon) + category(kind), days(on))").toMetric();
  const place = weightedSum([
    [2, fields(["lat", "lon"], haversine())],
    [1, field("kind", category())],
  ]);
  expect(recipe).toEqual(maximum(place, field("on", days())).recipe);
  expect(JSON.stringify(portableRecipe(recipe))).not.toContain("file:");
  const remade = await importRecipe(JSON.parse(JSON.stringify(recipe)));
  expect(remade.bind(records, String).distance(0, 1)).toBe(place.bind(records, String).distance(0, 1));
});

test("the first metric of a name wins", () => {
  const { toMetric } = parseExpression("2 * days(x)", {
    metrics: [own("days", "vectors", () => 4), ...metrics],
  });
  expect(toMetric().bind(records, String).distance(0, 1)).toBe(8);
});

test.each([
  [
    field(
      "v",
      scale(
        2,
        weightedSum([
          [1, euclidean()],
          [1, ml.chebyshev()],
        ]),
      ),
    ),
    "2 * (euclidean(v) + ml:chebyshev(v))",
  ],
  [gower({ a: "numeric", "b c": "categorical" }), 'gower(a, "b c", types=[numeric, categorical])'],
  [field("a", field("b", euclidean())), undefined],
  [weightColumns([1, 2], euclidean()), undefined],
])("a composition is printed (%#)", (metric, text) => {
  expect(format(metric.recipe)).toBe(text);
});

// The mistake is what stands between « and ».
test.each([
  ["«haversin»(lat, lon)", "Did you mean haversine?"],
  ["2 * «canberra»(x)", "Did you mean ml:canberra?"],
  ["«mx»(days(on), category(kind))", "Did you mean max?"],
  ["«process.exit»(1)", "Choose from euclidean, haversine"],
  ["«constructor»(x)", "no metric named"],
  ["days(on) + category(«knid»)", 'There is no column "knid". Did you mean kind?'],
  ["euclidean(«__proto__»)", "There is no column"],
  ["euclidean(«13»)", "numbered from 1 to 12"],
  ["euclidean(«z..x»)", "runs backwards"],
  ["euclidean(x..z, «y»)", "named twice"],
  ["hamming(x, «shar»=true)", "Did you mean share?"],
  ["1 * «ml:minkowski(x, p=0)»", "finite and above 0"],
  ["«category(x, y)»", "takes one column"],
  ["euclidean(«days(on)»)", "Only max and min take metrics"],
  ["euclidean(«x / 2»)", "takes columns and options"],
  ["days(on) + «1»", "A number can only"],
  ["«0 * days(on)»", "always 0"],
  ["days(on) * «days(on)»", "only by a number"],
  ["1 / «days(on)»", "Only a number can divide"],
  ["days(on) / «0»", "above 0"],
  ["days(on) «-» category(kind)", "subtracted"],
  ["«-»2 * days(on)", "negative"],
  ["days(on) «c»ategory(kind)", 'Expected "+"'],
  ["days(on)«;» throw 1", 'Expected "+"'],
  ["euclidean(petal «l»ength)", "in quotes"],
  ['euclidean(«"»x)', "quote is not closed"],
  ["max(days(on), days(on)«»", "bracket is not closed"],
  ["days(on)«)»", "closes nothing"],
  ["days(on) + «»", "Expected a metric"],
  ["«»", "Expected a metric"],
])("%s is pointed at", (marked, reason) => {
  const text = marked.replace(/[«»]/g, "");
  const [start, end] = [marked.indexOf("«"), marked.indexOf("»") - 1];
  expect(() => bind(text)).toThrow(
    expect.objectContaining({ code: "BAD_EXPRESSION", start, reason: expect.stringContaining(reason) }),
  );
  expect(() => bind(text)).toThrow(new RegExp(`\n {${start + 2}}\\^{${Math.max(end - start, 1)}}$`));
});

test("no depth of brackets overflows the stack", () => {
  expect(bind(`${"(".repeat(499)}days(on)${")".repeat(499)}`).distance(0, 1)).toBe(3);
  expect(() => parse("(".repeat(100_000))).toThrow("at most 500 operations");
});

describe("for a file", () => {
  const columns = ["id", "x", "y", "on", "kind"];

  test("each column is asked for once, by the type that its metrics need", () => {
    const { takes, fields } = parse("euclidean(2-3) + category(x) + days(on) + gower(on, kind)").toReading();
    expect([takes, ...fields(columns).map(({ column, as }) => `${column} ${as}`)]).toEqual([
      "records",
      "x number",
      "y number",
      "on date",
      "kind cell",
    ]);
  });

  test("metrics with no columns read it as they would alone, with the options that it implies", () => {
    const expression = parse("hamming(share=true) * 100");
    expect(expression.toReading()).toEqual({ takes: "tokens", compact: true });
    const { metric } = expression.forFile({
      account: { columns },
      metric: { name: "hamming", options: { missing: [0] } },
    });
    expect(format(metric.recipe)).toBe("100 * hamming(missing=[0], share=true)");
    expect(() => parse("euclidean + days(on)").toReading()).toThrow("Name the columns of euclidean");
  });

  test("gower takes every field that is no list, and says how", () => {
    const fields = Object.entries({ x: "number", on: "date", kind: "text", ok: "boolean", v: "vector" }).map(
      ([name, type]) => ({ name, type }),
    );
    const { metric, notes } = parse("gower").forFile({ account: { columns }, fields });
    expect([format(metric.recipe), ...notes]).toEqual([
      "gower(x, on, kind, ok)",
      "gower leaves out v, since it cannot compare lists.",
      "gower compares x as numbers; on as dates; kind, ok as categories.",
    ]);
  });
});
