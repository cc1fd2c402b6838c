import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { distancesOf, expectRefusal, lines, questionFrom } from "../support.js";

const LOCI = Array.from({ length: 24 }, (_, at) => `lx${1000 + at}`);
/** The second sample differs from the first at one locus, and the third at three. */
const alleleOf = (sample, locus) => ((7 * locus) % 40) + 1 + (locus < [0, 1, 3][sample] ? 100 * sample : 0);

function table({ before = {}, after = {}, cellOf = alleleOf } = {}) {
  const notes = (columns, sample) => Object.values(columns).map((cells) => cells.split("|")[sample]);
  const rowOf = (sample) => [
    "abc"[sample],
    ...notes(before, sample),
    ...LOCI.map((_, locus) => cellOf(sample, locus)),
    ...notes(after, sample),
  ];
  return `${["sample", ...Object.keys(before), ...LOCI, ...Object.keys(after)].join("\t")}\n${lines(3, (sample) => rowOf(sample).join("\t"))}`;
}
const profiles = (text, options = {}) => read(text, { kind: "profiles", minCalled: 0, ...options });

test.each([
  ["isolate", "kelp|moss|fern"],
  ["aliases", "K 12|M-7|"],
  ["Collection Year", "2018|2019|2020"],
  ["received", "2021-11-21|2021-11-22|2022-01-01"],
  ["ST (MLST)", "11|12|13"],
  ["cgST", "1|2|3"],
  ["clonal_complex", "CC11|CC11|CC4"],
  ["Complex Type", "5|6|7"],
  ["HC5", "5|6|7"],
  ["HC1100 (cgST Cplx)", "5|6|7"],
  ["Perc. Good Targets", "99|100|98"],
  ["lat", "48.1|52.5|1.5"],
])("leaves out the column %j, and lists it", async (name, cells) => {
  for (const side of ["before", "after"]) {
    const dataset = await profiles(table({ [side]: { [name]: cells } }), { keepMetadata: true });
    expect([distancesOf(dataset)[0], dataset.account.leftOut, dataset.warnings]).toEqual([
      [0, 1, 3],
      [name],
      [],
    ]);
    expect(dataset.metadata).toMatchObject([{ name, texts: cells.split("|") }]);
  }
});

test.each([
  ["ward", "4|5|6"],
  ["y2", "2018|2019|2020"],
])("warns of the column %j, and drops it when told", async (name, cells) => {
  const text = table({ after: { [name]: cells } });
  const { doubts, warnings } = await profiles(text);
  expect(warnings).toEqual([expect.stringContaining(`\`exclude: ["${name}"]\``)]);
  expect(distancesOf(await profiles(text, doubts[0].choices[0].options))[0]).toEqual([0, 1, 3]);
});

test.each(["2-3", "lx1000:lx1001", "lx1000-LX1001"])("drops the range %s", async (range) => {
  expect((await profiles(table(), { exclude: [range] })).account.leftOut).toEqual(["lx1000", "lx1001"]);
});

test("refuses to drop a column that is not there", () =>
  expectRefusal(profiles(table(), { exclude: ["ward"] }), "BAD_OPTION", "`exclude`", '"ward"'));

const withGap = (gap) =>
  table({ cellOf: (sample, locus) => (sample === 1 && locus === 9 ? gap : alleleOf(sample, locus)) });

test.each(["N", "_", "? (not found)", "? (failed)", "", "X", "not found"])(
  "asks about profiles with %j, which is no call",
  async (gap) => {
    const { choices } = await questionFrom(read(withGap(gap)));
    expect(distancesOf(await read(withGap(gap), choices[0].options))[0]).toEqual([0, 1, 3]);
  },
);

test("says which unknown word it took for no call", async () => {
  expect((await profiles(withGap("X"))).warnings).toEqual([expect.stringContaining('"X" in line 3')]);
});

test.each([undefined, "tokens"])(
  "warns of profiles that have only numbers, for a metric of %s",
  async (takes) => {
    expect(await read(withGap(0), { takes })).toMatchObject({
      kind: "table",
      warnings: [expect.stringContaining('`kind: "profiles"`')],
    });
  },
);

