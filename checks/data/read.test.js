import { execFileSync } from "node:child_process";
import { createReadStream, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { read } from "@primlink/read";
import { hamming } from "primlink";
import { expect, test } from "vitest";
import { dataFile, scratchFile } from "./command.js";

const readData = (name, options) => read(createReadStream(dataFile(name)), options);

/** The lower triangle of a dataset's distances, with the items in the order of `labels`. */
function triangleOf(dataset, labels = dataset.labels) {
  const { distance } =
    dataset.dissimilarity ?? hamming(dataset.metric.options).bind(dataset.items, dataset.describe);
  const items = labels.map((label) => dataset.labels.indexOf(label));
  return items.map((i, at) =>
    items
      .slice(0, at)
      .map((j) => distance(i, j))
      .join(),
  );
}

test("olive.csv reads with no options", async () => {
  const { account, items, warnings } = await readData("olive.csv");
  expect(account).toMatchObject({ kind: "table", size: 572, label: "id", leftOut: ["area"] });
  expect([...items.data.subarray(0, 8)]).toEqual([1075, 75, 226, 7823, 672, 36, 60, 29]);
  expect(warnings).toEqual([]);
});

test("zipcodes.csv reads with no options, and as places", async () => {
  for (const takes of [undefined, "places"]) {
    const { account, labels } = await readData("zipcodes.csv", { takes });
    expect(account).toMatchObject({ size: 42_049, label: "zip_code", used: ["latitude", "longitude"] });
    expect(labels[0]).toBe("00501");
  }
});

test.each([
  ["listeria-profiles.tsv", "listeria-distances.tsv", 861],
  ["salmonella-calls.tsv", "salmonella-distances.tsv", 100],
  ["hashed-profiles.tsv", "hashed-distances.tsv", 3],
  ["ambiguous.fasta", "ambiguous-distances.tsv", 5],
])("%s, gzipped, gives every distance in %s", async (samples, distances, size) => {
  const [ours, theirs] = [await read(gzipSync(readFileSync(dataFile(samples)))), await readData(distances)];
  expect([ours.size, theirs.kind, theirs.size]).toEqual([size, "matrix", size]);
  expect(triangleOf(ours, theirs.labels)).toEqual(triangleOf(theirs));
});

/** Has R or Python run each statement, which saves the data file `source` to `out`. Returns what each saved. */
function saveAgain(language, name, setUp, statements) {
  const out = scratchFile("saved");
  const quoted = (text) => JSON.stringify(text);
  const steps = statements.map((statement, at) => `out = ${quoted(out + at)}\n${statement}`);
  const program = [`source = ${quoted(dataFile(name))}`, setUp, ...steps].join("\n");
  execFileSync(
    ...(language === "R" ? ["Rscript", ["-"]] : [process.env.PRIMLINK_PYTHON || "python3", ["-"]]),
    { input: program },
  );
  return statements.map((statement, at) => [statement, readFileSync(out + at)]);
}

const PANDAS = "import numpy as np, pandas as pd\n";

test.each([
  [
    "Python",
    `${PANDAS}t = pd.read_csv(source); x = t.iloc[:, 2:].values`,
    [
      "t.to_csv(out)",
      "t.astype({'oleic': float}).to_csv(out, sep=';', decimal=',', encoding='utf-8-sig', lineterminator='\\r\\n', index=False)",
      "t.to_csv(out, sep='\\t', encoding='utf-16', index=False)",
      "t.to_csv(out, quoting=1, compression='gzip')",
      "pd.DataFrame(x).to_csv(out)",
      "open(out, 'w').write(t.to_string())",
      ...["columns", "index", "records", "split", "table"].map(
        (orient) => `t.to_json(out, orient='${orient}')`,
      ),
      "t.to_json(out, orient='records', lines=True)",
      "np.savetxt(out, x, header=' '.join(t.columns[2:]))",
      ...["<i8", ">u2", ">f4", "<f8"].flatMap((type) =>
        ["C", "F"].map(
          (order) => `with open(out, 'wb') as f: np.save(f, x.astype('${type}', order='${order}'))`,
        ),
      ),
    ],
  ],
  [
    "R",
    "t = read.csv(source)",
    [
      "write.csv(t, out)",
      "write.csv2(t, out)",
      "write.table(t, out)",
      "write.table(t[-1], out, sep='\\t', quote=FALSE)",
      "write.csv(t, out); write.csv(read.csv(out), out)",
      "jsonlite::write_json(t, out, pretty=TRUE)",
    ],
  ],
])("olive.csv has the same values however %s saves it", async (language, setUp, statements) => {
  const expected = (await readData("olive.csv")).items.data.join();
  for (const [statement, bytes] of saveAgain(language, "olive.csv", setUp, statements)) {
    expect((await read(bytes, { name: statement })).items.data.join(), statement).toBe(expected);
  }
});

test.each([
  [
    "Python",
    "salmonella-calls.tsv",
    `${PANDAS}t = pd.read_csv(source, sep='\\t', na_values=['LNF'])`,
    [
      "t.to_csv(out)",
      "t.to_csv(out, sep=';', decimal=',', header=False, index=False)",
      "t.to_json(out, orient='records')",
    ],
  ],
  [
    "R",
    "salmonella-calls.tsv",
    "t = read.delim(source, na.strings='LNF')",
    ["write.csv(t, out)", "write.table(t, out)"],
  ],
  [
    "Python",
    "salmonella-distances.tsv",
    `${PANDAS}t = pd.read_csv(source, sep='\\t', index_col=0); lower = np.tri(len(t), dtype=bool)`,
    [
      "t.to_json(out)",
      "t.where(lower).to_csv(out)",
      "t.where(~lower).to_csv(out)",
      "t.rename_axis(None).stack().to_csv(out)",
      "t.where(~lower).stack().dropna().to_csv(out, sep=' ', header=False)",
    ],
  ],
  [
    "R",
    "salmonella-distances.tsv",
    "t = as.matrix(read.delim(source, row.names=1)); options(width=10000)",
    [
      "write.csv2(t, out)",
      "write.table(t, out)",
      "write.csv(as.data.frame(as.table(t)), out)",
      "capture.output(as.dist(t), file=out)",
    ],
  ],
])("%s saves %s again, with the same distances", async (language, name, setUp, statements) => {
  const expected = await readData("salmonella-distances.tsv");
  for (const [statement, bytes] of saveAgain(language, name, setUp, statements)) {
    const dataset = await read(bytes, { name: statement });
    expect(triangleOf(dataset, expected.labels), statement).toEqual(triangleOf(expected));
  }
});
