import { readFileSync, writeFileSync } from "node:fs";
import { beforeEach, expect, test } from "vitest";
import { enterFolder, LINE, primlink } from "../scratch.js";

const KNOWN = "name,x,group\na,0,1\nb,1,1\nc,3,\nd,10,2\ne,13,2\nf,40,\n";
beforeEach(() => void enterFolder({ "line.csv": LINE, "known.csv": KNOWN }));
const printed = async (command) => (await primlink(command)).stdout;

test("every output is of the clusters in focus, which keep their numbers", async () => {
  await primlink("line.csv --height 3 --focus e -o c.csv -o t.nwk -o e.edges.csv");
  expect(readFileSync("c.csv", "utf8")).toBe("label,height_3\nd,2\ne,2\n");
  expect(readFileSync("t.nwk", "utf8")).toBe("(d:3,e:3);\n");
  expect(readFileSync("e.edges.csv", "utf8")).toMatch(/\nd,e,3\n$/);
  expect(await printed("line.csv -k 3 --focus f --focus d")).toBe("label,k_3\nd,2\ne,2\nf,3\n");
});

test("the overview gives a focused cluster's neighbour among all the clusters", async () => {
  const rows = (await printed("line.csv --height 3 -f overview")).split("\n");
  expect(await printed("line.csv --height 3 --focus e -f overview")).toBe(`${rows[0]}\n${rows[2]}\n`);
});

test("the overview lists members, and leaves out small clusters", async () => {
  expect(await printed("line.csv --height 3 -f overview -O members -O min-members=2")).toBe(
    "cut,cluster,size,height,gap,nearest,typical,members\nheight_3,1,3,2,7,2,b,a b c\nheight_3,2,2,3,7,1,d,d e\n",
  );
});

test("the overview says that dates are vague, and counts them when asked", async () => {
  writeFileSync("dates.csv", "name,x,day\na,0,2019-05-21\nb,1,2019\nc,2,2019\nd,3,\n");
  expect((await primlink("dates.csv --columns x -k 1 -f overview")).stderr).toMatch(
    /2 of the dates.*-O overview.unknown/,
  );
  expect(await printed("dates.csv --columns x -k 1 -f overview -O unknown")).toMatch(
    /day_missing,day_vague\n.*,1,2\n$/,
  );
});

test("the summary says who is in the cluster, who is new, and how wide it is", async () => {
  await primlink("line.csv --height 2 -o t.json");
  writeFileSync("more.csv", `${LINE}g,5\n`);
  expect(await printed("more.csv --height 2 --previous t.json --focus b -f summary")).toContain(
    "At --height 2, b is in cluster 1, of 4 items\n  Members      a, b, c, g\n  New          g\n  Widest pair  5, between a and g\n",
  );
  expect(await printed("t.json --height 2 --focus b -f summary")).toContain("not known from a saved tree");
});

test("an item of noise brings only itself", async () => {
  expect(await printed("line.csv --min-size 2 --noise --focus f")).toBe("label,min_size_2_noise\nf,-1\n");
});

test("the distances are read back as the same tree", async () => {
  expect(await printed("line.csv --height 2 --focus a -f distances")).toBe(
    "label\ta\tb\tc\na\t0\t1\t3\nb\t1\t0\t2\nc\t3\t2\t0\n",
  );
  await primlink("line.csv -o all.distances.tsv -o t.json");
  expect(await printed("all.distances.tsv -f newick")).toBe(await printed("line.csv -f newick"));
  expect((await primlink("line.csv -f distances -O limit=5")).stderr).toContain("-O distances.limit=6");
  expect((await primlink("t.json -f distances")).stderr).toContain("a tree alone is not enough");
});

test.each(["known.csv", "line.csv --metadata groups.csv"])(
  "the truth in %s is no feature, and scores the cuts",
  async (input) => {
    writeFileSync("groups.csv", "name,group\na,1\nb,1\nd,2\ne,2\n");
    const summary = await printed(`${input} --truth group --height 1 -f summary`);
    expect(summary).toContain("Total height  40\n");
    expect(summary).toMatch(
      /--height 3 +precision 1.000 +recall 1.000 +F1 1.000 +the best height: 3 clusters/,
    );
    expect(summary).toMatch(/--height 1 +precision 1.000 +recall 0.500 +F1 0.667/);
  },
);
