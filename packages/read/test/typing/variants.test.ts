import { hamming } from "@primlink/metric-hamming";
import { seededRandom } from "@primlink/testing";
import { describe, expect, test } from "vitest";
import { read } from "../../src/index.js";

const SITES = 4099;
const random = seededRandom(1);
const below = (limit) => Math.floor(limit * random());
const unrelated = () => Array.from({ length: SITES }, () => "ACGT"[below(4)]);

/** Near copies with runs of gaps, at both ends too; one in lower case, one poorly called and one unlike the rest. */
const origin = unrelated();
const genomes = Array.from({ length: 12 }, (_, row) => {
  const genome = row === 7 ? unrelated() : [...origin];
  for (let change = 0; change < 30; change++)
    genome[below(2) ? below(SITES) : SITES - 1 - below(9)] = "ACGTR"[below(5)];
  for (const start of [0, below(SITES), SITES - 5])
    genome.fill("N-"[below(2)], start, start + below(row === 4 ? 2 : 3) * 9);
  if (row === 4) genome.fill("N", 100, 900);
  return row === 2 ? genome.join("").toLowerCase() : genome.join("");
});
const toFasta = (rows, width = 61) =>
  rows.map((row) => `>g${row}\n${genomes[row].replace(new RegExp(`.{${width}}`, "g"), "$&\n")}\n`).join("");
const all = [...genomes.keys()];

function tableOf(items, options) {
  const { size, distance } = hamming(options).bind(items, String);
  return Array.from({ length: size * size }, (_, at) => distance(at % size, Math.floor(at / size)));
}

describe.each([{}, { countAll: true }, { minCalled: 0.9 }])("kept as differences, with %j", (options) => {
  const both = () => Promise.all([true, false].map((compact) => read(toFasta(all), { ...options, compact })));

  test.each([false, true])("genomes are at the same distances (share: %s)", async (share) => {
    const [compact, whole] = await both();
    expect(compact.items.filter(({ reference }) => reference !== compact.items[0].reference)).toHaveLength(1);
    expect(tableOf(compact.items, { ...compact.metric.options, share })).toEqual(
      tableOf(whole.items, { ...whole.metric.options, share }),
    );
  });

  test("the user is told the same", async () => {
    const [compact, whole] = (await both()).map(({ account, warnings, labels, provenance }) => ({
      account,
      warnings,
      called: labels.map((_, item) => provenance.calledShare?.(item)),
    }));
    expect(compact).toEqual(whole);
  });

  test("a genome's fingerprint is its own, whatever else the file holds", async () => {
    const fingerprints = async (rows) => {
      const { labels, provenance } = await read(toFasta(rows), { ...options, compact: true });
      return new Map(labels.map((label, item) => [label, String(provenance.contentOf(item))]));
    };
    const forwards = await fingerprints(all);
    expect(new Set(forwards.values()).size).toBe(forwards.size);
    expect(await fingerprints([7, ...all.filter((row) => row !== 7)])).toEqual(forwards);
    expect(await fingerprints(all.toReversed())).toEqual(forwards);
  });
});

test("the genomes of two files compare", async () => {
  const first = await read(toFasta(all.slice(0, 6)), { compact: true });
  const second = await read(toFasta(all.slice(6), 5000), { compact: true, like: first });
  const whole = await read(toFasta(all));
  expect(tableOf([...first.items, ...second.items], { missing: [0] })).toEqual(
    tableOf(whole.items, { missing: [0] }),
  );
});
