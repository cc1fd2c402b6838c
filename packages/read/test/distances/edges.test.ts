import { cluster } from "@primlink/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { distancesOf, expectRefusal, lines, questionFrom } from "../support.js";

test.each([
  ["no header", "a b 1\nb c 2.5\n"],
  ["a header", "x,y,z\na,b,1\nb,c,2.5\n"],
  ["both directions and the diagonal", "a\ta\t0\na\tb\t1\nb\ta\t1\nc\tb\t2.5\n"],
  ["pandas' index", ",from,to,snps\n0,a,b,1\n1,b,c,2.5\n"],
  ["pandas' stack", ",,0\na,b,1\nb,c,2.5\n"],
  ["pandas' numbered columns", "0,1,2\na,b,1\nb,c,2.5\n"],
  ["further columns", "sample1,sample2,distance,note\na,b,1,x\nb,c,2.5,y\n"],
  ["numbered items", "source,target,weight\n10,20,1\n20,5,2.5\n"],
  ["a header that calls the ends ids", "id1,id2,distance\n10,20,1\n20,5,2.5\n"],
])("detects edges with %s", async (_, text) => {
  const dataset = await read(text);
  expect(dataset.kind).toBe("edges");
  expect(distancesOf(dataset).join(" ")).toBe("0,1,Infinity 1,0,2.5 Infinity,2.5,0");
});

test.each(["0 1 0.5\n1 2 0.7\n", "a b 1\nc d 2\n"])("asks about %j", async (text) => {
  await expectRefusal(read(text), "AMBIGUOUS_INPUT", '`kind: "edges"`', '`kind: "table"`');
  expect((await read(text, { kind: "edges" })).dissimilarity.geometry.edges.from).toHaveLength(2);
});

test.each([
  "name,species,weight\nTom,cat,4\nRex,dog,9\n",
  "x,y,z\n1,2,0.5\n2,3,0.7\n",
  "a,b,c\n1,2,3\n2,3,4\n",
  "a,b,c,d\n1,2,3,4\n2,3,4,5\n",
  "x1,x2,distance,y\n1,2,3,4\n2,3,4,5\n",
  "1,2,3\n4,5,6\n",
])("takes %j for a table", async (text) => expect((await read(text)).kind).toBe("table"));

test("takes three of many columns", async () => {
  const text = "a\tb\t0.02\t7\t456\nb\tc\t0.03\t9\t400\n";
  await expectRefusal(
    read(text, { kind: "edges" }),
    "AMBIGUOUS_INPUT",
    'columns: ["1-3"]',
    'columns: ["1", "2", "4"]',
  );
  expect(distancesOf(await read(text, { kind: "edges", columns: ["1-3"] }))[1]).toEqual([0.02, 0, 0.03]);
});

test("warns of an item that is spelled in two ways", async () => {
  expect((await read("Zoë b 1\nb zoe\u0308 2\n")).warnings).toEqual([expect.stringContaining("two items")]);
});

test("joins components at Infinity", async () => {
  const { dissimilarity } = await read("a b 1\nc d 2\nb e 3\n");
  expect([...(await cluster(dissimilarity)).heights].sort()).toEqual([0, 1, 2, 3, Infinity]);
});

test("holds a long chain in memory that follows its edges", async () => {
  const { size, dissimilarity } = await read(lines(100_000, (at) => `n${at} n${at + 1} ${at}`));
  expect([size, dissimilarity.geometry.edges.from.length, dissimilarity.distance(778, 777)]).toEqual([
    100_001, 100_000, 777,
  ]);
});

