import { readFileSync } from "node:fs";
import { read } from "@primlink/read";
import { readerSuite } from "@primlink/testing";
import { expect, test } from "vitest";
import { arrow } from "../src/index.js";

// pandas and pyarrow wrote these files.
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const open = (bytes, options?) => read(bytes, { readers: [arrow()], ...options });

const samples = [
  {
    contents: fixture("pandas.feather"),
    names: ["id", "vector", "seen", "kind", "serial"],
    rows: [
      ["007", [0.5, 0], new Date("2021-11-21"), "a", 2n ** 62n + 1n],
      ["1e3", [3.5, 4], null, "b", 2],
      ["x", [3.5, 5], new Date("2022-01-01"), "a", 3],
    ],
  },
  {
    contents: fixture("stream.arrow"),
    rows: [
      [[1, 2], ["a"], { x: 0 }],
      [[], ["b", "c"], { x: 1 }],
      [null, [], { x: 2 }],
      [[3, null], null, { x: 3 }],
      [[4, 5, 6], [null], { x: 4 }],
    ],
  },
];
for (const { name, run } of readerSuite(arrow(), samples, { marksItsEnd: true })) test(name, run);

test("a list column gives float32 vectors, and the index their labels", async () => {
  const { items, labels } = await open(fixture("pandas.feather"));
  expect(items).toEqual({ data: Float32Array.of(0.5, 0, 3.5, 4, 3.5, 5), rows: 3, columns: 2 });
  expect(labels).toEqual(["007", "1e3", "x"]);
});

test("a file that was cut short says so", async () => {
  await expect(open(fixture("pandas.feather").subarray(0, -20))).rejects.toThrow(/cut short/);
});

test("a stream with no mark at its end draws a warning", async () => {
  const { warnings } = await open(fixture("stream.arrow").subarray(0, -8), { takes: "records" });
  expect(warnings).toContainEqual(expect.stringMatching(/may have been cut short/));
});

test("a header whose counts are damaged is refused before they are followed", async () => {
  const bytes = fixture("pandas.feather");
  bytes.writeUInt32LE(2 ** 30, bytes.lastIndexOf('{"index_columns"') - 4);
  await expect(open(bytes)).rejects.toMatchObject({
    code: "BAD_FILE",
    message: expect.stringMatching(/claims more/),
  });
});
