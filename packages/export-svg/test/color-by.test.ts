import { createDendrogram } from "@primlink/core";
import { hdbscanCut } from "@primlink/cut-hdbscan";
import { CATEGORIES } from "@primlink/drawing";
import { describe, expect, test } from "vitest";
import { svg, toSvg } from "../src/index.js";
import { toKey } from "../src/key/key.js";
import { readSvg, readTexts } from "./read-svg.js";
import { blobsAmongOutliers, treeOfGaps } from "./samples.js";

const text = (texts) => ({ name: "site", type: "text", texts });
const numbers = (values) => ({
  name: "age",
  type: "number",
  texts: values.map(String),
  values: Float64Array.from(values),
});
const dates = (texts) => ({
  name: "date",
  type: "date",
  texts,
  values: Float64Array.from(texts, Date.parse),
  ends: Float64Array.from(texts, (date) => Date.parse(date.length === 4 ? `${date}-12-31` : date)),
});
const legendOf = (column) => toKey(column).classes.map(({ text, size }) => `${text}: ${size}`);

/** The stretches of a vertical picture's strip that have a colour, from left to right. */
function readStrip(picture, colour) {
  const { d } = readSvg(picture).find(({ stroke }) => stroke === colour);
  return Array.from(d.matchAll(/M(\S+) [^L]+L(\S+) /g), ([, from, to]) => [Number(from), Number(to)]);
}

describe("the key", () => {
  test("lists the commonest texts first, then the others and the missing", () => {
    const legend = legendOf(text([..."zzzyy", "", ..."abcdefghijkl"]));
    expect(legend.slice(0, 3)).toEqual(["z: 3", "y: 2", "a: 1"]);
    expect(legend.slice(11)).toEqual(["j: 1", "2 others: 2", "Missing: 1"]);
  });

  test("gives a few numbers a colour each, and many a band of equal counts", () => {
    expect(legendOf(numbers([10, 9, Number.NaN, 9]))).toEqual(["9: 2", "10: 1", "Missing: 1"]);
    const legend = legendOf(numbers([...Array(15).keys(), 1e9]));
    expect([legend.length, legend[0], legend[7]]).toEqual([8, "0 to 1: 2", "14 to 1000000000: 2"]);
  });

  test.each([
    ["2021-03-09 2019-01-01 2020-05-05 2021-04-01", ["2019: 1", "2020: 1", "2021: 2"]],
    ["2021-03-09 2021-01-01 2021-05-05 2021-03-01", ["2021-01: 1", "2021-03: 2", "2021-05: 1"]],
    ["2021-03-09 2021-03-01", ["2021-03-01: 1", "2021-03-09: 1"]],
    ["2021-03-09 2021-04-01 2021-05-01 2021", ["2021: 4"]],
  ])("groups the dates %s", (list, wanted) => {
    expect(legendOf(dates(list.split(" ")))).toEqual(wanted);
  });
});

test("each leaf has its own item's colour, wherever Prim's order puts it", () => {
  const [order, attachedTo] = [Int32Array.of(2, 0, 1), Int32Array.of(-1, 2, 0)];
  const tree = createDendrogram({ order, heights: Float64Array.of(0, 1, 2), attachedTo });
  const picture = toSvg(tree, { colorBy: "SITE" }, { metadata: [text([..."aab"])] });
  expect(readStrip(picture, CATEGORIES[1])).toEqual([[0, 64]]);
  expect(readStrip(picture, CATEGORIES[0]).flat()).toEqual([64, 128, 128, 192]);
});

test("a collapsed tip shows the shares of its items", () => {
  const metadata = [text([..."aaba"])];
  const picture = toSvg(treeOfGaps([1, 1, 1]), { colorBy: "site", maxLeaves: 1 }, { metadata });
  const [[[start, middle]], [[, end]]] = [0, 1].map((index) => readStrip(picture, CATEGORIES[index]));
  expect((middle - start) / (end - start)).toBeCloseTo(0.75, 3);
});

test.each(["vertical", "horizontal", "radial", "condensed"])(
  "%s has a strip and a legend",
  async (layout) => {
    const tree = await blobsAmongOutliers();
    const metadata = [text(Array.from(tree.order, (_, item) => (item < 600 ? "<b>&" : "far")))];
    const picture = toSvg(tree, { layout, colorBy: "site", cut: hdbscanCut({ minSize: 90 }) }, { metadata });
    expect(readTexts(picture)).toEqual(expect.arrayContaining(["site:", "<b>& (600)", "far (100)"]));
    expect(readSvg(picture).map(({ stroke }) => stroke)).toEqual(
      expect.arrayContaining(CATEGORIES.slice(0, 2)),
    );
  },
);

test("metadata changes nothing unless it is asked for, and a wrong name is refused", () => {
  const [tree, metadata] = [treeOfGaps([1]), [text([..."ab"])]];
  expect(toSvg(tree, {}, { metadata })).toBe(toSvg(tree));
  expect([svg().needs, svg({ colorBy: "site" }).needs]).toEqual([
    { metadata: false, columns: [] },
    { metadata: true, columns: ["site"] },
  ]);
  expect(() => toSvg(tree, { colorBy: "sight" }, { metadata })).toThrow(/no column "sight". It has "site"/);
});
