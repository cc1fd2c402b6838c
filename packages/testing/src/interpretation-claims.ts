import {
  type Cell,
  countItems,
  type Interpretation,
  type Interpreted,
  type Row,
  type Table,
} from "@primlink/core";
import { fail, onCase } from "./check.js";
import { sampleContext } from "./open-sample.js";
import { seededRandom } from "./random.js";
import { type ReaderSample, spell } from "./reader-sample.js";

/** What an interpretation must do. */
export function interpretationClaims(interpretation: Interpretation, samples: readonly ReaderSample[]) {
  const onEach = (test: (sample: ReaderSample) => unknown) => async () => {
    for (const [index, sample] of samples.entries())
      await onCase(sample.name ?? `sample ${index}`, () => test(sample));
  };
  const weigh = (sample: ReaderSample) => {
    const rows = {
      [Symbol.asyncIterator]: () => fail("weigh read the table's rows. Look only at its sample."),
    };
    return interpretation.weigh({ ...toTable(sample), rows });
  };
  const read = async (table: Table) => describeResult(await interpretation.read(table, sampleContext()));

  return {
    "gives evidence for its tables": onEach((sample) => {
      const { strength = "", reason } = weigh(sample) ?? {};
      if (!["sure", "likely", "possible"].includes(strength) || !reason)
        fail("weigh must give { strength, reason }.");
    }),
    "leaves an ordinary table alone"() {
      const random = seededRandom(1);
      const rows = Array.from({ length: 20 }, (_, row) => [
        `oak ${row}`,
        ...[1, 2, 3].map(() => random().toFixed(3)),
      ]);
      const evidence = weigh({ names: ["name", "length", "width", "weight"], rows });
      if (evidence) fail(`It gave evidence for a table of measurements: ${evidence.reason}`);
    },
    "reads all the rows, and not only the sample": onEach(async (sample) => {
      if ((await read(toTable(sample))) === (await read(toTable(sample, 1)))) return;
      fail("It gave other items when the sample was one row and the rest came one by one.");
    }),
  };
}

/** A table whose sample, and each batch, has `step` rows. */
function toTable(
  { names, rows: cells = fail("An interpretation's sample needs rows.") }: ReaderSample,
  step = Infinity,
): Table {
  const rows = cells.map((row, index) => toRow(row, index + (names ? 2 : 1)));
  async function* inBatches() {
    for (let start = 0; start < rows.length; start += step) yield rows.slice(start, start + step);
  }
  return {
    names: names ?? cells[0].map((_, column) => String(column + 1)),
    hasHeader: names !== undefined,
    sample: rows.slice(0, step),
    isComplete: step >= rows.length,
    rows: inBatches(),
  };
}

function toRow(cells: readonly Cell[], line: number): Row {
  const text = (column: number) => String(cells[column] ?? "").trim();
  return {
    line,
    length: cells.length,
    cell: (column) => cells[column],
    text,
    number: (column) => Number(text(column) || NaN),
  };
}

/** A result as text, after checking that its parts agree. */
function describeResult(result: Interpreted): string {
  const size = "items" in result ? countItems(result.items) : result.dissimilarity?.size;
  if (!(size > 0)) fail("read must give { items } or { dissimilarity }, with at least one item.");
  if (result.labels && result.labels.length !== size)
    fail(`It gave ${size} items but ${result.labels.length} labels.`);
  if ("items" in result) return spell(result);
  const { distance } = result.dissimilarity;
  const distances = Array.from({ length: size }, (_, i) =>
    Array.from({ length: i }, (_, j) => distance(i, j)),
  );
  return spell([result.labels, distances]);
}
