import { join } from "node:path";
import { beforeAll, expect } from "vitest";
import { run, scratchFolder } from "../workspace.js";
import { eventually, test } from "./pages.js";

const folder = scratchFolder();
const SCRIPT = `
import numpy, pandas
trees = pandas.DataFrame({"name": ["oak", "ash", "elm"], "x": [0.5, 3.5, 3.5], "y": [0.5, 4.5, 14.5]})
trees.to_parquet("trees.parquet", compression="zstd")
trees.to_feather("trees.arrow")
numpy.savez_compressed("trees.npz", points=trees[["x", "y"]].to_numpy(), ids=numpy.array(list(trees["name"])))
trees.to_excel("trees.xlsx", index=False)
with pandas.ExcelWriter("two.xlsx") as book:
    trees.to_excel(book, sheet_name="Three", index=False)
    trees.head(2).to_excel(book, sheet_name="Two", index=False)
`;

beforeAll(async () => {
  const { PRIMLINK_PYTHON } = process.env;
  if (!PRIMLINK_PYTHON) throw new Error("Set PRIMLINK_PYTHON to a Python with pandas, pyarrow and openpyxl.");
  await run(folder, [PRIMLINK_PYTHON, "-c", SCRIPT]);
});

test("each container opens, and loads its reader only then", async ({ open }) => {
  const { load, download, requests } = await open();
  for (const ending of ["xlsx", "parquet", "arrow", "npz"]) {
    const loaded = new Set(requests);
    await load(join(folder, `trees.${ending}`));
    expect(
      requests.filter((url) => url.endsWith(".js") && !loaded.has(url)),
      ending,
    ).not.toEqual([]);
    const { name, text } = await download("Spanning tree");
    expect([name, text]).toEqual(["trees.edges.csv", "from,to,height\noak,ash,5\nash,elm,10\n"]);
  }
});

test("a workbook of two sheets asks which", async ({ open }) => {
  const { load, field, heading } = await open();
  await load(join(folder, "two.xlsx"));
  await field("Question").getByRole("button", { name: "Two" }).click();
  await eventually(heading).toContain("of 2 items");
});
