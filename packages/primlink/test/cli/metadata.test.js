import { readFileSync } from "node:fs";
import { beforeEach, expect, test } from "vitest";
import { enterFolder, pluginSource, primlink, start } from "../scratch.js";

const ABOUT = `exporters: [defineExporter({ name: "about", description: "",
  write: (tree, options, cuts, { input, metadata }) => [JSON.stringify([input, metadata.map(({ name, texts }) => [name, ...texts])])] })]`;

beforeEach(() => {
  enterFolder({
    "trees.csv": "name,x,soil\na,0,clay\nb,1,sand\nc,3,clay\nd,10,peat\n",
    "more.tsv": "planted\ttag\n2021-03-04\tb\n2019\ta\n2020-01-02\tc\n2022-05-06\tz\n",
    "about.mjs": pluginSource(ABOUT),
  });
});

test("the clusters carry metadata only when a file is joined or it is asked for", async () => {
  expect((await primlink("trees.csv --height 2")).stdout).toBe("label,height_2\na,1\nb,1\nc,1\nd,2\n");
  expect((await primlink("trees.csv --height 2 -O metadata")).stdout).toContain(
    "label,height_2,soil\na,1,clay\n",
  );
  const { stdout, stderr } = await primlink("trees.csv --height 2 --metadata more.tsv");
  expect(stdout).toBe(
    "label,height_2,soil,planted\na,1,clay,2019\nb,1,sand,2021-03-04\nc,1,clay,2020-01-02\nd,2,peat,\n",
  );
  expect(stderr).toMatch(/by its column tag.*1 item has no row.*1 row of more.tsv has no item/s);
});

test("a plugin's exporter gets the metadata, of a subtree too", async () => {
  const { stdout } = await start(
    "trees.csv --plugin ./about.mjs -f about --metadata more.tsv --subtree b --subtree a",
  ).ended;
  expect(JSON.parse(stdout)).toEqual([
    "trees.csv",
    [
      ["soil", "clay", "sand"],
      ["planted", "2019", "2021-03-04"],
    ],
  ]);
});

test("metadata joins a saved tree", async () => {
  await primlink("trees.csv -o tree.json");
  await primlink("tree.json --height 2 --metadata more.tsv -o tree.overview.csv");
  expect(readFileSync("tree.overview.csv", "utf8")).toMatch(
    /planted_first,planted_last\n.*,2019,2021-03-04\n/,
  );
});

test.each([
  ["--color-by sand -o t.svg", 'no column "sand". It has "soil"'],
  ["--metadata-key tag", "no use without --metadata"],
  ["--metadata more.tsv --height 2 -o more.tsv -f clusters", "also an input"],
])("%s is refused", async (flags, message) => {
  expect(await primlink(`trees.csv ${flags}`)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});