test.each([
  ["sparse counts", (sample, locus) => (locus % 8 === sample ? 3 * locus + 1 : 0)],
  ["scores", (sample, locus) => 1 + ((locus + +(locus === sample)) % 5)],
  ["bits", (sample, locus) => +(locus !== sample)],
])("does not take %s for profiles", async (_, cellOf) =>
  expect((await read(table({ cellOf }))).warnings).toEqual([]),
);

test("reads what the program mlst writes", async () => {
  const text =
    "a.fa\tecoli\t11\tadk(1)\tfumC(2)\tgyrB(3)\nb.fa\tecoli\t-\tadk(~1)\tfumC(5?)\tgyrB(-)\nc.fa\tecoli\t12\tadk(2)\tfumC(2,7)\tgyrB(4)\n";
  expect(distancesOf(await read(text))[0]).toEqual([0, 1, 2]);
});

test("takes a corner in another case for profiles only if the rest looks like them", async () => {
  expect((await read("file,LA,LB,LC,LD\na,1,2,1003,4\nb,1,2,1003,5\n")).kind).toBe("profiles");
  expect(await read("file,width,height,depth,pages\na,640,480,3,1\nb,640,480,3,2\n")).toMatchObject({
    kind: "table",
    warnings: [],
  });
});

test("tells each sample's alleles and share of calls, whatever the order of the rows", async () => {
  const rows = ["a,10,INF-7", "b,11,LNF", "c,abcdef12,7"];
  const { provenance } = await read(`FILE,p,q\n${rows.toReversed().join("\n")}`);
  expect([2, 1, 0].map((item) => [provenance.contentOf(item), provenance.calledShare(item)])).toEqual([
    [["10", "7"], 1],
    [["11", ""], 0.5],
    [["abcdef12", "7"], 1],
  ]);
});

test("keeps what it tells of the samples in step when some are dropped", async () => {
  const options = { minCalled: 0.9, keepMetadata: true };
  const { provenance, metadata } = await read("FILE,country,p,q\na,Peru,1,0\nb,Chad,2,3\n", options);
  expect([provenance.contentOf(0), provenance.calledShare(0), metadata[0].texts]).toEqual([
    ["2", "3"],
    1,
    ["Chad"],
  ]);
});

test("takes a mark with no digit for no call", async () => {
  const dataset = await profiles(withGap("--"));
  expect([distancesOf(dataset)[0], dataset.warnings.length]).toEqual([[0, 1, 3], 1]);
});

test.each([
  ["last", "adk,fumC,icd,sample\n1,2,3,a\n4,2,3,b\n"],
  ["behind a percentage", "Perc. Good Targets,Sample ID,adk,fumC,icd\n99.5,a,1,2,3\n98.1,b,4,2,3\n"],
])("finds ids that come %s", async (_, text) => {
  const { labels, account } = await profiles(text);
  expect([labels, account.used]).toEqual([
    ["a", "b"],
    ["adk", "fumC", "icd"],
  ]);
});

test("doubts a column beside the seven genes of MLST", async () => {
  const text = "id,PLZ,adk,fumC,gyrB,icd,mdh,purA,recA\na,80331,1,2,3,4,5,6,7\nb,10115,1,2,3,4,5,6,8\n";
  expect((await profiles(text)).warnings).toEqual([expect.stringContaining('`exclude: ["PLZ"]`')]);
});

test("refuses a locus that a spreadsheet changed throughout", () =>
  expectRefusal(
    profiles(table({ cellOf: (sample, locus) => (locus === 0 ? `${sample + 1}.5E+01` : 7) })),
    "BAD_CELL",
    "lx1000",
  ));

test("passes over a first column that repeats, for the ids", async () => {
  expect((await profiles("cc,isolate,adk,icd\nCC1,a,1,2\nCC1,b,1,3\n")).labels).toEqual(["a", "b"]);
});

test("warns of a row of totals", async () => {
  const { warnings } = await profiles("id,adk,icd\na,1,2\nb,1,3\nTotal,2,5\n");
  expect(warnings).toEqual([expect.stringContaining('"Total" in line 4')]);
});
