import { readFileSync } from "node:fs";
import { cluster } from "@primlink/core";
import { euclidean } from "@primlink/metric-euclidean";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as exported from "../src/index.js";
import { expectRefusal, npy, readRows } from "./support.js";

const { read, INPUT_KINDS } = exported;
const TABLE = "name,site,x,y\noak,north,1,2\nelm,north,3,4\n";

test("exports little", () => {
  expect(Object.keys(exported).sort()).toEqual([
    "INPUT_KINDS",
    "joinMetadata",
    "questionOf",
    "read",
    "readMetadata",
    "readNpy",
    "toSparseSheet",
  ]);
});

test("gives what cluster needs", async () => {
  const { items, labels, describe, metric } = await read(
    readFileSync(new URL("../../../examples/iris.csv", import.meta.url)),
  );
  expect(metric).toEqual({ name: "euclidean", options: {} });
  const tree = await cluster(items, { metric: euclidean(), labels, describe });
  expect(tree.cut({ k: 2 }).filter((id) => id === 0)).toHaveLength(50);
});

test("accounts for the reading in one line and as plain data", async () => {
  const { account } = await read(TABLE, { name: "trees.csv" });
  expect(structuredClone(account)).toEqual({
    text: "Read trees.csv as a table (comma-separated): 2 rows × 2 columns; labels: name; used: x, y; left out: site.",
    kind: "table",
    format: "comma-separated",
    size: 2,
    columns: ["name", "site", "x", "y"],
    label: "name",
    used: ["x", "y"],
    leftOut: ["site"],
    dropped: [],
  });
});

test("names an item by its line in the file", async () => {
  const { describe } = await read('Title\n\nname,x,y\n"two\nlines",1,2\n\nelm,3,4\n');
  expect([describe(0), describe(1)]).toEqual(['line 4 ("two\\nlines")', 'line 7 ("elm")']);
});

test("hands back a saved tree as text", async () => {
  const text = '{\n "format": "primlink-tree", "version": 1 }';
  expect(await read(`\ufeff${text}`)).toEqual({ kind: "tree", text });
});

test("puts the file's name before a message, and no control character in it", async () => {
  const error = await read("x,y\n1,2\n3,4\n5,\x1b[2J\u009b\u202e\n", { name: "a\x1b.csv" }).catch(
    (reason) => reason,
  );
  expect(error.message).toMatch(/^a\\u001b\.csv: Line 4/);
  expect(error.message).not.toMatch(/[\p{Cc}\u202e]/u);
  expect((await read("name,\x1b[2Jx\na,1\nb,2\n")).account.text).not.toMatch(/\p{Cc}/u);
});

test.each(["", "\n \n", "x,y\n", "# nothing here\n", "[]", "{}", "[[]]"])("finds no items in %j", (text) =>
  expectRefusal(read(text), "NO_ITEMS"),
);

test.each([
  [{ kind: "csv" }, "`kind`"],
  [{ delimiter: "::" }, "`delimiter`"],
  [{ decimal: "dot" }, "`decimal`"],
  [{ encoding: "klingon" }, "`encoding`"],
  [{ skip: -1 }, "`skip`"],
  [{ minCalled: 95 }, "`minCalled`"],
  [{ columns: [] }, "`columns`"],
  [{ countAll: true }, "`countAll`"],
  [{ missing: ["0"] }, "`missing`"],
  [{ standardize: true, takes: "tokens" }, "`standardize`"],
])("refuses the option %j", (options, flag) => expectRefusal(read(TABLE, options), "BAD_OPTION", flag));

test("codes a second table like the first", async () => {
  const like = await read("id,x,y\na,0,10\nb,2,20\nc,4,30\n", { standardize: true });
  expect(await readRows("y,extra,id,x\n40,7,d,2\n", { like })).toEqual([[0, 2]]);
  expect(await readRows("d,2,40\n", { like })).toEqual([[0, 2]]);
  expect(await readRows(npy("<f8", [1, 2], Float64Array.of(2, 40)), { like })).toEqual([[0, 2]]);
  await expectRefusal(read("id,x,z\nd,1,2\n", { like }), "UNLIKE_INPUT", "y");
  await expectRefusal(read("d,1,2,3\n", { like }), "UNLIKE_INPUT", "3 values");
  await expectRefusal(read(TABLE, { like: await read("a b 1\nb c 2\n") }), "BAD_OPTION", "distances");
});

test("answers any text with a whole dataset or a PrimlinkError", async () => {
  const cell = fc.constantFrom(
    "",
    "0",
    "0",
    "1",
    "2",
    "3",
    "1.5",
    "1,5",
    "a",
    "b",
    "c",
    "id",
    "FILE",
    "LNF",
    "-",
    "#",
    '"',
    '"a"',
    ">a",
    "NA",
  );
  const rows = fc.array(fc.array(cell, { maxLength: 4 }), { maxLength: 5 });
  const delimited = fc
    .tuple(rows, fc.constantFrom(",", "\t", " ", ";"))
    .map(([cells, mark]) => cells.map((row) => row.join(mark)).join("\n"));
  const options = fc.record(
    {
      kind: fc.constantFrom(...INPUT_KINDS),
      takes: fc.constantFrom("vectors", "tokens", "places", "strings", "records"),
      header: fc.boolean(),
      label: fc.constantFrom("1", false),
    },
    { requiredKeys: [] },
  );
  const property = fc.asyncProperty(
    fc.oneof({ arbitrary: delimited, weight: 3 }, fc.json({ maxDepth: 3 })),
    fc.oneof(fc.constant({}), options),
    async (text, given) => {
      const result = await read(text, given).catch((error) => error);
      if (result instanceof Error) {
        expect(result.name, result.stack).toBe("PrimlinkError");
        return;
      }
      const { size, items, dissimilarity, labels = [] } = result;
      expect(size).toBeGreaterThan(0);
      expect(dissimilarity?.size ?? items.rows ?? items.length).toBe(size);
      expect(labels.filter((label) => typeof label === "string")).toHaveLength(result.labels ? size : 0);
      if (dissimilarity) expect(dissimilarity.distance(0, size - 1)).toBeGreaterThanOrEqual(0);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 2000 });
});
