import { readFileSync } from "node:fs";
import { analyse, questionOf } from "primlink";
import { expect, test } from "vitest";
import { dataFile, primlink, toRows } from "./command.js";

const pathOf = (name) => dataFile(`../inputs/${name}`);
const run = (name, read, metric) => analyse(readFileSync(pathOf(name)), { metric, read: { name, ...read } });
const heightsOf = ({ tree }) => [...tree.heights.subarray(1)].sort((a, b) => a - b);
const warningsOf = ({ remarks }) => remarks.flatMap(({ level, code }) => (level === "warning" ? code : []));
const closeTo = (heights) =>
  heights
    .split(" ")
    .map((height) => (height === "Infinity" ? Infinity : expect.closeTo(+height, +height > 100 ? 2 : 4)));

const pairs = (columns, more) => ({ kind: "edges", columns: columns.split(","), ...more });

test.each([
  [
    "king.kin0",
    pairs("ID1,ID2,Kinship", { similarity: true, similarityTop: 0.5 }),
    "0.2467 0.2519 0.3788 0.4949",
  ],
  [
    "splink_full.csv",
    pairs("unique_id_l,unique_id_r,match_probability", { similarity: true }),
    "0.005 0.02 0.09 0.65 0.88",
  ],
  ["arc_near.csv", pairs("IN_FID,NEAR_FID,NEAR_DIST"), "50 120 500 4680.95"],
  ["sim_over_one.csv", { similarity: true }, "0 0.05 0.09 0.8"],
  [
    "blast6_hsp.tsv",
    pairs("1-3", { similarity: true, repeats: "nearest" }),
    "3.9 7.5 28.6 Infinity Infinity",
  ],
  ["knn.npz", { kind: "matrix" }, "50 120 500 Infinity"],
])(
  "%s is right with %j; without, it asks, and the first answers are right",
  async (name, options, heights) => {
    expect(heightsOf(await run(name, options))).toEqual(closeTo(heights));
    const answer = (read) =>
      run(name, read).catch((error) => answer({ ...read, ...questionOf(error).choices[0].options }));
    await expect(run(name)).rejects.toMatchObject({ code: "AMBIGUOUS_INPUT" });
    expect(heightsOf(await answer({}))).toEqual(closeTo(heights));
  },
);

test.each(
  [
    ["pairs2.tsv", { kind: "edges" }, undefined, "0 0 0 Infinity"],
    ["tfidf3.npz tfidf3.mtx tfidf3.svm", {}, "cosine", "0.20351 1"],
    ["phash.csv phash.json", {}, "hamming", "1 6 12 25"],
    ["phash.csv phash.json", {}, "hamming(hex=true)", "1 6 12 25"],
    ["phash.csv", {}, "hamming(phash, hex=true)", "1 6 12 25"],
    ["onecol.csv", {}, "levenshtein(title)", "1 1 1 10 10"],
    ["onecol.csv", {}, "levenshtein", "1 1 1 10 10"],
    ["names.csv", {}, "levenshtein(publisher, fold=true)", "0 0 0 8 8"],
    ["multipoint.geojson", {}, undefined, "0.139016 0.139759 1.89444 504.937"],
    ["gps_epoch.csv", {}, "86400 * days(timestamp)", "200 300 400 89300"],
    ["otu.tsv", { transpose: true }, "ml:sorensen", "0.0998703 0.145299 0.940246"],
  ].flatMap(([names, ...rest]) => names.split(" ").map((name) => [name, ...rest])),
)("%s is right with %j and the metric %s", async (name, read, metric, heights) => {
  expect(heightsOf(await run(name, read, metric))).toEqual(closeTo(heights));
});

test.each([
  ["sim_over_one.csv", { similarity: true }, undefined, "OVER_THE_TOP"],
  ["radians.csv", {}, "haversine", "PLACES_IN_RADIANS"],
  ["radians.csv", {}, "haversine(lat, lon) / 2", "PLACES_IN_RADIANS"],
])("%s draws a warning with %j and the metric %s", async (name, read, metric, code) => {
  expect(warningsOf(await run(name, read, metric))).toEqual([code]);
});

test("a VCF is refused by name", () => expect(run("min.vcf")).rejects.toThrow("This is a VCF file"));

test.each([[[]], [["--metric", "euclidean(x, y)"]]])(
  "an incomplete row names its flag, which lists it: %j",
  async (metric) => {
    const flags = [pathOf("nan.csv"), ...metric, "--k", "2"];
    await expect(primlink(...flags)).rejects.toMatchObject({
      stderr: expect.stringContaining("--drop-incomplete"),
    });
    const { stdout, stderr } = await primlink(...flags, "--drop-incomplete");
    expect(
      toRows(stdout)
        .map(([label]) => label)
        .slice(1),
    ).toEqual([..."abcefg"]);
    expect(stderr).toContain("Dropped 1 incomplete row: d.");
  },
);
