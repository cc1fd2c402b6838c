import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { enterFolder, LINE, pointsAt, primlink } from "../scratch.js";

describe("primlink path", () => {
  test("gives the join height and the chain of edges, from a table or a saved tree", async () => {
    enterFolder({ "in.csv": LINE });
    await primlink("in.csv -o tree.json");
    const chain = "e and b join at height 7, through 3 edges.\n  e  d  3\n  d  c  7  <- longest\n  c  b  2\n";
    expect((await primlink("path in.csv e b")).stdout).toBe(chain);
    expect((await primlink("path tree.json #5 b")).stdout).toBe(chain);
  });

  test("shows no chain between parts of an edge list that are not linked", async () => {
    enterFolder({ "in.txt": "a b 1\nc d 2\n" });
    expect((await primlink("path in.txt a d --input edges")).stdout).toBe(
      "a and d join at height Infinity: no chain of finite distances links them.\n",
    );
  });

  test("takes numbers where there are no labels", async () => {
    enterFolder({ "in.json": "[[0, 0], [3, 4], [9, 9]]" });
    expect((await primlink("path in.json 1 2")).stdout).toContain("1 and 2 join at height 5");
  });

  test.each([
    ["z", 'No item has the label "z"'],
    ["#4", 'No item has the label "#4"'],
    ["2", 'No item has the label "2"'],
    ["a", 'such as "#1" or "#3"'],
  ])("refuses the label %s", async (label, message) => {
    enterFolder({ "in.csv": "name,x\na,0\nb,1\na,3\n" });
    expect(await primlink(`path in.csv b ${label}`)).toEqual({
      code: 1,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
});

describe("primlink assign", () => {
  const files = { "in.csv": LINE, "new.csv": "name,x\nnear,14\n=far,25\n" };
  const table = "label,nearest,distance,height_3,k_2\nnear,e,1,2,1\n'=far,e,12,-1,1\n";

  test("gives the nearest item, the distance, and the cluster or none", async () => {
    enterFolder(files);
    expect((await primlink("assign in.csv new.csv --height 3 --k 2")).stdout).toBe(table);
    expect((await primlink("assign in.csv new.csv --no-guard")).stdout).toBe(
      "label,nearest,distance\nnear,e,1\n=far,e,12\n",
    );
  });

  test("can use a saved tree, if it is the tree of those items", async () => {
    enterFolder({ ...files, "other.csv": LINE.replace("40", "41") });
    await primlink("in.csv -o tree.json");
    await primlink("assign in.csv new.csv --tree tree.json --height 3 --k 2 -o out.csv");
    expect(readFileSync("out.csv", "utf8")).toBe(table);
    expect(await primlink("assign other.csv new.csv --tree tree.json")).toMatchObject({
      code: 1,
      stdout: "",
    });
    expect((await primlink("assign tree.json new.csv")).stderr).toContain("goes after --tree");
    expect((await primlink("assign in.csv new.csv --tree other.csv")).stderr).toContain(
      "other.csv is not a tree",
    );
  });

  test("gives a cluster and a probability, or noise, from a saved tree too", async () => {
    enterFolder({
      "in.csv": pointsAt([0, 1, 2, 3, 20, 21, 22, 23, 60]),
      "new.csv": "name,x\nu,7\nv,21\nw,-90\n",
    });
    await primlink("in.csv --min-samples 3 -o tree.json");
    for (const saved of ["", " --tree tree.json"]) {
      expect((await primlink(`assign in.csv new.csv --cut hdbscan --min-size 3${saved}`)).stdout).toBe(
        "label,nearest,distance,hdbscan_min_size_3,probability\nu,p3,4,1,0.4\nv,p5,0,2,1\nw,p0,90,-1,0\n",
      );
    }
    const { stderr } = await primlink("assign in.csv new.csv --tree tree.json --min-samples 4");
    expect(stderr).toContain("built with --min-samples 3");
  });

  test("codes the alleles of both files alike", async () => {
    enterFolder({
      "in.tsv": "FILE\tp\tq\tr\na\t1\t1\t1\nb\t7\t8\t9\n",
      "new.tsv": "FILE\tp\tq\tr\nc\tINF-7\tLNF\t5\n",
    });
    expect((await primlink("assign in.tsv new.tsv --height 1")).stdout).toContain("\nc,b,1,2\n");
  });

  test("names a bad new item by its file and line", async () => {
    enterFolder({ "in.csv": "name,x,y\na,1,0\nb,0,1\n", "new.csv": "name,x,y\nnil,0,0\n" });
    expect((await primlink("assign in.csv new.csv -m cosine")).stderr).toContain('line 2 ("nil") of new.csv');
  });
});

test("primlink plugins lists the parts with their options", async () => {
  const { stdout } = await primlink("plugins");
  for (const name of [
    "euclidean",
    "haversine",
    "ml:manhattan",
    "prim",
    "kdtree",
    "sweep",
    "summary",
    "linkage",
  ]) {
    expect(stdout).toMatch(new RegExp(`^ {4}${name} +\\S`, "m"));
  }
  expect(stdout).toMatch(/layout=vertical\|horizontal\|radial/);
  expect(stdout).toMatch(/max-leaves=<number>/);
});
