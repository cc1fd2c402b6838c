import { readFileSync } from "node:fs";
import { questionOf, read } from "@primlink/read";
import { cluster, cosine, euclidean, hamming, haversine } from "primlink";
import { expect, test } from "vitest";
import { dataFile } from "./command.js";

const bytesOf = (name) => readFileSync(dataFile(`../inputs/${name}`));
const METRICS = { cosine, euclidean, hamming, haversine };

async function heightsOf(name, { metric: named, ...options }) {
  const dataset = await read(bytesOf(name), { ...options, takes: named && "vectors" });
  const metric = dataset.metric && METRICS[named ?? dataset.metric.name](dataset.metric.options);
  const tree = await cluster(dataset.dissimilarity ?? dataset.items, { metric });
  return { heights: [...tree.heights.subarray(1)].sort((a, b) => a - b), ...dataset };
}

const closeTo = (heights) => heights.split(" ").map((height) => expect.closeTo(Number(height), 4));

const SIMILARITY = { similarity: true };
const PROFILES = { kind: "profiles" };
const EDGES = { kind: "edges", columns: ["1-3"] };
const COSINES = "0.48449 0.89598 0.9016 0.95187";
const EUCLIDEANS = "2.34755 2.67671 3.17035 3.30852";

test.each(
  [
    ["mash_dist.tsv", {}, "0.002 0.005 0.04 0.07"],
    ["edges_thousands.csv", {}, "2.5 5.5 41.25 1070.5"],
    ["mlst_default.tsv", {}, "1 2 10 20"],
    ["corner_case.tsv", {}, "1 2 2 4"],
    ["pgvector.tsv cookbook.csv openai_batch.jsonl ollama.jsonl cohere2.json", { metric: "cosine" }, COSINES],
    ["chroma.json pdemb_columns.json pdemb_values.json", { metric: "cosine" }, COSINES],
    ["w2v_hash.txt", {}, EUCLIDEANS],
    ["quote_word.vec", {}, "0.05 0.616441"],
    ["pts.geojson", {}, "18.54169 23.17262 477.46327 693.86123"],
    ["rows_idx.csv bigsdb.nex", {}, "2 5 40 70"],
    ["aln.phy", {}, "1 2"],
    ["mash_tri_sp.tsv", {}, "0.02 0.2"],
    ["numeric_names.phy strict_names.phy", {}, "0.1 0.2"],
    ["joined_names.phy", {}, "0.1 0.6591"],
  ].flatMap(([names, ...rest]) => names.split(" ").map((name) => [name, ...rest])),
)("%s needs no flag, and draws no warning", async (name, options, heights) => {
  expect(await heightsOf(name, options)).toMatchObject({ heights: closeTo(heights), warnings: [] });
});

test.each(
  [
    ["ani3.tsv", SIMILARITY, "0.2 0.5 4 7", "asks"],
    ["fastani.matrix", SIMILARITY, "0.2 0.5 4 7", "warns"],
    ["sim3.csv sourmash_sim.csv", SIMILARITY, "0.002 0.005 0.04 0.07", "asks"],
    ["fastani.tsv", { ...EDGES, ...SIMILARITY }, "0.205 0.505 4.005 7.005", "asks"],
    ["poppunk.tsv", EDGES, "0.002 0.005 0.04 0.07", "asks"],
    ["snp_m_num.tsv", { kind: "edges" }, "2 5 40 70", "asks"],
    ["bigsdb_min.tsv bigsdb_iso.tsv bigsdb_N.tsv pd_us.tsv seqsphere_q.csv", PROFILES, "1 2 10 19", "asks"],
    ["pubmlst_st.tsv", PROFILES, "1 2 10 20", "asks"],
    ["pd_zero.tsv", PROFILES, "1 2 10 19", "warns"],
    ["pdn_index2.json", { header: false }, EUCLIDEANS, "asks"],
  ].flatMap(([names, ...rest]) => names.split(" ").map((name) => [name, ...rest])),
)("%s is right with %j, which it offers", async (name, options, heights, manner) => {
  expect((await heightsOf(name, options)).heights).toEqual(closeTo(heights));
  const result = await read(bytesOf(name)).catch((error) => error);
  const { choices } = manner === "asks" ? questionOf(result) : result.doubts[0];
  const offered = choices.find((choice) =>
    Object.entries(options).every(([key, value]) => String(choice.options[key]) === String(value)),
  );
  expect((await heightsOf(name, offered.options)).heights).toEqual(closeTo(heights));
});

test("PLINK's labels are its individuals", async () => {
  const { labels } = await read(bytesOf("plink.dist"), { labels: bytesOf("plink.dist.id") });
  expect(labels).toEqual(["kelp", "moss", "fern", "reed", "sage"]);
});

test("records keep their strings", async () => {
  const bytes = bytesOf("typed_records.json");
  expect((await read(bytes, { takes: "records" })).items).toEqual(JSON.parse(bytes));
});
