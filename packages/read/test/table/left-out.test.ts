import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { expectRefusal, lines, questionFrom, readRows, readSheet } from "../support.js";

const VECTOR = [0.5, -1.5, 2.25, 0.125, 3.5, 4.5, -0.75, 1.5, 2.5];
const beside = (name, cell) => `id\t${name}\ttokens\n${lines(2, (at) => `${"ab"[at]}\t${cell}\t${7 + at}`)}`;

test.each([
  `DenseVector([${VECTOR}])`,
  `WrappedArray(${VECTOR.join(", ")})`,
  `Float32[${VECTOR}]`,
  `ARRAY[${VECTOR}]::real[]`,
  `{"embedding": [${VECTOR}]}`,
])("reads the vector %s", async (cell) => {
  expect(await readRows(beside("v", cell))).toEqual([VECTOR, VECTOR]);
});

test("reads Spark's vectors, dense and sparse", async () => {
  const rows = [
    [7, { type: 1, size: null, indices: null, values: [0.5, 1, 2] }],
    [8, { type: 0, size: 3, indices: [2], values: [4] }],
  ];
  const { items } = await readSheet({ names: ["tokens", "features"], batches: [{ rows }] });
  expect([...items.data]).toEqual([0.5, 1, 2, 0, 0, 4]);
});

test.each([
  ["MongoDB", (v) => ({ n: 7, v: v.map((x) => ({ $numberDouble: `${x}` })) })],
  ["a typed array", (v) => ({ n: 7, embedding: new Float32Array(v) })],
  ["a request and its answer", (v) => [{ input: "a" }, { data: [{ embedding: v }], tokens: 7 }]],
])("finds the vectors in the JSON of %s", async (_, toRecord) => {
  expect(await readRows(lines(2, () => JSON.stringify(toRecord(VECTOR))))).toEqual([VECTOR, VECTOR]);
});

test("finds the vectors in the answer to one query", async () => {
  const answer = { ids: [["a", "b"]], embeddings: [[VECTOR, VECTOR]], distances: [[0.1, 0.2]] };
  expect((await read(JSON.stringify(answer))).labels).toEqual(["a", "b"]);
});

test("does not take the semicolons of a vector for the file's", async () => {
  expect(await readRows(`id,v\na,${VECTOR.join(";")}\nb,${VECTOR.join(";")}\n`)).toEqual([VECTOR, VECTOR]);
});

test.each([Buffer.from(Float32Array.from(VECTOR).buffer).toString("base64"), `<${VECTOR.join(" / ")}>`])(
  "stops at vectors that it cannot read, such as %s",
  async (cell) => {
    const { choices } = await questionFrom(read(beside("embedding", cell)));
    expect(await readRows(beside("embedding", cell), choices[0].options)).toEqual([[7], [8]]);
  },
);

test("stops at the cells of a sparse matrix among others", () =>
  expectRefusal(read("1,1:0.5,2:1.5\n0,1:2.5,3:0.1\n"), "BAD_FILE", "LIBSVM"));

test.each([
  "1:10583\t0.5\t1\n2:977\t1.5\t2\n",
  `embedding_id,x\n${"a1".repeat(32)},1\n${"b2".repeat(32)},2\n`,
])("takes the odd cells of %j for labels", async (text) =>
  expect(await read(text)).toMatchObject({ size: 2, warnings: [] }),
);

test("warns of places that are left out, but not of a long sequence", async () => {
  expect((await read(beside("geom", "POINT (11.5 48.1)"), { takes: "vectors" })).warnings).toEqual([
    expect.stringContaining("holds places"),
  ]);
  expect((await read(beside("dna", "ACGT".repeat(200)))).warnings).toEqual([]);
});

test.each([
  ["under a header", `tokens,${VECTOR.map((_, at) => `emb_${at}`)}\n`],
  ["with no header", ""],
])("warns of a stray column beside a vector's elements, %s", async (_, header) => {
  const text = header + lines(4, (at) => `${500 + 7 * at},${VECTOR}`);
  const { doubts } = await read(text);
  expect((await readRows(text, doubts[0].choices[0].options))[0]).toEqual(VECTOR);
});

test("takes the first word for a label, even if it is #, and a number for one below the shape", async () => {
  expect((await read(`# ${VECTOR.join(" ")}\nof ${VECTOR.join(" ")}\n`)).labels).toEqual(["#", "of"]);
  expect((await read("2 3\n71 0.1 0.2 0.3\n5 0.4 0.5 0.6\n")).labels).toEqual(["71", "5"]);
});

const POINTS = [
  { type: "Point", coordinates: [11.5, 48.1] },
  { type: "Point", coordinates: [2.3, 48.9] },
];

test.each([
  JSON.stringify({ type: "GeometryCollection", geometries: POINTS }),
  JSON.stringify({ type: "MultiPoint", coordinates: POINTS.map(({ coordinates }) => coordinates) }),
  lines(2, (at) => `\x1e${JSON.stringify({ type: "Feature", geometry: POINTS[at] })}`),
])("reads %j as places", async (text) => {
  const { items, metric } = await read(text);
  expect([metric.name, ...items.data]).toEqual(["haversine", 48.1, 11.5, 48.9, 2.3]);
});

test("measures only the genotypes in PLINK's .raw", async () => {
  const text =
    "FID IID PAT MAT SEX PHENOTYPE rs1_A rs2_G\n7 p1 0 0 1 -9 0 2\n7 p2 0 0 2 2 1 1\n8 p3 0 0 2 1 2 0\n";
  expect(await read(text)).toMatchObject({ labels: ["p1", "p2", "p3"], warnings: [] });
  expect((await readRows(text)).join(" ")).toBe("0,2 1,1 2,0");
});

test("warns of svmlight with one entry in each line, but not of times", async () => {
  const text = "1 3:1\n0 7:1\n1 12:2\n";
  expect((await read(text)).warnings).toEqual([expect.stringContaining("the ending .svm")]);
  expect((await read(text, { name: "few.svm" })).items.map(({ indices }) => indices[0])).toEqual([3, 7, 12]);
  expect((await read("1 3:10\n0 7:15\n1 12:20\n")).warnings).toEqual([]);
});
