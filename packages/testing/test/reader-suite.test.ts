import { expect, test } from "vitest";
import { readerSuite } from "../src/index.js";
import { failures } from "./failures.js";

/** A line "#bars", and then cells between bars. */
const bars = {
  name: "bars",
  recognizes: (head) => new TextDecoder().decode(head).startsWith("#bars"),
  async open(file) {
    const lines = [];
    for await (const batch of file.lines()) lines.push(...batch);
    return { format: "bars", batches: [{ rows: lines.slice(1).map((line) => line.split("|")) }] };
  },
};
const files = [
  {
    contents: "#bars\nalder|1\nbeech|2\ncedar|3\n",
    rows: [
      ["alder", "1"],
      ["beech", "2"],
      ["cedar", "3"],
    ],
  },
];

const words = {
  name: "words",
  weigh: ({ names }) => (names[0] === "word" ? { strength: "sure", reason: "It has words." } : undefined),
  async read(table) {
    const items = [];
    for await (const rows of table.rows) items.push(...rows.map((row) => row.text(0)));
    return { items };
  },
};
const tables = [{ names: ["word"], rows: [["oak"], ["elm"]] }];

test("a sound container and a sound interpretation pass", async () => {
  expect([await failures(readerSuite(bars, files)), await failures(readerSuite(words, tables))]).toEqual([
    "",
    "",
  ]);
});

function* reusing() {
  const rows = [["alder", "1"]];
  yield { rows };
  rows[0] = ["beech", "2"];
}
async function firstPieceOnly(file) {
  for await (const lines of file.lines()) return bars.open({ lines: () => [lines] });
}

test.each([
  [{ recognizes: () => false }, /recognizes its files/],
  [{ recognizes: () => true }, /leaves other files alone/],
  [{ open: () => ({ format: "", batches: [{ rows: [["alder"]] }] }) }, /right names and rows/],
  [{ open: async (file) => ({ ...(await bars.open(file)), size: 9 }) }, /right names and rows/],
  [
    { open: () => ({ format: "", batches: [{ length: 2, columns: [[1, 2], [3]] }] }) },
    /however the bytes arrive/,
  ],
  [{ open: () => ({ format: "", batches: reusing() }) }, /however the bytes arrive/],
  [{ open: firstPieceOnly }, /^the bars reader gives the same however the bytes arrive/],
])("a container with fault %# fails", async (fault, claim) => {
  expect(await failures(readerSuite({ ...bars, ...fault }, files))).toMatch(claim);
});

test("a format that marks its end must notice a file that is cut short", async () => {
  expect(await failures(readerSuite(bars, files, { marksItsEnd: true }))).toMatch(/^[^\n]*cut short$/);
});

test.each([
  [{ weigh: () => undefined }, /gives evidence/],
  [{ weigh: () => ({ strength: "possible", reason: "Who knows?" }) }, /ordinary table/],
  [{ read: ({ sample }) => ({ items: sample.map((row) => row.text(0)) }) }, /reads all the rows/],
  [{ read: () => ({ items: ["oak"], labels: [] }) }, /reads all the rows/],
])("an interpretation with fault %# fails", async (fault, claim) => {
  expect(await failures(readerSuite({ ...words, ...fault }, tables))).toMatch(claim);
});