test("finds each listed pair, and no other", async () => {
  const pairs = fc.array(fc.tuple(fc.nat(7), fc.nat(7)), { minLength: 1, maxLength: 30 });
  const property = fc.asyncProperty(pairs, async (listed) => {
    const length = (a, b) => Math.abs(a * a - b * b);
    const dataset = await read(listed.map(([a, b]) => `${a},${b},${length(a, b)}`).join("\n"), {
      kind: "edges",
    });
    const isListed = (a, b) =>
      a === b || listed.some(([c, d]) => (a === c && b === d) || (a === d && b === c));
    const items = dataset.labels.map(Number);
    expect(distancesOf(dataset)).toEqual(
      items.map((a) => items.map((b) => (isListed(a, b) ? length(a, b) : Infinity))),
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  ["a b 1\nb c 2\nb a 3\n", "NOT_SYMMETRIC", '"a" and "b" is 1 in line 1, but 3 in line 3'],
  ["a b 1\nb c NA\nc d 1\n", "BAD_CELL", 'Line 2, column 3: "NA"'],
  ["a b 1\nb c -2\n", "BAD_CELL", '"-2"'],
  ["a b 0.9\nb b 1\n", "BAD_CELL", "itself"],
  ["a,b,1\nb,,1\n", "BAD_CELL", "names no item"],
])("refuses %j", (text, code, part) => expectRefusal(read(text), code, part));

const allPairs = (names, rowOf) =>
  names
    .flatMap((a, i) => names.flatMap((b, j) => rowOf(a, b, Math.abs(i * i - j * j), i - j) ?? []))
    .join("\n");
const [NAMED, NUMBERED] = [
  ["p", "q", "r", "s"],
  [241, 242, 257, 300],
];
const SQUARES = "0,1,4,9 1,0,3,8 4,3,0,5 9,8,5,0";

test("reads Mash's list with no flag", async () => {
  const dataset = await read(allPairs(NAMED, (a, b, gap) => `${b}\t${a}\t${gap / 16}\t0\t${900 - gap}/1000`));
  expect(distancesOf(dataset)[0]).toEqual([0, 1 / 16, 4 / 16, 9 / 16]);
});

test.each([
  ["two unnamed numbers", allPairs(NAMED, (a, b, gap) => `${a} ${b} ${gap} ${gap + 0.5}`)],
  [
    "two distances",
    `a,b,core_dist,accessory_dist\n${allPairs(NAMED, (a, b, gap) => `${a},${b},${gap},${2 * gap}`)}`,
  ],
  [
    "a query and a reference",
    `Query,Reference,Core,Accessory\n${allPairs(NAMED, (a, b, gap, side) => (side < 0 ? `${a},${b},${gap},1` : null))}`,
  ],
  [
    "families between the ends",
    `FID1 IID1 FID2 IID2 DST Z\n${allPairs(NAMED, (a, b, gap, side) => (side < 0 ? `f${a} ${a} f${b} ${b} ${gap} 1` : null))}`,
  ],
  ["numbers for names", allPairs(NUMBERED, (a, b, gap) => `${a}\t${b}\t${gap}`)],
  ["numbers for names, and a header", `x,y,z\n${allPairs(NUMBERED, (a, b, gap) => `${a},${b},${gap}`)}`],
  ["numbers for names, and a further column", allPairs(NUMBERED, (a, b, gap) => `${a},${b},${gap},7`)],
])("asks about pairs with %s, and its first answer is right", async (_, text) => {
  const { choices } = await questionFrom(read(text));
  expect(distancesOf(await read(text, choices[0].options)).join(" ")).toBe(SQUARES);
});

test("reads a grouped number among decimal commas", async () => {
  expect(distancesOf(await read("from;to;distance\na;b;2,5\nb;c;1.070,5\n"))[1]).toEqual([2.5, 0, 1070.5]);
});

test.each([
  "name,type1,type2,hp,attack\nant,bug,rock,4,5\nbee,rock,bug,6,7\ncat,bug,bug,1,2\n",
  "smokes,drinks,age,weight\nyes,no,40,70\nno,yes,50,80\nyes,no,60,75\n",
  '"","speed","dist"\n"1",4,2\n"2",4,10\n"3",7,4\n"4",7,22\n',
])("draws no question from %j", async (text) =>
  expect(await read(text)).toMatchObject({ kind: "table", doubts: [] }),
);

const ALL = Array.from({ length: 60 }, (_, i) => Array.from({ length: i }, (_, j) => [i, j])).flat();
const listOf = (pairs, rowOf) => lines(pairs.length, (at) => rowOf(...pairs[at], at));

test.each([
  ["more numbered pairs than the sample holds", listOf(ALL, (i, j) => `${100 + i},${100 + j},${i * j + 1}`)],
  ["a few pairs of scattered ids", "24001,7312,4\n7312,919,7\n24001,919,12\n56,24001,3\n"],
  [
    "numbered pairs with further columns",
    `q,r,core,total\n${listOf(ALL, (i, j) => `${i},${j},${i / 99},9`)}`,
  ],
  [
    "pairs with a name of their own",
    `pair,p,q,core\n${listOf(ALL, (i, j) => `${i}_${j},s${i},s${j},${i / 99}`)}`,
  ],
])("offers to read %s as edges", async (_, text) => {
  const { choices } = await read(text).then(
    ({ doubts }) => doubts[0],
    (error) => error.question,
  );
  expect((await read(text, choices[0].options)).kind).toBe("edges");
});

test("asks about the 0 with which pandas names a stacked matrix", async () => {
  const text = `first,second,0\n${listOf(ALL, (i, j) => `s${i},s${j},${i + j}`)}`;
  expect((await read(text, (await questionFrom(read(text))).choices[0].options)).size).toBe(60);
});

test("finds a value that comes before its pair", async () => {
  expect(distancesOf(await read("0.5,a,b\n1.5,b,c\n"))[1]).toEqual([0.5, 0, 1.5]);
});

test.each(["pct_id", "TMscore", "cossim", "r", "match_probability", "weight"])(
  "does not take %s for a distance in silence",
  async (name) => {
    const said = await read(`a,b,${name}\np,q,0.2\nq,r,0.9\n`).then(
      ({ warnings }) => warnings[0],
      ({ message }) => message,
    );
    expect(said).toContain("`similarity: true`");
  },
);

test("asks about pairs among so many that the sample holds one item's", async () => {
  const text = `first,second,core,all\n${lines(1200, (at) => `g0.fna,g${at + 1}.fna,0.${at},1`)}`;
  expect((await read(text, (await questionFrom(read(text))).choices[0].options)).size).toBe(1201);
});

const neighbours = lines(6000, (at) => `${Math.floor(at / 3)},${(at * 613) % 2000},0.${at + 1}`);

test.each([
  ["a,b,c", neighbours],
  ["row,col,value", neighbours],
  ["doc_a,doc_b,jaccard", "17,90210,0.8\n404,77,0.91\n5,1200,0.85\n"],
])("numbered pairs under %s are not taken for points in silence", async (header, rows) => {
  const said = await read(`${header}\n${rows}`).then(
    ({ warnings }) => warnings.join(),
    ({ message }) => message,
  );
  expect(said).toContain('`kind: "edges"');
});

test.each([
  [
    "subjects with their visits",
    `a,b,c\n${lines(6000, (at) => `${Math.floor(at / 3)},${at % 3},0.${at + 1}`)}`,
  ],
  ["a lattice", `x,y,z\n${lines(1600, (at) => `${Math.floor(at / 40)},${at % 40},0.${at + 1}`)}`],
  ["marks", "exam1,exam2,score\n61,70,65.5\n48,55,51.5\n90,82,86\n"],
])("%s are no pairs", async (_, text) => {
  expect((await read(text)).warnings).toEqual([]);
});
