import { cluster, createDendrogram, defineCut } from "@primlink/core";
import { euclidean } from "@primlink/metric-euclidean";
import { exporterSuite } from "@primlink/testing";
import { csvParse } from "d3-dsv";
import { describe, expect, test } from "vitest";
import plugin, { clusters, distances, edges, linkage, overview, toCsv, toCsvHeader } from "../src/index.js";

const treeOf = (items, labels?) => cluster(items, { metric: euclidean(), labels });
const column = (text, name) => csvParse(text).map((row) => row[name]);
const tree = await treeOf([20, 0, 1, 5, 21, 6, 60], [..."abcdefg"]);

const readLabels = (text) => column(text, "label");
for (const { name, run } of exporterSuite(clusters({ guard: false }), { readLabels })) test(name, run);

test("the plugin lists the tables", () => {
  expect(plugin.exporters).toEqual([clusters, linkage, edges, overview, distances]);
});

test("rows come in input order and cuts in the order asked, with clusters counted from 1", () => {
  expect(toCsv(tree, { cuts: [{ height: 1 }, { k: 2 }] })).toBe(
    "label,height_1,k_2\na,1,1\nb,2,1\nc,2,1\nd,3,1\ne,1,1\nf,3,1\ng,4,2\n",
  );
});

test("noise stays −1", () => {
  const text = toCsv(tree, { cuts: [{ minSize: 2, noise: true }] });
  expect(column(text, "min_size_2_noise").join()).toBe("1,2,2,3,1,3,-1");
});

test("a header names all that was asked of its cut", () => {
  expect(toCsvHeader({ minSize: 33, height: 0 })).toBe("height_0_min_size_33");
  expect(toCsvHeader({ k: 3, minSize: 5, noise: false })).toBe("k_3_min_size_5");
});

test("an address runs from the coarsest cut to the finest, whatever order they were asked in", () => {
  const text = toCsv(tree, { cuts: [{ height: 1 }, { height: 20 }, { k: 3 }], address: true });
  expect(column(text, "address").join(" ")).toBe("1.1.1 1.2.2 1.2.2 1.2.3 1.1.1 1.2.3 2.3.4");
});

test("an address that starts with noise is no formula", () => {
  const cuts = [2, 3].map((k) => ({ k, minSize: 2, noise: true }));
  expect(column(toCsv(tree, { cuts, address: true }), "address").at(-1)).toBe("'-1.-1");
});

test("cuts that do not nest have no address", () => {
  expect(() => toCsv(tree, { cuts: [{ k: 2 }, { minSize: 2 }], address: true })).toThrow(
    /cluster "1" of min_size_2 is split in k_2/,
  );
});

test("labels are guarded unless that is turned off", async () => {
  const one = await treeOf([0], ["=1+1"]);
  expect(toCsv(one, { cuts: [{ k: 1 }] })).toBe("label,k_1\n'=1+1,1\n");
  expect(toCsv(one, { cuts: [{ k: 1 }], guard: false })).toBe("label,k_1\n=1+1,1\n");
});

test.each([[[]], [undefined], [{ k: 2 }], [[{ k: 2 }, { k: 8 }]]])(
  "the cuts %j fail before any text",
  (cuts) => {
    const chunks = clusters().write(tree, cuts);
    expect(() => chunks.next()).toThrow(expect.objectContaining({ code: "BAD_CUT" }));
  },
);

test("a chain of 200,000 gets a row each, in all three tables", () => {
  const attachedTo = Int32Array.from({ length: 200_000 }, (_, position) => position - 1);
  const heights = Float64Array.from(attachedTo, (item) => Math.max(2 * item + 1, 0));
  const chain = createDendrogram({ order: attachedTo.map((item) => item + 1), heights, attachedTo });
  const [ofClusters, ofLinkage, ofEdges] = [clusters, linkage, edges].map((exporter) =>
    [...exporter().write(chain, [{ k: 2 }])].join("").trimEnd().split("\n"),
  );
  expect([ofClusters.length, ofClusters.at(-1)]).toEqual([200_001, "200000,2"]);
  expect([ofLinkage.length, ofLinkage.at(-1)]).toEqual([199_999, "199999,399997,399997,200000"]);
  expect([ofEdges.length, ofEdges.at(-1)]).toEqual([200_000, "199999,200000,399997"]);
});

describe("further columns", () => {
  const three = createDendrogram({
    order: Int32Array.of(0, 1, 2),
    heights: Float64Array.of(0, 7, 1),
    attachedTo: Int32Array.of(-1, 0, 1),
    names: { k_2: { names: ["82", "=x,y"] } },
  });
  const metadata = [
    { name: "label", type: "text", texts: ["-a", "", "b,c"] },
    {
      name: "lon",
      type: "number",
      texts: ["-72.60", "", "1"],
      values: Float64Array.of(-72.6, Number.NaN, 1),
    },
  ];
  const scored = defineCut({
    name: "scored",
    description: "",
    options: { k: { type: "number", description: "" } },
    create: () => ({ divide: () => ({ clusters: [5, -1, 5], columns: { p: Float64Array.of(1, 0, 0.5) } }) }),
  });

  test("clusters and addresses go by their lasting names", () => {
    expect(
      toCsv(three, { cuts: [{ k: 2 }, { k: 1 }], address: true })
        .split("\n")
        .slice(1, 3),
    ).toEqual(["1,82,1,1.82", `2,"'=x,y",1,"1.=x,y"`]);
  });

  test("come only when they are asked for", () => {
    expect(toCsv(three, { cuts: [scored()] }, { metadata })).toBe("label,scored\n1,1\n2,-1\n3,1\n");
    expect(clusters().needs).toEqual({ wholeTree: false, metadata: false, cuts: true });
  });

  test("scores and metadata follow the cuts, as written, and a negative number is not guarded", () => {
    expect(toCsv(three, { cuts: [scored()], scores: true, metadata: true }, { metadata })).toBe(
      `label,scored,p,label_2,lon\n1,1,1,'-a,-72.60\n2,-1,0,,\n3,1,0.5,"b,c",1\n`,
    );
  });

  test("the scores of several cuts are told apart", () => {
    const text = toCsv(
      three,
      { cuts: [scored({ k: 1 }), { k: 1 }, scored()], scores: true, columns: ["LON"] },
      { metadata },
    );
    expect(csvParse(text).columns.slice(4)).toEqual(["scored_k_1_p", "scored_p", "lon"]);
  });

  test("scores that no cut has, and a column that is not there, are refused", () => {
    expect(() => toCsv(three, { cuts: [{ k: 1 }], scores: true })).toThrow(/such as hdbscan/);
    expect(() => toCsv(three, { cuts: [{ k: 1 }], columns: ["lat"] }, { metadata })).toThrow(
      /It has "label", "lon"/,
    );
  });
});
