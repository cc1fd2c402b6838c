import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { analyse } from "../../src/index.js";
import { enterFolder, pluginSource, primlink, start } from "../scratch.js";

const SITES = 'name,x,note\r\n=a,0.0,"p, q"\r\nb,1,\r\nc,10,r\r\n';
const FIRST = 'name,x,note\r\n=a,0.0,"p, q"\r\nc,10,r\r\n';
const contents = (name) => readFileSync(name, "utf8");

test("--keep writes rows in the kind of file that each ending names, and says how many", async () => {
  enterFolder({ "sites.csv": SITES });
  const outputs = "-o a.csv.gz -o a.tsv -o a.ndjson -o a.parquet -o a.overview.csv -o a.txt";
  const { code, stderr } = await primlink(`sites.csv --height 1 --keep first ${outputs}`);
  expect([code, stderr.match(/^Kept.*/gm)]).toEqual([0, ["Kept 2 of 3 rows."]]);
  expect(gunzipSync(readFileSync("a.csv.gz")).toString()).toBe(FIRST);
  expect(contents("a.tsv")).toBe("name\tx\tnote\n=a\t0.0\tp, q\nc\t10\tr\n");
  expect(contents("a.ndjson")).toBe('{"name":"=a","x":0,"note":"p, q"}\n{"name":"c","x":10,"note":"r"}\n');
  expect((await primlink("a.parquet --k 1 --keep all -O as=jsonl")).stdout).toBe(
    contents("a.ndjson").replaceAll("}", ',"k_1":1}'),
  );
  expect(contents("a.overview.csv")).toMatch(/^cut,cluster/);
  expect(contents("a.txt")).not.toContain("p, q");
});

test("without --keep, .csv is the clusters and .jsonl is all rows", async () => {
  enterFolder({ "sites.csv": SITES });
  await primlink("sites.csv --height 1 -o a.csv -o a.jsonl");
  expect(contents("a.csv")).toMatch(/^label,height_1\n/);
  expect(contents("a.jsonl").split("\n")[1]).toBe('{"name":"b","x":1,"note":"","height_1":1}');
  await primlink("sites.csv --height 1 --format rows -o b.csv");
  expect(contents("b.csv")).toMatch(/^name,x,note,height_1\r\n/);
});

test("lines go back to a .txt", async () => {
  enterFolder({ "words.txt": "colour\ncolor\ngrey\n" });
  await primlink("words.txt -m levenshtein --height 1 --keep last -o unique.txt");
  expect(contents("unique.txt")).toBe("color\ngrey\n");
});

test("max takes a measured column, or a joined one; --focus and --subtree choose rows", async () => {
  enterFolder({ "sites.csv": SITES, "about.csv": "name,score\n=a,1\nb,2\nc,3\n" });
  const rows = async (flags) =>
    (await primlink(`sites.csv --height 1 ${flags}`)).stdout.split("\r\n").slice(1, -1);
  expect(await rows("--keep max:x")).toEqual(["b,1,", "c,10,r"]);
  expect(await rows("--keep max:score --metadata about.csv")).toEqual(["b,1,", "c,10,r"]);
  expect(await rows("--keep all --focus c")).toEqual(["c,10,r,2"]);
  expect(await rows("--keep last --subtree b --subtree =a")).toEqual(["b,1,"]);
});

test("a pipe is kept in a temporary file, which does not outlast the run", async () => {
  enterFolder();
  mkdirSync("spool");
  const run = (TMPDIR) => {
    const { child, ended } = start("- --height 1 --keep first", { env: { ...process.env, TMPDIR } });
    child.stdin.on("error", () => {}).end(SITES);
    return ended;
  };
  expect((await run("spool")).stdout).toBe(FIRST);
  expect(readdirSync("spool").filter((name) => name.startsWith("primlink"))).toEqual([]);
  expect((await run("nowhere")).stderr).toMatch(
    /Cannot write a copy of standard input in nowhere \(set TMPDIR/,
  );
});

test("a file that changes during the run is refused, and nothing is written", async () => {
  const engine = `defineEngine({ name: "meddler", description: "", create: () => ({ ...prim, name: "meddler",
    run: (...given) => (globalThis.meddle(), prim.run(...given)) }) })`;
  enterFolder({ "sites.csv": SITES, "acme.mjs": pluginSource(`engines: [${engine}]`) });
  globalThis.meddle = () => appendFileSync("sites.csv", "d,5,\r\n");
  const { code, stderr } = await primlink(
    "sites.csv --height 1 --keep first -o a.csv --plugin ./acme.mjs --engine meddler",
  );
  delete globalThis.meddle;
  expect([code, existsSync("a.csv")]).toEqual([1, false]);
  expect(stderr).toMatch(/sites.csv has changed since it was first read/);
});

test.each([
  ["matrix.csv --k 1 --keep first", /matrix.csv holds distances, so there are no rows/],
  ["tree.json --k 1 -o a.jsonl", /a finished tree, so there are no rows/],
  ["sites.csv --keep first", /needs? a cut/],
  ["sites.csv --k 1 --keep best", /--keep must be all, first/],
  ["sites.csv --k 1 --keep max:size", /no column "size"/],
  ["sites.csv --k 1 --keep first -o a.json", /--keep needs an output for the rows/],
  ["sites.csv --k 1 --keep first -o sites.csv", /also an input/],
])("%s is refused", async (command, message) => {
  enterFolder({ "sites.csv": SITES, "matrix.csv": ",a,b\na,0,1\nb,1,0\n" });
  await primlink("sites.csv -o tree.json");
  const { code, stderr } = await primlink(command);
  expect([code > 0, stderr]).toEqual([true, expect.stringMatching(message)]);
});

test("in the library, keep is the format's option", async () => {
  const result = await analyse(SITES, { cuts: [{ height: 1 }] });
  expect(await text(result.write("rows", { keep: "first" }))).toBe(FIRST);
  expect(await text(result.write({ name: "rows", keep: "min:x" }))).toBe(FIRST);
  expect(result.remarks.at(-1)).toMatchObject({ code: "ROWS_KEPT", text: "Kept 2 of 3 rows." });
});

test("items that went to their own metric have rows too", async () => {
  const rowsOf = async (items, metric) =>
    text((await analyse(items, { metric, cuts: [{ height: 1 }] })).write("rows", { keep: "last" }));
  expect(await rowsOf([{ n: 1, m: { a: 1 } }, { n: 2 }, { n: 9 }], (a, b) => Math.abs(a.n - b.n))).toBe(
    '{"n":2}\n{"n":9}\n',
  );
  expect(await rowsOf(["a", "b", "long"], (a, b) => Math.abs(a.length - b.length))).toBe(
    '{"text":"b"}\n{"text":"long"}\n',
  );
  expect(await rowsOf([1, 2, 9], (a, b) => Math.abs(a - b))).toBe('{"column_1":2}\n{"column_1":9}\n');
});
