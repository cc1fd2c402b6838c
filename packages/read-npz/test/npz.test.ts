import { readFileSync } from "node:fs";
import { read } from "@primlink/read";
import { readerSuite } from "@primlink/testing";
import { expect, test } from "vitest";
import { npz } from "../src/index.js";

// NumPy wrote these files.
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const open = (bytes, options?) => read(bytes, { readers: [npz()], ...options });

const rows = [
  ["007", 0, [0.5, 0]],
  ["1e3", 1, [3.5, 4]],
  ["x", 1, [3.5, 5]],
];
const samples = [{ contents: fixture("vectors.npz"), names: ["ids", "y", "X"], rows }];
for (const { name, run } of readerSuite(npz(), samples, { marksItsEnd: true })) test(name, run);

test("the matrix gives the items, and the ids their labels", async () => {
  const { items, labels } = await open(fixture("vectors.npz"));
  expect(items).toEqual({ data: Float32Array.of(0.5, 0, 3.5, 4, 3.5, 5), rows: 3, columns: 2 });
  expect(labels).toEqual(["007", "1e3", "x"]);
});

test("several matrices are a question", async () => {
  const { question } = await open(fixture("two.npz")).catch((error) => error);
  expect(question.choices.map(({ options }) => options)).toEqual([{ sheet: "train" }, { sheet: "test" }]);
  expect((await open(fixture("two.npz"), { sheet: "test" })).size).toBe(2);
});

test("ids that are pickled draw a warning", async () => {
  const { labels, warnings } = await open(fixture("pickled.npz"));
  expect([labels, warnings]).toEqual([undefined, [expect.stringMatching(/"ids".*astype\(str\)/)]]);
});

test("the lists beside a stack of images are not taken for its data", () =>
  expect(open(fixture("images.npz"))).rejects.toThrow(/no matrix.*"images" \(3 × 2 × 2\)/));

// SciPy wrote these, all from one matrix.
test.each(["csr", "csc", "coo"])("a sparse matrix in the format %s gives sparse rows", async (format) => {
  const { items } = await open(fixture(`${format}.npz`));
  const rows = items.map(({ indices, values }) => [[...indices], [...values]]);
  expect(rows).toEqual([
    [
      [0, 3],
      [1, 2.5],
    ],
    [[], []],
    [[1], [-4]],
  ]);
});

test("another sparse format is refused with what to do", () =>
  expect(open(fixture("dia.npz"))).rejects.toThrow("tocsr()"));
