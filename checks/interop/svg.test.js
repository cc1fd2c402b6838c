import { createDendrogram, genie, hdbscanCut, toSvg } from "primlink";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launchChromium } from "../browser/chromium.js";
import { apart, labelled, samples } from "./samples.js";

const { iris, olive, untied } = samples;
const scaled = (factor) =>
  createDendrogram({ ...untied.tree, heights: untied.tree.heights.map((h) => h * factor) });
const WIDE = ["W".repeat(40), "m".repeat(200), "ЩЖЮ ШЩ", "@%@%@%@%", "E. coli (K-12)", "<b>&", "i"];
const heading =
  "A heading that is a good deal wider than the little tree below it, and an axis name to match";

const metadata = [
  { name: "kind", type: "text", texts: olive.points.map((_, item) => `${WIDE[item % 7]} ${item % 2}`) },
];

const pictures = {
  "one leaf": [await labelled(["only"]), { cut: { k: 1 } }],
  "short labels": [await labelled(["WWWW", "MMMM", "mmmm", "OOOO"]), { cut: { k: 2 } }],
  "wide labels": [await labelled(WIDE), { title: heading, axisLabel: heading }],
  "merges at Infinity": [apart, { cut: { k: 2 } }],
  iris: [iris.tree, { cut: { k: 9 }, title: "Iris" }],
  "olive, collapsed": [olive.tree, { cut: { minSize: 33, noise: true } }],
  "olive, whole": [olive.tree, { cut: { height: 60 }, maxLeaves: 600 }],
  "olive, by Genie and a column": [olive.tree, { cut: genie({ k: 6 }), colorBy: "kind" }],
  "olive, condensed": [olive.tree, { cut: hdbscanCut({ minSize: 15 }), layout: "condensed" }],
  "olive, condensed finely, by a column": [
    olive.tree,
    { cut: hdbscanCut({ minSize: 2 }), layout: "condensed", colorBy: "kind" },
  ],
  "tiny heights": [scaled(1e-200), {}],
  "huge heights on a log scale": [scaled(1e200), { scale: "log", maxLeaves: 20 }],
};

let browser;
let page;
beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage();
});
afterAll(() => browser?.close());

/** Runs in the page: the corners of each text as the browser sets it, as shares of the picture's sides. */
function measureTexts() {
  const frame = document.querySelector("svg").getBoundingClientRect();
  return [...document.querySelectorAll("text")].map((element) => {
    const { x, y, width, height } = element.getBBox();
    // The box includes the font's line spacing, which holds no ink.
    const [top, bottom] = [y + 0.1 * height, y + 0.9 * height];
    const corners = [
      new DOMPoint(x, top),
      new DOMPoint(x + width, top),
      new DOMPoint(x + width, bottom),
      new DOMPoint(x, bottom),
    ]
      .map((corner) => corner.matrixTransform(element.getScreenCTM()))
      .map((corner) => [(corner.x - frame.x) / frame.width, (corner.y - frame.y) / frame.height]);
    return { text: element.textContent, corners };
  });
}

/** Whether one of a box's sides has all of another box beyond it. Corners go clockwise. */
function excludes({ corners }, other) {
  return corners.some(([x, y], index) => {
    const [nextX, nextY] = corners[(index + 1) % 4];
    return other.corners.every(
      ([otherX, otherY]) => (nextX - x) * (otherY - y) <= (nextY - y) * (otherX - x),
    );
  });
}

// DejaVu Sans is a wide fallback, for a reader who has none of the fonts that the picture asks for.
describe.each(["", "DejaVu Sans"])("in Chromium, with the font %j", (font) => {
  describe.each(["vertical", "horizontal", "radial"])("%s", (layout) => {
    test.each(Object.keys(pictures))("%s: no text is clipped or overlaps another", async (name) => {
      const [tree, options] = pictures[name];
      const style = font && `<style>text { font-family: "${font}" }</style>`;
      await page.setContent(style + toSvg(tree, { layout, ...options }, { metadata }));
      const texts = await page.evaluate(measureTexts);
      const clipped = texts.filter(({ corners }) => corners.flat().some((share) => share < 0 || share > 1));
      const overlaps = texts.flatMap((a, index) =>
        texts.slice(0, index).flatMap((b) => (excludes(a, b) || excludes(b, a) ? [] : [[a.text, b.text]])),
      );
      expect(texts.length).toBeGreaterThan(3);
      expect({ clipped, overlaps }).toEqual({ clipped: [], overlaps: [] });
    });
  });
});
