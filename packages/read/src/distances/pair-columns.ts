import type { Context } from "../reading.js";
import { hasFractions, typeOfColumn } from "../table/column-type.js";
import { excludedColumns, givenColumns } from "../table/find-columns.js";
import { isRowIndex } from "../table/id-column.js";
import {
  areEndNames,
  areItemNames,
  isDistanceName,
  judgeSimilarityName,
  saysId,
  toWords,
} from "../table/names.js";
import type { Table } from "../table/table.js";
import { canBeItems, isText, PairShape } from "./pair-shape.js";

/** Where a list of pairs would be in a table. */
export interface PairColumns {
  readonly from: number;
  readonly to: number;
  /** The columns that could hold each pair's value. */
  readonly values: readonly number[];
  /** Whether the table has nothing else, but perhaps a row index. */
  readonly isAlone: boolean;
}

/** Ends that no name gives away lie among this many columns at the front. */
const FIRST_COLUMNS = 8;

/** The two ends and the value: those that the user named, the only ones besides any row index, or the likeliest. */
export function findPairColumns(table: Table, context: Context): PairColumns | undefined {
  const { names } = table;
  const given = givenColumns(table, context);
  if (given && given.length > 3) return undefined;
  const excluded = excludedColumns(table, context);
  const isAdded = (column: number) =>
    isRowIndex(table, column) && names[column + 1] !== "" && (names.length > 3 || areNamedEnds(table, 1, 2));
  const all = [...names.keys()].filter((column) => !excluded.has(column) && !isAdded(column));
  const columns = given ?? (all.length === 3 ? withValueLast(table, all) : all);
  if (columns.length < 2) return undefined;
  const isAlone =
    columns.length === 2 ||
    (columns.length === 3 && (given || !/text|lists/.test(typeOfColumn(table, columns[2]))));
  if (isAlone) return { from: columns[0], to: columns[1], values: columns.slice(2), isAlone: true };

  const [from, to] = findEnds(table, columns);
  const isValue = (column: number) =>
    column !== from &&
    column !== to &&
    (isDistanceName(names[column]) || /numbers|numerals/.test(typeOfColumn(table, column))) &&
    (!saysId(names[column]) || hasFractions(table.sample, column));
  const candidates = columns.slice(0, 200).filter(isValue);
  return { from, to, values: isMash(table) ? [2] : namedValue(table, candidates, context), isAlone: false };
}

/** Mash writes a distance, a p-value, and the shared hashes as a fraction. */
export function isMash({ names, sample }: Table): boolean {
  return (
    names.length === 5 &&
    sample.every((row) => /^\d+\/\d+$/.test(row.text(4)) && row.number(2) <= 1 && row.number(3) <= 1)
  );
}

function areNamedEnds({ names, hasHeader }: Table, from: number, to: number): boolean {
  return (
    hasHeader &&
    to < names.length &&
    (areEndNames(names[from], names[to]) || areItemNames(names[from], names[to]))
  );
}

/** Of three columns, the value is the one that is named so, or that the ends' names leave, or the only one of fractions. */
function withValueLast(table: Table, columns: readonly number[]): number[] {
  const numeric = columns.filter((column) => !isText(table, column));
  const others = (value: number) => columns.filter((column) => column !== value) as [number, number];
  const value =
    numeric.findLast((column) => isDistanceName(table.names[column])) ??
    columns.findLast((column) => areNamedEnds(table, ...others(column))) ??
    numeric.findLast((column) => judgeSimilarityName(table.names[column]) === "likely") ??
    (numeric.length === 1 && hasFractions(table.sample, numeric[0]) ? numeric[0] : columns[2]);
  return [...others(value), value];
}

/** The one candidate whose name says what it is, or else all of them. */
function namedValue(table: Table, candidates: readonly number[], { similarity }: Context): readonly number[] {
  const wordsOf = (column: number) => toWords(table.names[column]);
  const likeness = (column: number) => judgeSimilarityName(table.names[column]);
  const saysDistance = (column: number) => {
    const words = wordsOf(column);
    if (/^(dist|distance|dissimilarity)s?$/.test(words)) return true;
    // Beside a similarity, a distance of some one thing is one feature of the pair among several.
    if (
      candidates.some(likeness) ||
      /(^| )(rank|sd|se|std|error|var|p|pvalue|threshold|cutoff)( |$)/.test(words)
    )
      return false;
    if (
      /(^| )(dists?|distances?|dissimilarity)( |$)|^((n|num|allele|allelic|snp) )?(diffs?|differences)$/.test(
        words,
      )
    )
      return true;
    // Beside a fraction, a number of SNPs is how many were compared.
    return (
      /^((pairwise|core) )?snps?$/.test(words) &&
      !candidates.some((other) => hasFractions(table.sample, other))
    );
  };
  const named = candidates.filter(similarity ? (column) => likeness(column) === "likely" : saysDistance);
  return named.length === 1 ? named : candidates;
}

/** Two columns that are named as ends, or else that hold the same things, or else the first two. */
function findEnds(table: Table, columns: readonly number[]): readonly number[] {
  const { names, hasHeader } = table;
  const pairsOf = (some: readonly number[]) =>
    some.flatMap((from, at) => some.slice(at + 1).map((to) => [from, to]));
  const fit = columns.slice(0, FIRST_COLUMNS).filter((column) => canBeItems(table, column));
  const isNamed = ([from, to]: number[]) =>
    (areItemNames(names[from], names[to]) ||
      (to <= (columns[4] ?? to) && to - from <= 2 && areEndNames(names[from], names[to]))) &&
    canBeItems(table, from) &&
    canBeItems(table, to);
  const texts = fit.filter((column) => isText(table, column));
  const numbers = fit.filter((column) => !isText(table, column));
  const shapesOf = (pairs: number[][]) => pairs.map(([from, to]) => new PairShape(table, from, to));
  const tiers = [
    () => shapesOf(hasHeader ? pairsOf(columns.slice(0, 30)).filter(isNamed) : []),
    () => shapesOf(pairsOf(texts)).filter(({ shared }) => shared > 0),
    () =>
      shapesOf(numbers.slice(1).map((to, at) => [numbers[at], to]))
        .filter((shape) => shape.to === shape.from + 1 && shape.areLinked)
        .slice(0, 1),
  ];
  const isFamily = ({ from }: PairShape) => +/^#?fid/i.test(names[from]);
  for (const tier of tiers) {
    const [best] = tier().sort((a, b) => isFamily(a) - isFamily(b) || b.variety - a.variety);
    if (best) return [best.from, best.to];
  }
  return columns.slice(0, 2);
}
