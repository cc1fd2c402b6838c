import { createHash } from "node:crypto";
import { cluster, createDendrogram, defineCut } from "@primlink/core";
import { hdbscanCut } from "@primlink/cut-hdbscan";
import { euclidean } from "@primlink/metric-euclidean";
import { exporterSuite } from "@primlink/testing";
import { parse as revive } from "devalue";
import { parse } from "parse5";
import { describe, expect, test } from "vitest";
import { readPage } from "#page";
import { html, toHtml } from "../src/index.js";

/** A report's elements as a browser parses them, each with its text. */
function elementsOf(report) {
  const elements = [];
  for (const pending = [parse(report)]; pending.length > 0; ) {
    const { tagName, attrs = [], childNodes = [] } = pending.pop();
    const attributes = Object.fromEntries(attrs.map(({ name, value }) => [name, value]));
    if (tagName) elements.push({ tagName, ...attributes, text: childNodes[0]?.value });
    pending.push(...childNodes);
  }
  return elements;
}

const contentsOf = (report) => revive(elementsOf(report).find(({ id }) => id === "contents").text);
const treeOf = (values, options) => cluster(values, { metric: euclidean(), ...options });
const column = (name, texts, others) => ({ name, type: "text", texts, ...others });
const tree = await treeOf([0, 1, 5]);

const readLabels = (report) => contentsOf(report).tree.labels;
// The suite looks for slips such as "NaN", which the page's code, the same in every report, may well spell.
const withoutCode = {
  ...html(),
  write: (...given) => Array.from(html().write(...given), (chunk) => chunk.replace(readPage().script, "")),
};
for (const { name, run } of exporterSuite(withoutCode, { readLabels })) test(name, run);

test("no text of the user's becomes markup", async () => {
  const texts = ["</script><script>alert(1)</script>", "<!--<script>", "</title></noscript><img src=x>&amp;"];
  const options = { metadata: texts.map((name) => column(name, texts)), input: texts[2], version: texts[0] };
  const report = toHtml(await treeOf([0, 1, 5], { labels: texts }), options);
  const tagsOf = (text) => elementsOf(text).map(({ tagName }) => tagName);
  expect(tagsOf(report)).toEqual(tagsOf(toHtml(tree)));
  expect(contentsOf(report)).toMatchObject({ ...options, tree: { labels: texts } });
  expect(elementsOf(report).find(({ tagName }) => tagName === "title").text).toContain(texts[2]);
});

test("each chunk can be encoded by itself", async () => {
  const labels = ["😀".repeat(70_000), `a${"😀".repeat(70_000)}`];
  const chunks = [...html().write(await treeOf([0, 1], { labels }))];
  expect(chunks.filter((chunk) => !chunk.isWellFormed())).toEqual([]);
  expect(contentsOf(chunks.join("")).tree.labels).toEqual(labels);
});

test("its policy allows its own script, and no connection", () => {
  const elements = elementsOf(toHtml(tree));
  const [script] = elements.filter(({ tagName, type }) => tagName === "script" && !type);
  const digest = createHash("sha256").update(script.text).digest("base64");
  const { content } = elements.find((element) => element["http-equiv"] === "Content-Security-Policy");
  expect(content).toContain(`default-src 'none'; script-src 'sha256-${digest}';`);
});

