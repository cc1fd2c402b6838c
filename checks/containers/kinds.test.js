import { openAsBlob, readdirSync } from "node:fs";
import { join } from "node:path";
import { isMatrix, read, toArray } from "primlink";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../workspace.js";
import { writeFiles } from "./python.js";

/** Each table that write_kinds.py writes: what it must be read as, and with which options. */
const KINDS = {
  measurements: ["table"],
  vectors: ["table"],
  matrix: ["matrix"],
  pairs: ["edges"],
  profiles: ["profiles", { kind: "profiles" }],
  calls: ["profiles"],
  places: ["table", { takes: "places" }],
  records: ["table", { takes: "records", fields: () => [] }],
};

const folder = scratchFolder();
await writeFiles("write_kinds.py", folder);

describe.each(Object.keys(KINDS))("%s", (table) => {
  const [kind, given] = KINDS[table];
  const files = readdirSync(folder).filter((file) => file.startsWith(`${table}.`) && !file.endsWith(".csv"));

  async function contentsOf(name) {
    // An array has no header to repeat its labels, so only the user can say that it holds distances.
    const options = name === "matrix.npz" ? { kind } : given;
    const { items, dissimilarity, labels, ...dataset } = await read(await openAsBlob(join(folder, name)), {
      ...options,
      name,
    });
    const distances = () => labels.map((_, i) => labels.map((_, j) => dissimilarity.distance(i, j)));
    const values = items && isMatrix(items) ? toArray(items).map((row) => [...row]) : (items ?? distances());
    return { kind: dataset.kind, labels, values, warnings: dataset.warnings.length };
  }

  test("in text are read as what they are, with the ids as written", async () => {
    const inText = await contentsOf(`${table}.csv`);
    expect([inText.kind, inText.values.length]).toEqual([kind, 40]);
    expect(inText.labels).toContain("0007");
    expect(files.length).toBeGreaterThan(12);
  });

  test.each(files)("in %s are the same", async (file) => {
    expect(await contentsOf(file)).toEqual(await contentsOf(`${table}.csv`));
  });
});
