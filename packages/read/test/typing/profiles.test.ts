import { cluster } from "@primlink/core";
import { hamming } from "@primlink/metric-hamming";
import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { distancesOf, expectRefusal, lines, readRows } from "../support.js";

const profiles = (...rows) =>
  `FILE${rows[0].replace(/\S+/g, (_, at) => `\tlocus${at}`).replaceAll(" ", "")}\n${lines(rows.length, (at) => `s${at} ${rows[at]}`.replaceAll(" ", "\t"))}`;
const fromFirst = async (text, options?) => distancesOf(await read(text, options))[0];

test("drops the prefixes of new alleles", async () => {
  expect(await fromFirst(profiles("21", "INF-21", "*21", "INF-*21", "21.0", "INF-22"))).toEqual([
    0, 0, 0, 0, 0, 1,
  ]);
});

test.each([
  "",
  "0",
  "-",
  "?",
  "-1",
  "LNF",
  "PLNF",
  "PLOT3",
  "PLOT5",
  "LOTSC",
  "NIPH",
  "NIPHEM",
  "ALM",
  "ASM",
  "PAMA",
  "NA",
])("takes %j for missing", async (code) =>
  expect(await fromFirst(profiles("4 5 6", `4 ${code} 6`, `4 ${code} 7`))).toEqual([0, 0, 1]),
);

test("puts two profiles with different reasons for a gap at 0", async () => {
  expect(await fromFirst("a\t4\tLNF\t6\nb\t4\tASM\t6\n")).toEqual([0, 0]);
});

test("lets `missing` replace the usual codes", async () => {
  expect(await fromFirst(profiles("1 1 1 1", "0 -7 X "), { missing: ["X"] })).toEqual([0, 2]);
});

test("chains profiles through a missing allele", async () => {
  const { items, metric } = await read(profiles("1 1", "1 0", "1 2"));
  expect(await fromFirst(profiles("1 1", "1 0", "1 2"))).toEqual([0, 0, 1]);
  expect([...(await cluster(items, { metric: hamming(metric.options) })).cut({ height: 0 })]).toEqual([
    0, 0, 0,
  ]);
});

test.each([
  ["4294967295", "4294967294"],
  ["18446744073709551615", "18446744073709551614"],
  ["b026324c6904b2a9cb4b88d6d61c81d1", "b026324c6904b2a9cb4b88d6d61c81d2"],
  ["1e3", "1000"],
])("keeps %s and %s apart", async (a, b) => {
  expect(await fromFirst(profiles(a, b, a))).toEqual([0, 1, 0]);
});

test.each([
  [255, Uint8Array],
  [256, Uint16Array],
  [65_536, Uint32Array],
])("gives each of %d alleles a code of its own, in the narrowest array", async (count, Type) => {
  const { items } = await read(`FILE,locus\n${lines(count, (at) => `s${at},${7 * at + 7}`)}`);
  expect(items.data).toBeInstanceOf(Type);
  expect(new Set(items.data).add(0).size).toBe(count + 1);
});

test.each([
  ["a #Name corner", "#Name\tl1\tl2\na\t1\t2\nb\t1\t3\n"],
  ["a code", "sample,l1,l2\na,1,2\nb,LNF,3\n"],
  ["a code, and no header", "a,INF-1,2\nb,1,3\n"],
  ["hashes, and no header", `a,${"a1".repeat(16)},${"b2".repeat(16)}\nb,-,${"c3".repeat(16)}\n`],
  ["columns that are not loci", "FILE,ST,l1,ST_id,#cluster,l2\na,1,1,1,1,2\nb,2,1,2,2,3\n"],
  ["the ids last", "l1,l2,FILE\n1,2,a\n1,3,b\n"],
  ["the index that pandas adds", ",FILE,l1,l2\n0,a,1.0,2\n1,b,,3\n"],
])("recognises profiles with %s", async (_, text) => {
  const dataset = await read(text);
  expect(dataset).toMatchObject({
    kind: "profiles",
    labels: ["a", "b"],
    items: { columns: 2 },
    metric: { name: "hamming" },
  });
  expect(distancesOf(dataset)[0][1]).toBe(1);
});

test.each([
  "name,code,x\nSamoa,ASM,5\nPeru,PER,7\n",
  "FILE,x,y\na,1.5,2\nb,3,4\n",
  "id,l1,l2\na,1,0\nb,-1,2\n",
])("takes %j for a table", async (text) => expect((await read(text)).kind).toBe("table"));

test("names `kind` where it sees only hints", async () => {
  await expectRefusal(read("ST,adk,fumC\n1,4,2\n2,5,3\n"), "AMBIGUOUS_INPUT", '`kind: "profiles"`');
  await expectRefusal(read("id,l1,l2\na,1,-\nb,1,2\n"), "BAD_CELL", '`kind: "profiles"`');
  await expectRefusal(
    read("id,l1,l2\na,1,-\nb,1,2\n", { takes: "tokens" }),
    "AMBIGUOUS_INPUT",
    '`kind: "profiles"`',
  );
  expect((await read("7,1,2\n8,1,3\n", { kind: "profiles" })).labels).toEqual(["7", "8"]);
});

test("refuses a hash that a spreadsheet turned into a number", () =>
  expectRefusal(read(profiles("1 2", "1 1.84467E+19")), "BAD_CELL", "Line 3, column 3", "spreadsheet"));

test.each(["about 5", "５", "#REF!"])("refuses %j as an allele", (cell) =>
  expectRefusal(read(`FILE,p\na,5\nb,${cell}\n`), "BAD_CELL", cell),
);

test("does not let one fraction turn profiles into measurements", () =>
  expectRefusal(read(profiles("1 2 3", "1 2.5 3")), "BAD_CELL", '"2.5" is not an allele'));

test("refuses to measure alleles as quantities", () =>
  expectRefusal(
    read(profiles("1 2", "1 3"), { takes: "vectors" }),
    "BAD_OPTION",
    "hamming",
    '`kind: "table"`',
  ));

test("codes a second file like the first, and leaves the first alone", async () => {
  const like = await read("FILE,p,q\na,10,20\nb,11,21\n");
  for (const allele of [12, 13]) {
    expect(await readRows(`id,q,r,p\nc,INF-21,5,${allele}\n`, { like })).toEqual([[3, 2]]);
  }
});
