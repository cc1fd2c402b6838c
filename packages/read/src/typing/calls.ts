import { isMatrix, type Matrix } from "@primlink/core";
import { noItems } from "../errors.js";
import { count, list } from "../phrases.js";
import type { Context, Reading } from "../reading.js";
import { warn } from "../remarks.js";

/** The share of loci that cgMLST schemes commonly require of a sample. */
const WELL_CALLED = 0.95;

/**
 * Warns of samples with many zero codes, or drops them under `minCalled`. What is not called differs from
 * nothing, so such a sample is near to everything, and chains clusters together.
 */
export function screenCalls(reading: Reading, context: Context): Reading {
  const { minCalled } = context;
  const { content, contentOf, labels, place, kind } = reading;
  if (!("items" in content)) return reading;
  const { items } = content;
  const called = reading.called ?? (isMatrix(items) ? sharesCalled(items) : undefined);
  if (!called) return reading;
  const shares = Array.from(called);
  const least = minCalled ?? WELL_CALLED;
  const poor = shares.flatMap((share, row) => (share < least ? row : []));
  if (poor.length === 0) return { ...reading, called };
  const nameOf = (row: number) => labels?.[row] ?? place(row);
  const withShare = (row: number) => `${list([nameOf(row)])} (${Math.floor(1000 * shares[row]) / 10}%)`;
  const samples = `${count(poor.length, "sample")} with under ${+(100 * least).toFixed(4)}% of ${kind === "fasta" ? "sites" : "loci"} called`;

  if (minCalled === undefined) {
    const worst = poor
      .sort((a, b) => shares[a] - shares[b])
      .slice(0, 5)
      .map(withShare)
      .join(", ");
    const advice = `To drop such samples, pass \`minCalled: ${WELL_CALLED}\`${kind === "fasta" ? "; for proteins or RNA, pass `countAll`" : ""}.`;
    warn(
      context,
      "POORLY_CALLED",
      `${samples} may chain clusters together: ${worst}${poor.length > 5 ? " and more" : ""}. ${advice}`,
      [
        { title: "Drop them", options: { minCalled: WELL_CALLED } },
        ...(kind === "fasta" ? [{ title: "Count every symbol", options: { countAll: true } }] : []),
      ],
    );
    return { ...reading, called };
  }
  const kept = shares.flatMap((share, row) => (share < least ? [] : row));
  if (kept.length === 0) {
    const best = shares.reduce((leader, share, row) => (share > shares[leader] ? row : leader), 0);
    throw noItems(`\`minCalled: ${minCalled}\` drops every sample. The best called is ${withShare(best)}.`);
  }
  warn(context, "DROPPED_SAMPLES", `Dropped ${samples}: ${poor.map(withShare).join(", ")}.`);
  return {
    ...reading,
    size: kept.length,
    content: { ...content, items: isMatrix(items) ? keepRows(items, kept) : kept.map((row) => items[row]) },
    // A matrix's rows are moved where they lie, so whatever reads them follows by itself.
    contentOf: contentOf && !isMatrix(items) ? (item) => contentOf(kept[item]) : contentOf,
    labels: labels && kept.map((row) => labels[row]),
    place: (item) => place(kept[item]),
    called: Float64Array.from(kept, (row) => shares[row]),
    dropped: poor.map(nameOf),
    kept,
  };
}

function sharesCalled({ data, rows, columns }: Matrix): Float64Array {
  return Float64Array.from({ length: rows }, (_, row) => {
    let called = 0;
    for (let at = row * columns, end = at + columns; at < end; at++) called += +(data[at] !== 0);
    return called / columns;
  });
}

function keepRows({ data, columns }: Matrix, kept: readonly number[]): Matrix {
  for (const [to, from] of kept.entries())
    data.copyWithin(to * columns, from * columns, (from + 1) * columns);
  return { data: data.subarray(0, kept.length * columns), rows: kept.length, columns };
}
