import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { distancesOf, expectRefusal } from "../support.js";

const ALIGNMENT = "\n>one first, of three\nACGT\nACGT\n\n>two\r\nacgtac\r\nga\r\n>three\nN-RTACGT";

test("counts A, C, G and T pair by pair, in any case and wrap", async () => {
  const dataset = await read(ALIGNMENT);
  expect(dataset).toMatchObject({ kind: "fasta", labels: ["one", "two", "three"] });
  expect(distancesOf(dataset).join(" ")).toBe("0,1,0 1,0,1 0,1,0");
});

test("counts everything when told to", async () => {
  expect(distancesOf(await read(ALIGNMENT, { countAll: true })).join(" ")).toBe("0,1,3 1,0,4 3,4,0");
});

test("keeps whole titles where first words would repeat", async () => {
  expect((await read(">E. coli\nA\n>E. albertii\nC\n")).labels).toEqual(["E. coli", "E. albertii"]);
});

test("names a record of another length", async () => {
  await expectRefusal(read(">a\nACGT\n>b\nACGT\n>c\nACG\n"), "RAGGED_ROWS", '"c" on line 5 has 3 sites');
  await expectRefusal(read(">a\n>b\nACGT\n"), "RAGGED_ROWS", '"a" has 0');
});

test("names a character that is no symbol", () =>
  expectRefusal(read(">a\nACGT\n>b\nAC9T\n"), "BAD_CELL", "Line 4, column 3", '"b"', '"9"'));

test("gives unaligned records to a metric of strings", async () => {
  expect((await read(">a\nacg\nt\n>b\nMK-\n", { takes: "strings" })).items).toEqual(["ACGT", "MK-"]);
});

test("takes a column named >50 for no record", async () => {
  expect((await read(">50,<50\n1,2\n3,4\n")).kind).toBe("table");
});

test("refuses a second alignment of another length", async () => {
  await expectRefusal(read(">c\nACG\n", { like: await read(ALIGNMENT) }), "UNLIKE_INPUT", "3 values");
});

test("reads the same however the text is cut, with comments, blanks and accents", async () => {
  const text = "made by hand\n; a note\n >größe 🧬\nAC GT\tACGTAC\u00a0\n# another\n\n>two\nacgtacgtaa\n\x1a";
  for (const size of [1, 3, 7, 1000]) {
    // The head of a file is gathered, so the cuts come after some padding.
    const bytes = new TextEncoder().encode(text.replace("\n", `${" ".repeat(70_000)}\n`));
    async function* chunks() {
      yield bytes.subarray(0, 70_000);
      for (let at = 70_000; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
    }
    const { labels, items } = await read(chunks(), { kind: "fasta", skip: 1, takes: "strings" });
    expect([labels, items]).toEqual([
      ["größe", "two"],
      ["ACGTACGTAC", "ACGTACGTAA"],
    ]);
  }
});
