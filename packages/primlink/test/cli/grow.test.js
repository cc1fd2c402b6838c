import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { enterFolder, LINE, pluginSource, primlink } from "../scratch.js";

/** The same in another order, without f, and with a bridge between c and d. */
const LATER = "name,x\ne,13\nd,10\nx,6.5\nc,3\nb,1\na,0\ng,90\n";
const text = (path) => readFileSync(path, "utf8");

async function afterFirstRun(files) {
  enterFolder({ "1.csv": LINE, "2.csv": LATER, ...files });
  await primlink("1.csv --height 2,4 -o 1.json -o names.csv");
}

test("a second run says what it did, and every output has the names", async () => {
  await afterFirstRun();
  const outputs = "-o 2.json -o c.csv -o 2.changes.csv -o s.txt --address";
  const { stderr } = await primlink(`2.csv --height 2,4 --previous 1.json ${outputs}`);
  expect(stderr).toContain("Items since the previous run: 2 new, 0 changed, 1 gone. Repaired the tree");
  expect(stderr).toContain("At --height 4, cluster 1 merged from 1, 2, bridged by x.\n");
  expect(text("c.csv")).toMatch(/^label,height_2,height_4,address\ne,3,1,1.3\n.*\ng,5,4,4.5\n$/s);
  expect(text("2.changes.csv")).toContain(
    "\nheight_4,1,merged,6,1,1 2\nheight_4,4,new,1,1,\nheight_4,3,gone,0,0,\n",
  );
  expect(text("s.txt")).toMatch(
    /^Changes at --height 2: 2 new, 1 gone\n.*cluster 1 +merged +6 items +\+1 +from 1, 2/s,
  );
  expect((await primlink("2.json --height 2,4 --address")).stdout).toBe(text("c.csv"));
  expect((await primlink("2.json --height 2 --subtree d --subtree e")).stdout).toBe(
    "label,height_2\ne,3\nd,2\n",
  );
});

test("names come along in our own table, or in ReporTree's", async () => {
  await afterFirstRun({ "theirs.tsv": "sequence\tMST-2x1.0\na\tcluster_82\nd\t007\ne\t1.10\n" });
  const namesFrom = async (file) => (await primlink(`2.csv --height 2 --previous ${file}`)).stdout;
  expect(await namesFrom("names.csv")).toBe(await namesFrom("1.json"));
  expect(await namesFrom("theirs.tsv")).toMatch(/^label,height_2\ne,1.10\nd,007\nx,84\nc,cluster_82\n/);
  expect((await primlink("2.csv --height 2 --previous names.csv -o names.csv")).code).toBe(2);
});

test("alleles are digested as written, whichever codes the order of the rows deals them", async () => {
  const [header, ...rows] = ["id,p,q,r", "a,7,INF-3,9", "b,8,3,LNF", "c,7,4,5"];
  const table = (lines) => `${[header, ...lines].join("\n")}\n`;
  enterFolder({ "1.csv": table(rows), "2.csv": table(["d,LNF,LNF,5", ...rows.reverse()]) });
  await primlink("1.csv --input profiles --height 0 -o 1.json");
  const { stderr } = await primlink("2.csv --input profiles --height 0 --previous 1.json");
  expect(stderr).toContain("1 new, 0 changed, 0 gone. Grew the tree");
  expect(stderr).toMatch(/warning: In height_0, .* through the poorly called "d" \(33.3% called\)/);
});

test("a saved tree has the names of a cut that its own run did not ask for, in assign too", async () => {
  await afterFirstRun({ "new.csv": "name,x\nz,91\n" });
  await primlink("2.csv --previous 1.json -o 2.json");
  expect((await primlink("2.json --height 4")).stdout).toMatch(/\ng,4\n$/);
  expect((await primlink("assign 2.csv new.csv --tree 2.json --height 4")).stdout).toMatch(/\nz,g,1,4\n$/);
});

test("the new tree may replace the previous one, which a failed run leaves whole", async () => {
  const failing =
    pluginSource(`exporters: [defineExporter({ name: "bad", description: "", extensions: [".bad"],
    write() { throw new Error("No."); } })]`);
  await afterFirstRun({ "bad.mjs": failing });
  const [before, files] = [text("1.json"), readdirSync(".")];
  const weekly = "2.csv --height 4 --previous 1.json -o 1.json";
  expect((await primlink(`${weekly} --plugin ./bad.mjs -o x.bad`)).code).toBe(1);
  expect([text("1.json"), readdirSync(".")]).toEqual([before, files]);
  expect((await primlink(weekly)).code).toBe(0);
  expect((await primlink(weekly)).stderr).toContain(
    "0 new, 0 changed, 0 gone. Grew the tree, with nothing to measure.",
  );
});

test.each(["-O form=nested", "--format newick", "--subtree a --subtree b"])(
  "nothing else may replace it: %s",
  async (flags) => {
    await afterFirstRun();
    await primlink("1.json -o kept --format json");
    const format = flags.includes("--format") ? "" : " --format json";
    const { code, stderr } = await primlink(`2.csv --previous kept -o kept ${flags}${format}`);
    expect([code, text("kept")]).toEqual([2, text("1.json")]);
    expect(stderr).toContain("also --previous");
  },
);
