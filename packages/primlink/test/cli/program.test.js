import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { enterFolder, LINE, primlink, start } from "../scratch.js";

test.each(["", "path", "assign", "plugins"])("primlink %s --help", async (command) => {
  const { code, stdout } = await primlink(`${command} --help`.trim());
  expect(code).toBe(0);
  await expect(stdout).toMatchFileSnapshot(`help/${command || "primlink"}.txt`);
});

test("--version is the package's", async () => {
  const { version } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
  expect((await primlink("--version")).stdout).toBe(`${version}\n`);
});

test("no arguments print the help as an error", async () => {
  expect(await primlink([])).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining("Usage:"),
  });
});

test("results go to standard output, and one line on the reading to standard error", async () => {
  enterFolder({ "line.csv": LINE });
  const { code, stdout, stderr } = await primlink("line.csv --k 2");
  expect([code, stdout]).toEqual([0, "label,k_2\na,1\nb,1\nc,1\nd,1\ne,1\nf,2\n"]);
  expect(stderr).toMatch(/^.*line\.csv.*\n$/);
  expect(await primlink("line.csv --k 2 --quiet")).toEqual({ code, stdout, stderr: "" });
  expect((await primlink("line.csv")).stdout).toMatch(
    /^Items +6\nMetric +euclidean\nEngine +\w+\nTime +[\d.]+ s\n/,
  );
});

test("the built command reads gzip from standard input", async () => {
  const { child, ended } = start("- --format newick");
  child.stdin.end(gzipSync("name,x\na,0\nb,1\n"));
  expect(await ended).toMatchObject({
    code: 0,
    stdout: "(a:1,b:1);\n",
    stderr: expect.stringContaining("standard input"),
  });
});

test("a metric with dependencies of its own loads between two pipes", async () => {
  const { child, ended } = start("- --metric ml:manhattan --format linkage");
  child.stdin.end("x,y\n0,0\n3,4\n");
  expect(await ended).toMatchObject({ code: 0, stdout: "0,1,7,2\n" });
});

test.each([
  ["line.csv --hieght 3", 2, "Did you mean --height?"],
  ["line.csv other.csv", 2, "too many arguments"],
  ["line.csv --threads 0", 2, "a whole number of at least 1"],
  ["line.csv --min-called 95", 2, "a share from 0 to 1"],
  ["line.csv --metric canberra", 2, "Did you mean ml:canberra?"],
  ["line.csv --engine fast", 2, "prim, kdtree, sweep, parallel"],
  ["line.csv --engine redis://:secret@example.test", 2, 'named "redis://…". Choose'],
  ["line.csv --format png", 2, 'no format named "png"'],
  ["line.csv --input tabel", 2, "table, matrix"],
  ["line.csv --metric ml:pearson", 2, "not symmetric"],
  ["- --labels -", 2, "only once"],
  ["--k 2 plugins", 2, "primlink plugins does not take --k or --height"],
  ["line.csv --metric ml:canberra --engine kdtree", 1, "kdtree engine cannot take"],
  ["absent.csv", 1, "Cannot read absent.csv: no such file or directory."],
  ["line.csv --labels absent.txt", 1, "Cannot read absent.txt"],
  [". --k 2", 1, "A folder is read only if it holds the parts of one Parquet table"],
  ["zero.csv --metric cosine", 1, 'line 3 ("nil") is all zeros'],
  ["bad.csv", 1, "oops"],
  ["square.csv --metric cosine", 2, "--metric"],
])("primlink %s exits with %i and says %s", async (command, code, message) => {
  enterFolder({
    "line.csv": LINE,
    "zero.csv": "name,x,y\none,1,2\nnil,0,0\n",
    "bad.csv": "name,x,y\na,1,2\nb,3,oops\nc,5,6\nd,7,8\n",
    "square.csv": ",a,b\na,0,1\nb,1,0\n",
  });
  const result = await primlink(command);
  expect(result).toEqual({ code, stdout: "", stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test("no message carries a control character", async () => {
  enterFolder({ "line.csv": LINE });
  for (const args of [["\x1b[2J.csv"], ["line.csv", "--k", "\x1b[2J"], ["path", "line.csv", "a", "\x9b2J"]]) {
    const { stderr } = await primlink(args);
    expect(stderr).toMatch(/\\u00(1b\[|9b)2J/);
    expect(stderr.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
  }
});

test("the flags for reading reach the reader", async () => {
  enterFolder({
    "odd.txt": "a title\n0,5|9|x\n2|1|y\n",
    "names.txt": "one\ntwo\n",
    "ids.csv": "id,x\n0,0\n3,4\n",
  });
  const newick = async (command) => (await primlink(`${command} --format newick`)).stdout;
  const odd = "odd.txt --skip 1 --no-header --delimiter | --decimal comma --columns 1";
  expect(await newick(`${odd} --label 3`)).toBe("(x:1.5,y:1.5);\n");
  expect(await newick(`${odd} --labels names.txt --start two`)).toBe("(two:1.5,one:1.5);\n");
  expect(await newick("ids.csv --no-label --columns id,x")).toBe("(1:5,2:5);\n");
});

test("0 is a value in a table under hamming, and missing in profiles", async () => {
  enterFolder({ "bits.csv": "name,p,q\na,1,0\nb,1,1\n", "calls.tsv": "FILE\tp\tq\na\t1\t0\nb\t1\t1\n" });
  expect((await primlink("bits.csv --metric hamming -f linkage")).stdout).toBe("0,1,1,2\n");
  expect((await primlink("calls.tsv --metric hamming -f linkage")).stdout).toBe("0,1,0,2\n");
  expect((await primlink("calls.tsv -f linkage")).stdout).toBe("0,1,0,2\n");
  expect((await primlink("calls.tsv -f linkage --missing LNF")).stdout).toBe("0,1,1,2\n");
  expect((await primlink("calls.tsv --option missing=1")).stderr).toContain("List them with --missing");
});

test("a saved tree can be cut again, but not clustered again", async () => {
  enterFolder({ "line.csv": LINE });
  await primlink("line.csv --output tree.json.gz");
  const again = await primlink("tree.json.gz --height 2,7");
  expect(again.stdout).toBe((await primlink("line.csv --height 2,7")).stdout);
  expect(again.stderr).toBe("Read tree.json.gz as a saved tree: 6 items.\n");
  expect((await primlink("tree.json.gz --min-called 0.9")).stderr).toContain("--min-called has no use");
  expect(await primlink("tree.json.gz --metric cosine")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("finished tree"),
  });
});

test("--subtree keeps the smallest subtree that holds the items", async () => {
  enterFolder({ "line.csv": LINE });
  expect((await primlink("line.csv --subtree c --subtree b -f newick")).stdout).toBe("((a:1,b:1):1,c:2);\n");
  expect((await primlink("line.csv --subtree c")).code).toBe(2);
});
