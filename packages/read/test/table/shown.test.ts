import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { expectRefusal, lines } from "../support.js";

const TABLE = "id,Lat,lon,kind\na,10,20,x\nb,11,21,x\nc,12,23,y\n";
const columnsOf = async (text, options) =>
  (await read(text, { keepMetadata: true, ...options })).metadata.map(
    ({ name, isFeature }) => name + (isFeature ? "*" : ""),
  );

test.each([undefined, "places", "tokens"])(
  "gathers what is shown, where the metric takes %s",
  async (takes) => {
    const columns = ["Lat", "lon"];
    expect(await columnsOf(TABLE, { takes, columns, show: ["lat", "elsewhere"] })).toEqual(["Lat*", "kind"]);
    expect(await columnsOf(TABLE, { takes, columns, show: "all" })).toEqual(["Lat*", "lon*", "kind"]);
  },
);

test("shows a few loci, but of many only those that are named", async () => {
  const profiles = (loci) =>
    `FILE,${Array.from({ length: loci }, (_, at) => `g${at}`)}\n${lines(3, (at) => `s${at},${Array(loci).fill(at + 1)}`)}`;
  expect(await columnsOf(profiles(2), { show: "all" })).toEqual(["g0*", "g1*"]);
  expect(await columnsOf(profiles(200), { show: "all" })).toEqual([]);
  expect(await columnsOf(profiles(200), { show: ["G7"] })).toEqual(["g7*"]);
});

test.each([
  ["x,group\n1.5,1\n2.5,\n4,2\n", {}, ["x"], undefined],
  ["group,x\n1,1.5\n,2.5\n2,4\n", { columns: ["1-"] }, ["x"], undefined],
  [
    "x,kind,group\n1.5,a,1\n2.5,a,\n4,b,2\n",
    { takes: "records", fields: () => undefined },
    ["x", "kind"],
    undefined,
  ],
  ["group,sample,p,q\n1,a,1,2\n,b,1,3\n2,c,2,3\n", { kind: "profiles" }, ["p", "q"], "sample"],
])("keeps the truth of %j apart", async (text, options, used, label) => {
  const { account, metadata } = await read(text, { truth: "Group", ...options });
  expect([account.used, account.label]).toEqual([used, label]);
  expect(metadata).toMatchObject([{ name: "group", texts: ["1", "", "2"] }]);
});

test("finds a truth that first appears late, and ignores one that never does", async () => {
  const text = lines(1500, (at) => JSON.stringify({ x: at / 7, ...(at === 1400 && { group: "g" }) }));
  expect((await read(text, { truth: "group" })).metadata[0].texts[1400]).toBe("g");
  expect((await read(text, { truth: "other" })).metadata).toEqual([]);
});

test("refuses a metric that names the truth", () => {
  const fields = () => [{ column: "kind", as: "cell" }];
  return expectRefusal(
    read(TABLE, { takes: "records", fields, truth: "kind" }),
    "BAD_OPTION",
    '"kind"',
    "`truth`",
  );
});

test("lists the columns that only a metric of records would measure", async () => {
  expect((await read(TABLE)).unmeasured).toEqual(["kind"]);
  expect((await read("x,kind\n1,a\n2,a\n4,b\n")).unmeasured).toEqual(["kind"]);
  expect((await read("tree,x\noak,1\nelm,2\n")).unmeasured).toEqual([]);
});
