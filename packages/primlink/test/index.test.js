import { defineEngine, prim } from "@primlink/core";
import { describe, expect, test } from "vitest";
import * as bundle from "../src/index.js";
import * as plugins from "../src/plugins/index.js";

const { cluster, cosine, fromJson, toJson, toNewick, toSvg } = bundle;

test("the exports are these and no others", () => {
  expect(Object.keys(bundle).sort()).toMatchInlineSnapshot(`
    [
      "PrimlinkError",
      "analyse",
      "answer",
      "assign",
      "byBounds",
      "byParts",
      "catalog",
      "category",
      "changes",
      "chebyshev",
      "checkDistance",
      "chooseMetadata",
      "cluster",
      "clusters",
      "cosine",
      "costly",
      "countItems",
      "createDendrogram",
      "days",
      "dbscan",
      "defineCut",
      "defineEngine",
      "defineExporter",
      "defineMetric",
      "definePlugin",
      "defineReader",
      "distances",
      "edges",
      "euclidean",
      "expression",
      "field",
      "fields",
      "findNeighbours",
      "fromJson",
      "gapMeasurer",
      "genie",
      "gower",
      "graphml",
      "groups",
      "grow",
      "hamming",
      "haversine",
      "hdbscan",
      "hdbscanCut",
      "html",
      "isMatrix",
      "isPrimlinkError",
      "jaccard",
      "jaroWinkler",
      "joinMetadata",
      "json",
      "kdtree",
      "levels",
      "levenshtein",
      "linkage",
      "manhattan",
      "maximum",
      "minimum",
      "ml",
      "nameClusters",
      "newick",
      "overview",
      "parallel",
      "partition",
      "precomputed",
      "prim",
      "project",
      "questionOf",
      "read",
      "readMetadata",
      "rows",
      "scale",
      "shingles",
      "spanningForest",
      "spanningTree",
      "sparse",
      "strings",
      "svg",
      "sweep",
      "tfidf",
      "toArray",
      "toCsv",
      "toExpression",
      "toHtml",
      "toJson",
      "toMatrix",
      "toMetric",
      "toNewick",
      "toSvg",
      "transform",
      "weightColumns",
      "weightedSum",
      "widestGap",
      "withSameDistance",
    ]
  `);
  expect(Object.keys(plugins)).toEqual(["loadPlugins", "resolvePlugin"]);
});

describe("cluster", () => {
  const rows = [
    [0, 0],
    [3, 4],
    [3, 5],
  ];

  test("is Euclidean by default, for arrays and matrices", async () => {
    const matrix = { data: Float32Array.from(rows.flat()), rows: 3, columns: 2 };
    for (const tree of [await cluster(rows), await cluster(matrix, { metric: undefined })]) {
      expect([tree.metric, ...tree.heights]).toEqual(["euclidean", 0, 5, 1]);
    }
  });

  test("takes a metric, a bare function or a dissimilarity", async () => {
    const angles = await cluster(
      [
        [1, 0],
        [0, 2],
      ],
      { metric: cosine() },
    );
    expect(angles.heights[1]).toBeCloseTo(1, 12);
    const words = await cluster(["a", "abcd"], { metric: (a, b) => Math.abs(a.length - b.length) });
    expect([...words.heights]).toEqual([0, 3]);
    const given = await cluster({ size: 2, distance: () => 9 });
    expect([given.metric, ...given.heights]).toEqual([undefined, 0, 9]);
  });

  test("takes what read gives, with its labels and the metric that suits it", async () => {
    const genomes = await cluster(await bundle.read(">a\nACGT\n>b\nANGA\n"));
    expect([genomes.metric, ...genomes.labels, ...genomes.heights]).toEqual(["hamming", "a", "b", 0, 1]);
    const shares = await cluster(await bundle.read(">a\nACGT\n>b\nANGT\n"), {
      metric: bundle.hamming({ share: true }),
    });
    expect(shares.root.height).toBe(0);
    const given = await cluster(await bundle.read(",a,b,c\na,0,4,6\nb,4,0,5\nc,6,5,0\n"));
    expect([...given.heights]).toEqual([0, 4, 5]);
    await expect(cluster(await bundle.read(toJson(given)))).rejects.toThrow("fromJson");
  });

  test("offers the fast engines beside the caller's", async () => {
    const free = defineEngine({ name: "free", description: "", create: () => ({ ...prim, cost: () => 0 }) });
    expect((await cluster(rows, { engines: [free()] })).engine).toBe("free");
    for (const engine of ["kdtree", "sweep", "prim"]) {
      const tree = await cluster(rows, { engines: [free()], engine });
      expect([tree.engine, ...tree.heights]).toEqual([engine, 0, 5, 1]);
    }
    const many = Array.from({ length: 5000 }, (_, item) => [Math.sin(item), Math.cos(7 * item)]);
    expect((await cluster(many)).engine).toBe("kdtree");
  });

  test("gives a tree that the bundled exporters write", async () => {
    const tree = await cluster(rows, { labels: ["a", "b", "c"] });
    expect(toNewick(tree).trim()).toBe("(a:5,(b:1,c:1):4);");
    expect(fromJson(toJson(tree)).toLinkage()).toEqual(tree.toLinkage());
    expect(toSvg(tree)).toContain(">c</text>");
  });
});
