import { cluster, createDendrogram, defineCut, partition } from "@primlink/core";
import { hdbscanCut } from "@primlink/cut-hdbscan";
import { PALETTE } from "@primlink/drawing";
import { euclidean } from "@primlink/metric-euclidean";
import { seededRandom } from "@primlink/testing";
import { describe, expect, test } from "vitest";
import { arrangeIcicle } from "../src/condensed/arrange.js";
import { arrange } from "../src/dendrogram/arrange.js";
import { toSvg } from "../src/index.js";
import { outline } from "../src/outline.js";
import { readSvg, readTexts } from "./read-svg.js";
import { treeOfGaps } from "./samples.js";

const twoAndOne = treeOfGaps([1, 1, 2, 10, 2, 2, 32]);
const cut = hdbscanCut({ minSize: 3 });

/** Synthetic: a lattice with crowded corners, full of ties and duplicates. */
function lattice(seed) {
  const random = seededRandom(seed);
  const points = Array.from({ length: 300 }, () => [0, 0].map(() => Math.round(40 * Math.sin(9 * random()))));
  return cluster(points, { metric: euclidean(), minSamples: 3 });
}

describe("the condensed tree", () => {
  test("is the default for a cut that has one, and an error for any other", () => {
    expect(readTexts(toSvg(twoAndOne, { cut }), "title")).toEqual(["Condensed tree of 8 items"]);
    expect(readTexts(toSvg(twoAndOne, { cut, layout: "vertical" }))).toContain(
      "Cut: hdbscan, minimum size 3",
    );
    expect(() => toSvg(twoAndOne, { cut: { k: 2 }, layout: "condensed" })).toThrow(/such as hdbscan/);
  });

  test("has the chosen clusters in colour, as wide as they have items", () => {
    const elements = readSvg(toSvg(twoAndOne, { cut }));
    const widthsOf = (colour) => {
      const [bar] = elements.find(({ fill }) => fill === colour).d.split("Z");
      const xs = Array.from(bar.matchAll(/[ML](\S+) /g), ([, x]) => Number(x));
      return [...new Set(xs.map((x, corner) => Math.round(Math.abs(x - xs.at(-1 - corner)))))];
    };
    // Eight items are 480 wide. The first cluster loses one of its four on the way down.
    expect(PALETTE.slice(0, 2).map(widthsOf)).toEqual([[240, 180], [180]]);
  });

  test.each([1, 4, 24])(
    "with %d branches, counts every item once and sets no bar over another",
    async (branches) => {
      const tree = await lattice(branches);
      const { condensed, names } = partition(tree, cut);
      const { bars, pitch } = arrangeIcicle(condensed, { branches, scale: "auto" });
      expect(bars.filter((bar) => bar.isChosen)).toHaveLength(Math.min(names.length, 2 * branches));
      for (const { size, room, exits, children } of bars) {
        expect(children.reduce((total, child) => total + child.size, exits.length)).toBe(size);
        expect(pitch * size).toBeLessThan(room);
        for (const [index, child] of children.slice(1).entries()) {
          expect(child.along - children[index].along).toBeCloseTo((child.room + children[index].room) / 2);
        }
      }
    },
  );

  test.each([[[]], [[0, 0, 0]], [[0, 0, Infinity, 0, 0, Infinity]], [[1e200, 1e200, 1.7e308, 1, 1]]])(
    "is valid for the gaps %j",
    (gaps) => {
      for (const scale of ["linear", "log"]) {
        const picture = toSvg(treeOfGaps(gaps), { cut, scale });
        expect(picture).not.toMatch(/NaN|Infinity|undefined/);
        expect(readSvg(picture).some(({ d }) => d?.includes("Z"))).toBe(true);
      }
    },
  );

  test("stays small when it is 50,000 branches deep", () => {
    const tree = treeOfGaps(Array.from({ length: 99_999 }, (_, gap) => (gap % 2 ? 2 + gap : 1)));
    const picture = toSvg(tree, { cut: hdbscanCut({ minSize: 2, selection: "leaf" }) });
    expect(readTexts(picture)).toContain("The largest 48 of 50,000 clusters");
    expect(picture.length).toBeLessThan(200_000);
  });
});

test("a collapsed dendrogram sets every cluster of HDBSCAN* apart from the noise", async () => {
  const tree = await lattice(2);
  const shown = outline(tree, hdbscanCut({ minSize: 8 }));
  const options = { layout: "vertical", scale: "auto", maxLeaves: 200, branches: 40, labels: true };
  const sizes = shown.sizes.map(() => 0);
  for (const { cluster, size } of arrange(tree, [shown], options).tips)
    if (cluster >= 0) sizes[cluster] += size;
  expect(sizes.length).toBeGreaterThan(3);
  expect(sizes).toEqual(shown.sizes);
});

test("clusters that are no ranges of Prim's order share the strip under a wedge", () => {
  const divide = ({ order }) => ({ clusters: order.map((item) => item % 2) });
  const turns = defineCut({ name: "turns", description: "", create: () => ({ divide }) });
  const picture = toSvg(treeOfGaps([1, 2, 3]), { cut: turns(), maxLeaves: 1 });
  expect(readSvg(picture).map(({ stroke }) => stroke)).toEqual(expect.arrayContaining(PALETTE.slice(0, 2)));
});

test("clusters go by their lasting names", () => {
  const names = { hdbscan_min_size_3: { names: ["82", "<x>"] } };
  const tree = createDendrogram({ ...twoAndOne, names });
  expect(readTexts(toSvg(tree, { cut }))).toEqual(expect.arrayContaining(["82 (4)", "<x> (3)"]));
  expect(readTexts(toSvg(tree, { cut, layout: "radial" }))).toContain("Cluster <x> (3)");
});

test("merges above a ceiling are not said to be at Infinity", () => {
  const picture = toSvg(createDendrogram({ ...treeOfGaps([1, Infinity]), maxHeight: 5 }));
  expect(readTexts(picture)).toContain(">5");
  expect(picture).not.toMatch(/∞|Infinity/);
});
