import { cluster } from "@primlink/core";
import { euclidean } from "@primlink/metric-euclidean";
import { seededRandom } from "@primlink/testing";
import { expect, test } from "vitest";
import { GREY } from "../src/colours.js";
import { arrange as arrangeOutlines } from "../src/dendrogram/arrange.js";
import { outline } from "../src/outline.js";
import { FONT_SIZE } from "../src/text.js";
import { blobsAmongOutliers, treeOfGaps } from "./samples.js";

const blobs = await blobsAmongOutliers();
const defaults = { layout: "vertical", scale: "auto", maxLeaves: 200, branches: 24, labels: true };
const arrange = (tree, cuts, options) =>
  arrangeOutlines(
    tree,
    cuts.map((cut) => outline(tree, cut)),
    options,
  );
const listTips = (figure) => figure.tips.map(({ kind, size }) => `${kind} ${size}`);

test("a collapsed tree shows the substantial branches, not the outliers at its top", () => {
  const figure = arrange(blobs, [], { ...defaults, branches: 3 });
  expect(listTips(figure)).toEqual(["wedge 300", "wedge 200", "wedge 100", "shed 100"]);
  expect(figure.tips[3].height).toBe(blobs.joinHeight(0, 600));
});

test("a cut's own splits are shown, however small their sides", () => {
  const figure = arrange(blobs, [{ k: 3 }], { ...defaults, branches: 5 });
  expect(listTips(figure)).toEqual(["wedge 300", "wedge 200", "wedge 100", "shed 98", "leaf 1", "leaf 1"]);
  expect(figure.tips.map((tip) => tip.cluster)).toEqual([0, 0, 0, 0, 1, 2]);
});

test("of more clusters than there is room for, the largest are shown", () => {
  const gaps = Array.from({ length: 999 }, (_, gap) => 5 + ((gap * 37) % 101));
  gaps.fill(1, 100, 103).fill(1, 500, 505).fill(1, 800, 802);
  const { tips } = arrange(treeOfGaps(gaps), [{ height: 1 }], { ...defaults, branches: 6 });
  expect(tips.filter((tip) => tip.cluster >= 0 && tip.size > 1).map((tip) => tip.size)).toEqual([4, 6, 3]);
});

test("with more clusters than colours, neighbours differ and lone items are grey", () => {
  const gaps = [...Array.from({ length: 49 }, (_, gap) => (gap % 2 ? 9 : 1)), 9];
  const { tips, colourOf } = arrange(treeOfGaps(gaps), [{ height: 1 }], defaults);
  const colours = tips.map((tip) => colourOf(tip.cluster));
  expect(colours.slice(1).map((colour, gap) => colour === colours[gap])).toEqual(
    gaps.map((gap) => gap === 1),
  );
  expect(colours.indexOf(GREY)).toBe(50);
});

test.each(Array.from({ length: 40 }, (_, seed) => seed))(
  "seed %d: the branches are true to the tree",
  async (seed) => {
    const random = seededRandom(seed);
    const points = Array.from({ length: 250 }, () =>
      [random(), random()].map((x) => Math.round(60 * x ** 2)),
    );
    const tree = await cluster(points, { metric: euclidean() });
    const cut = [{ k: 1 + seed }, { height: seed / 8 }, { minSize: seed, noise: true }, { minSize: seed }][
      seed % 4
    ];
    const wanted = 1 + Math.floor(40 * random());
    const { branches, tips, placeOf } = arrange(tree, [cut], { ...defaults, branches: wanted });

    const clusters = tree.cut(cut);
    const nodes = new Map(
      [...tree.nodes()].map((node) => [node.children?.[1].start ?? -node.start - 1, node]),
    );
    for (const { kind, position, size, height, cluster, children } of branches) {
      if (kind === "shed") continue;
      const node = nodes.get(kind === "leaf" ? -position - 1 : position);
      const held = new Set(node.members.map((item) => clusters[item]));
      expect([size, height, cluster]).toEqual([node.size, node.height, held.size === 1 ? [...held][0] : -1]);
      if (kind === "fork") expect(children[0].size + children[1].size).toBe(size);
    }
    expect(tips.length).toBeGreaterThanOrEqual(wanted);
    expect(tips.length).toBeLessThan(3 * wanted);
    for (const tip of tips) expect(placeOf(tip).room).toBeGreaterThan(FONT_SIZE);
  },
);
