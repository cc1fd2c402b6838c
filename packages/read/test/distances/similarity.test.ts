import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { distancesOf, expectRefusal, lines, npy, questionFrom } from "../support.js";

const DISTANCES = "0,0.1,0.2,0.3 0.1,0,0.4,0.5 0.2,0.4,0,0.6 0.3,0.5,0.6,0";
const ROWS = ["1,0.9,0.8,0.7", "0.9,1,0.6,0.5", "0.8,0.6,1,0.4", "0.7,0.5,0.4,1"];
const LABELLED = lines(4, (at) => `${"abcd"[at]},${ROWS[at]}`);
const PAIRS = "a,b,0.9\na,c,0.8\na,d,0.7\nb,c,0.6\nb,d,0.5\nc,d,0.4\n";
const similar = async (source, options = {}) =>
  distancesOf(await read(source, { similarity: true, ...options })).join(" ");

test.each([
  ["a labelled square", `,a,b,c,d\n${LABELLED}`],
  ["a square with a header", `a,b,c,d\n${ROWS.join("\n")}`],
  ["a square with row labels", LABELLED],
  ["a bare square", ROWS.join("\n")],
  ["a square behind a row index", `,name,a,b,c,d\n${lines(4, (at) => `${at},${"abcd"[at]},${ROWS[at]}`)}`],
  ["an array", npy("<f8", [4, 4], Float64Array.from(ROWS.join().split(",")))],
  ["rows in JSON", `[[${ROWS.join("],[")}]]`],
  ["labels beside rows in JSON", `{"labels":["a","b","c","d"],"matrix":[[${ROWS.join("],[")}]]}`],
  ["a bare triangle with its diagonal", "1\n0.9 1\n0.8 0.6 1\n0.7 0.5 0.4 1\n"],
  ["a triangle padded with NA", ",a,b,c,d\na,1,0.9,0.8,0.7\nb,NA,1,0.6,0.5\nc,NA,NA,1,0.4\nd,NA,NA,NA,1\n"],
  ["a triangle padded with zeros", ",a,b,c,d\na,1,0,0,0\nb,0.9,1,0,0\nc,0.8,0.6,1,0\nd,0.7,0.5,0.4,1\n"],
  ["PHYLIP", `4\n${LABELLED.replaceAll(",", " ")}`],
  ["named pairs", `x,y,cosine_similarity\n${PAIRS}`],
  ["pairs with their diagonal", `a,a,1\n${PAIRS}d,d,1\n`],
  ["pairs with further numbers", `query,ref,hits,identity\n${PAIRS.replace(/,(?=0)/g, ",12,")}`],
])("asks about %s, and converts it when told", async (_, source) => {
  const { choices } = await questionFrom(read(source));
  const choice = choices.find(({ options }) => options.similarity);
  expect(distancesOf(await read(source, choice.options)).join(" ")).toBe(DISTANCES);
  expect(await similar(source)).toBe(DISTANCES);
});

test("takes 100 for the top where values pass 1, with no rounding, or the top that it is given", async () => {
  expect(await similar("a b 99.8\n")).toBe("0,0.2 0.2,0");
  expect(await similar("a b 0.5\n", { similarityTop: 100 })).toBe("0,99.5 99.5,0");
  expect(distancesOf(await read("a b 250\n", { similarityTop: 300 }))[0][1]).toBe(50);
  expect(await similar("a b -1\n")).toBe("0,2 2,0");
  await expectRefusal(read("a b 250\n", { similarity: true }), "BAD_DISTANCE", "250", "`similarityTop: 250`");
});

test.each(["a b 99.8\nb a 99.79\n", ",a,b\na,100,99.8\nb,99.79,100\n"])(
  "takes the mean of two directions in %j, and says so",
  async (text) => {
    const dataset = await read(text, { similarity: true });
    expect(distancesOf(dataset)[0][1]).toBe(0.205);
    expect(dataset.account.text).toContain(
      "100 − similarity, with the mean of the two directions for 1 pair",
    );
  },
);

test("refuses two values for one direction", () =>
  expectRefusal(read("a b 0.9\na b 0.8\n", { similarity: true }), "NOT_SYMMETRIC", "line 1", "line 2"));

test.each([
  "a b NA\na c 99\nb c NA\n",
  "3\na\nb\tNA\nc\t99\tNA\n",
  "a\nb,NA\nc,99,NA\n",
  ",a,b,c\na,100,,99\nb,,100,\nc,NA,,100\n",
])("takes a gap for no edge in %j", async (text) => {
  expect(await similar(text)).toBe("0,Infinity,1 Infinity,0,Infinity 1,Infinity,0");
});

test.each([
  "a b 99.5\nb c 80\n",
  "3\na\nb 99.5\nc 80 90\n",
  "a b 0.99\nb c 0.8\n",
  "x,y,score\na,b,0.1\nb,c,0.8\n",
])("warns of %j, unless told that it holds distances", async (text) => {
  expect((await read(text)).doubts).toMatchObject([{ choices: [{ options: { similarity: true } }] }]);
  expect((await read(text, { similarity: false })).warnings).toEqual([]);
});

test.each(["x,y,distance\na,b,0.99\nb,c,0.8\n", "a a 0\na b 90\nb c 80\n", "a b 12\nb c 80\n"])(
  "has no doubt that %j holds distances",
  async (text) => expect((await read(text)).warnings).toEqual([]),
);

test("warns of distances that were called similarities", async () => {
  const { warnings } = await read(",a,b\na,0,0.3\nb,0.3,0\n", { similarity: true });
  expect(warnings).toEqual([expect.stringContaining("`similarity: false`")]);
});

test("refuses similarities for a file that has none", () =>
  expectRefusal(read(">a\nAC\n>b\nAG\n", { similarity: true }), "BAD_OPTION", "`similarity`"));

test("reads Clustal's matrix of identities", async () => {
  const text = `#\n#  Percent Identity  Matrix\n#\n\n${lines(4, (at) => `  ${at + 1}: ${"abcd"[at]}  ${ROWS[at].replaceAll(",", "  ")}`)}`;
  expect(await similar(text)).toBe(DISTANCES);
});

test("warns of identities whose diagonal is blank", async () => {
  const text = ",a,b,c,d\na,,99.5,98,97\nb,99.5,,96,95\nc,98,96,,94\nd,97,95,94,\n";
  expect((await read(text)).warnings).toEqual([expect.stringContaining("`similarity: true`")]);
});