describe("what it holds", () => {
  const metadata = [
    column("site", ["a", "b", "c"]),
    column("age", ["1", "2", "3"]),
    column("x", ["0", "1", "5"], { isFeature: true }),
  ];

  test.each([
    [{}, ["site", "age"]],
    [{ columns: [] }, []],
    [{ columns: ["X", "age"] }, ["x", "age"]],
    [{ columns: ["age"], colorBy: "site" }, ["age", "site"]],
  ])("with %j, the columns %j", (options, names) => {
    expect(contentsOf(toHtml(tree, { metadata, ...options })).metadata.map(({ name }) => name)).toEqual(
      names,
    );
  });

  test("a measured column is there if it is shown, and else the run is told how to show it", () => {
    const told = [];
    const about = { measured: ["x", "y"], tell: (remark) => told.push(remark) };
    const shown = metadata.with(2, { ...metadata[2], isShown: true });
    const contents = contentsOf(toHtml(tree, { ...about, metadata: shown, columns: ["age"] }));
    expect(contents.metadata.map(({ name }) => name)).toEqual(["age", "x"]);
    expect(contents.leftOut).toEqual({ count: 1, names: ["y"] });
    expect(told).toMatchObject([{ level: "note", answers: [{ changes: { show: ["x", "y"] } }] }]);
    toHtml(tree, { ...about, measured: ["x"], metadata: shown });
    expect(told).toHaveLength(1);
    expect(html({ columns: ["x"], colorBy: "y" }).needs.columns).toEqual(["x", "y"]);
  });

  test("many measured columns are counted, and not named", () => {
    const measured = Array.from({ length: 1748 }, (_, locus) => `lmo${locus}`);
    const told = [];
    expect(toHtml(tree, { measured, tell: ({ text }) => told.push(text) })).not.toContain("lmo17");
    expect(told).toEqual([expect.stringContaining("the 1,748 measured columns")]);
  });

  test.each([
    ['Clusters merged through "ann" (94.5% called). Give `minSamples: 5`.'],
    ['In "site", "a" stands in 2 rows, at height 1.5. Use `metric: "cosine"`.'],
    ['"Ms \\"Z\\", 3 Elm St" is no date.', '"…" is no date.'],
    ['In row 2, "x" is 51.25, as in 1,200 items.', 'In row 2, "x" is …, as in 1,200 items.'],
    ["The onset of 3 of them is before 2021-03-04.", "The onset of 3 of them is before …."],
    [
      '4 rows have no item: zed, "Ms Z", ann, p.17 and 9 more.',
      '4 rows have no item: …, "…", ann, … and 9 more.',
    ],
    [
      "Dropped 2: bob (48.8%), zed (3%). It may be false: check the calls, or not.",
      "Dropped 2: bob (48.8%), … (3%). It may be false: check the calls, or not.",
    ],
    ['Try `missing: ["5"]`.', 'Try `missing: ["…"]`.'],
  ])("the warning %s, without what is left out", async (text, kept = text) => {
    const labelled = await treeOf([0, 1, 5], { labels: ["ann", "bob", "cy"] });
    const remarks = ["warning", "note"].map((level) => ({ code: "A", level, text, answers: [] }));
    const { warnings } = contentsOf(toHtml(labelled, { metadata, measured: ["x", "onset"], remarks }));
    expect(warnings).toEqual([kept]);
  });

  test("known groups whose column is left out are only numbered", () => {
    const truth = column("illness", ["gout", "", "gout"]);
    const report = toHtml(tree, { metadata: [truth], truth, columns: [] });
    expect(report).not.toContain("gout");
    expect(contentsOf(report).truth.texts).toEqual(["1", "", "1"]);
  });

  test("a column that is not there, or a cut that cannot be made, is an error", () => {
    expect(() => toHtml(tree, { metadata, columns: ["town"] })).toThrow(/no column "town"/);
    expect(() => toHtml(tree, { cuts: [{ k: 4 }] })).toThrow(/k must be/);
  });

  test("neither the history, nor the rest of a buffer that a column is a view of", () => {
    const values = Float64Array.of(1, 2, 3, 987.654).subarray(0, 3);
    const report = toHtml(createDendrogram({ ...tree, history: { digests: ["a-digest"] } }), {
      metadata: [column("age", ["1", "2", "3"], { type: "number", values })],
    });
    expect(report).not.toContain("a-digest");
    expect(contentsOf(report).metadata[0].values.buffer.byteLength).toBe(24);
  });

  test("a plugin's cut as it was made", async () => {
    const odd = defineCut({
      name: "odd",
      description: "",
      create: () => ({ divide: () => ({ clusters: [0, -1, 0] }) }),
    });
    const { cuts } = contentsOf(toHtml(tree, { cuts: [odd(), hdbscanCut({ minSize: 2 })] }));
    expect(cuts[0]).toMatchObject({ name: "odd", division: { clusters: Int32Array.of(0, -1, 0) } });
    expect(cuts[1].division.condensed.exits).toHaveLength(3);
  });

  test("an atlas only where there are places to draw", () => {
    const hasAtlas = (name) => {
      const metadata = [column(name, ["1", "2", "3"], { type: "number", values: Float64Array.of(1, 2, 3) })];
      return elementsOf(toHtml(tree, { metadata })).some(({ id }) => id === "atlas");
    };
    expect(["Latitude", "geo_lat", "population"].map(hasAtlas)).toEqual([true, true, false]);
  });
});
