import { cluster, defineCut } from "@primlink/core";
import { euclidean } from "@primlink/metric-euclidean";
import { expect, test } from "vitest";
import { rows } from "../src/index.js";
import { textOf, write } from "./write.js";

const CSV = `id,x,score,seen,note
a,0,,2024-03-01,p
b,10,5,2024-01-05,q
c,1,7,2023-12-31,r
d,2,7,2024-04-01,s
e,11,9,,t
f,30,,,u
`;
const idsOf = (text) =>
  text
    .split("\n")
    .slice(1, -1)
    .map((line) => line[0])
    .join("");

const odd = defineCut({
  name: "odd",
  description: "Every second item is noise",
  create: () => ({ divide: ({ order }) => ({ clusters: order.map((_, item) => (item % 2 ? -1 : 0)) }) }),
});

test.each([
  ["first", "abf"],
  ["last", "def"],
  ["typical", "bcf"],
  ["max:score", "cef"],
  ["min:score", "bcf"],
  ["max:seen", "bdf"],
  ["min:Seen", "bcf"],
])("%s keeps %s", async (keep, ids) => {
  const { text, remarks } = await write(CSV, { keep });
  expect(idsOf(text)).toBe(ids);
  expect(text.split("\n")[0]).toBe("id,x,score,seen,note");
  expect(remarks).toEqual(["Kept 3 of 6 rows."]);
});

test("every row of noise is kept, and only the first cut counts", async () => {
  const cuts = [odd(), { k: 1 }];
  expect(idsOf(await textOf(CSV, { keep: "last" }, { cuts }))).toBe("bdef");
});

test("all adds a column per cut, in which noise is -1", async () => {
  const cuts = [odd(), { k: 1 }];
  expect(await textOf("id,x\na,0\nb,5\nc,1\n", {}, { cuts })).toBe(
    "id,x,odd,k_1\na,0,1,1\nb,5,-1,1\nc,1,1,1\n",
  );
});

test("a column that the input has already is not overwritten", async () => {
  const late = `${'{"x":0}\n'.repeat(1200)}{"x":0,"height_1":"mine"}\n`;
  const { text, remarks } = await write(late);
  expect(text.split("\n").at(-2)).toBe('{"x":0,"height_1":"mine","height_1_2":1}');
  expect(remarks[0]).toBe('The input has a column "height_1" already, so the clusters are in "height_1_2".');
});

test("a sample that was dropped stays, with no cluster", async () => {
  const profiles = "FILE\tl1\tl2\na\t1\t2\nb\tLNF\tLNF\nc\t1\t2\n";
  const reading = { columns: undefined, minCalled: 0.9 };
  expect(await textOf(profiles, {}, { reading })).toBe(
    "FILE\tl1\tl2\theight_1\na\t1\t2\t1\nb\tLNF\tLNF\t\nc\t1\t2\t1\n",
  );
  expect(await textOf(profiles, { keep: "last" }, { reading })).toBe("FILE\tl1\tl2\nb\tLNF\tLNF\nc\t1\t2\n");
});

test("a tree of some items writes only their rows", async () => {
  const { text, remarks } = await write(CSV, {}, { items: [1, 4, 5] });
  expect(text).toBe("id,x,score,seen,note,height_1\nb,10,5,2024-01-05,q,1\ne,11,9,,t,1\nf,30,,,u,2\n");
  expect(remarks).toEqual(["Kept 3 of 6 rows."]);
});

test("what cannot be done is refused with the reason", async () => {
  expect(() => rows({ keep: "best" })).toThrow(
    /must be all, first, last, typical, max:COLUMN or min:COLUMN, not "best"/,
  );
  await expect(write(CSV, { keep: "max:note" })).rejects.toThrow(/"note" holds text, such as "p"/);
  await expect(write(CSV, { keep: "max:nothing" })).rejects.toThrow(/no column "nothing"/);
  await expect(write(CSV, {}, { cuts: [] })).rejects.toThrow(/need a cut/);
  const tree = await cluster([1, 2], { metric: euclidean() });
  const chunks = rows().write(tree, [{ k: 1 }]);
  await expect(chunks[Symbol.asyncIterator]().next()).rejects.toMatchObject({ code: "NO_ROWS" });
});
