import { PALETTE } from "@primlink/drawing";
import { exporterSuite, seededRandom } from "@primlink/testing";
import { describe, expect, test } from "vitest";
import plugin, { svg, toSvg } from "../src/index.js";
import { readSvg, readTexts } from "./read-svg.js";
import { blobsAmongOutliers, treeOfGaps } from "./samples.js";

const blobs = await blobsAmongOutliers();
const small = treeOfGaps([1, 8, 2, 4], [..."abcde"]);
const countItems = (picture) =>
  readTexts(picture).reduce((total, text) => {
    const count = /^([\d,]+) (items|shed)$/.exec(text)?.[1].replaceAll(",", "");
    return total + (text.startsWith("leaf") ? 1 : Number(count ?? 0));
  }, 0);

describe.each(["vertical", "horizontal", "radial"])("the %s layout", (layout) => {
  for (const { name, run } of exporterSuite(svg({ layout }), { readLabels: readTexts })) test(name, run);

  test.each([[[]], [[0, 0]], [[Infinity]], [[1, Infinity, 0]], [[5e-324, 1.79e308]], [[5e-324]]])(
    "the gaps %j give only finite coordinates",
    (gaps) => {
      for (const scale of ["linear", "log"]) {
        for (const cut of [{ k: 1 }, { k: gaps.length + 1 }, { height: Infinity }, { height: 0 }]) {
          const elements = readSvg(toSvg(treeOfGaps(gaps), { layout, scale, cut }));
          expect(JSON.stringify(elements.map(({ text, ...attributes }) => attributes))).not.toMatch(
            /NaN|Inf/,
          );
        }
      }
    },
  );
});

test("the plugin lists the exporter", () => {
  expect(plugin.exporters).toEqual([svg]);
});

test("each crossbar stands at its height on the axis, and the cut between the merges that it parts", () => {
  const elements = readSvg(toSvg(small, { cut: { k: 2 } }));
  const tickAt = (label) => Number(elements.find(({ text }) => text === label).y);
  const heightsOf = (isWanted) =>
    elements
      .filter(isWanted)
      .flatMap(({ d }) => [...d.matchAll(/M\S+ (\S+?)L\S+ \1(?=M|$)/g)])
      .map(([, y]) => (8 * (y - tickAt("0"))) / (tickAt("8") - tickAt("0")));
  expect(heightsOf((path) => path["stroke-linecap"] === "round").sort()).toEqual([1, 2, 4, 8]);
  expect(heightsOf((path) => path["stroke-dasharray"])).toEqual([6]);
});

test("the first cut gives the colours and the legend, and every cut is marked", () => {
  const picture = [...svg().write(small, [{ k: 2 }, { height: 1.5 }, { minSize: 2, noise: true }])].join("");
  expect(PALETTE.filter((colour) => picture.includes(`stroke="${colour}"`))).toEqual(PALETTE.slice(0, 2));
  expect(readTexts(picture).filter((text) => /^C/.test(text))).toEqual([
    "Cluster 1 (2)",
    "Cluster 2 (3)",
    "Cut: k = 2",
    "Cut: height 1.5",
    "Cut: minimum size 2",
  ]);
});

test("noise is counted in the legend", () => {
  expect(readTexts(toSvg(blobs, { cut: { minSize: 100, k: 3, noise: true } }))).toContain("Noise (100)");
});

test("screen readers get a title and a description", () => {
  const picture = toSvg(small, { cut: { k: 2 } });
  expect(readSvg(picture)[0].role).toBe("img");
  expect(readTexts(picture, "title")).toEqual(["Single-linkage dendrogram of 5 items"]);
  expect(readTexts(picture, "desc")).toEqual([
    "The last merge is at height 8. The cut at k = 2 gives 2 clusters. The largest has 3 items.",
  ]);
});

test("text from the user is never markup", () => {
  const text = '</text><script>alert("&amp;")</script>]]>';
  const picture = toSvg(treeOfGaps([], [text]), { title: text, description: text, axisLabel: text });
  expect(
    readSvg(picture)
      .filter((element) => element.text === text)
      .map(({ tag }) => tag),
  ).toEqual(["title", "desc", "text", "text", "text"]);
});

test("labels can be left out, which lets a large tree be drawn whole on a page", () => {
  const picture = toSvg(blobs, { labels: false, maxLeaves: Infinity });
  expect(readTexts(picture).length).toBeLessThan(15);
  expect(readSvg(picture)[0].width).toSatisfy((width) => width < 1100);
});

test("the axis turns logarithmic only where outliers would flatten a collapsed tree", () => {
  const isLog = (options) => toSvg(blobs, options).includes("log scale");
  expect([{}, { scale: "linear" }, { maxLeaves: 700 }].map(isLog)).toEqual([true, false, false]);
});

const random = seededRandom(5);
test.each([
  ["a chain", 200_000, (_, gap) => 2 * gap + 1],
  ["identical rows", 200_000, () => 0],
  ["random gaps", 1_000_000, () => random()],
])("%s of %d leaves makes a small picture that counts them all", (_, size, gapAt) => {
  const labels = Array.from({ length: size }, () => "leaf");
  const picture = toSvg(treeOfGaps(Array.from({ length: size - 1 }, gapAt), labels), { cut: { k: 5 } });
  expect(picture.length).toBeLessThan(50_000);
  expect(countItems(picture)).toBe(size);
});

test.each([{ maxLeaves: 0 }, { branches: 2.5 }, { layout: "round" }, { k: 3 }])(
  "%j is refused",
  (options) => {
    expect(() => toSvg(small, options)).toThrow(expect.objectContaining({ code: "BAD_OPTION" }));
  },
);
