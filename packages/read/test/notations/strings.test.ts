import { expect, test } from "vitest";
import { read } from "../../src/index.js";

test("reads a string per line, whatever it holds", async () => {
  const dataset = await read('kitten\r\n\r\n1,2\r\n"open\r\n# too\r\n', { takes: "strings" });
  expect(dataset).toMatchObject({
    kind: "lines",
    items: ["kitten", "1,2", '"open', "# too"],
    metric: undefined,
  });
  expect(dataset.describe(1)).toBe('line 3 ("1,2")');
});

test("passes over a header when told of one", async () => {
  expect((await read("word\na\nb\n", { kind: "lines", header: true })).items).toEqual(["a", "b"]);
});

test("reads the strings of a JSON array, and of a named column", async () => {
  expect((await read('["a", "b", "c"]', { takes: "strings" })).items).toEqual(["a", "b", "c"]);
  const dataset = await read("id,word\n1,cat\n2,cot\n", { takes: "strings", columns: ["word"] });
  expect(dataset).toMatchObject({ items: ["cat", "cot"], labels: ["1", "2"] });
});

test("warns of a table that is read line by line", async () => {
  const warningsOf = async (text, options = {}) =>
    (await read(text, { takes: "strings", ...options })).warnings;
  expect(await warningsOf("id,name\n1,oak\n")).toEqual([expect.stringContaining("`columns`")]);
  expect(await warningsOf("id,name\n1,oak\n", { kind: "lines" })).toEqual([]);
  expect(await warningsOf("Smith, Jo\nSmyth, Jo\n")).toEqual([]);
});
