import { noItems } from "../errors.js";
import { isGap } from "../grid/cell.js";
import { cellsOf, hasNumber } from "../grid/row.js";
import { quote } from "../phrases.js";
import type { Context, Selection } from "../reading.js";
import { areDistinct, columnOf, hasFractions, isCounting } from "../table/column-type.js";
import { excludedColumns, findColumn, givenColumns, truthColumn } from "../table/find-columns.js";
import { isIdName, isIndexName, toWords } from "../table/names.js";
import type { Table } from "../table/table.js";
import { isCallCode, isHash, isTagged, toAllele } from "./alleles.js";
import { warnOfDoubtful } from "./doubtful-loci.js";

/** What typing databases and programs put beside the loci. A gene is never named so. */
const NOT_A_LOCUS = new RegExp(
  `^(${[
    "(c?g|wg|r|e|ps)?st( .*)?|.* st|sequence type|(clonal )?complex.*|cc( .*)?|ct|c?e?bg|(.* )?(mlst|scheme)",
    "hc ?\\d+.*|lin ?code.*|(.* )?(cluster|group|lineage|clade|sublineage|serotype|serovar|genogroup)( .*)?",
    "(.* )?(year|month|day|date|week|age|sex|country|region|continent|city|state|source|host|species|disease)( .*)?",
    "(.* )?(id|name|alias|aliases|isolate|strain|sample|accession|barcode|patient|run|batch|outbreak)|latitude|longitude|zip( ?code)?|postcode",
    "(.* )?(perc|percent|targets|missing|called|coverage|depth|contigs|n50|size|length)( .*)?",
  ].join("|")})$`,
);

/** Whether a name is what chewBBACA or EnteroBase calls the column of ids. */
export function isProfileCorner(name: string): boolean {
  return name === "FILE" || name === "#Name";
}

/** Chooses the label and the loci of a table of profiles. */
export function selectLoci(table: Table, context: Context): Selection {
  const { names, hasHeader, sample } = table;
  const id = context.label === false ? undefined : idColumn(table, context);
  const label = context.label ? findColumn(table, context.label, "label") : id;
  const given = givenColumns(table, context);
  if (given) return { names, hasHeader, label, used: given };
  // Another column of labels does not make a locus of the ids.
  const excluded = excludedColumns(table, context);
  const named = lociByName(table, id).filter((column) => column !== label && !excluded.has(column));
  const style = styleOf(table, named);
  const holding = new Set(named.filter((column) => holdsAlleles(table, column, style, context)));
  // What is named as a locus is one, and its bad cells are then errors.
  const stemOf = (column: number) => names[column].replace(/\d+/g, "0");
  const stems = new Set(hasHeader && holding.size < named.length ? [...holding].map(stemOf) : []);
  const used = named.filter(
    (column) => holding.has(column) || (/\d\d/.test(names[column]) && stems.has(stemOf(column))),
  );
  if (used.length === 0)
    throw noItems(
      `There are no loci after the id in ${quote(cellsOf(sample[0]).join(" "))}. Check \`delimiter\`.`,
    );
  warnOfDoubtful(table, used, context);
  return { names, hasHeader, label, used };
}

/** The first column, unless another has the corner's name or is the container's index, or the first is no id. */
export function idColumn(table: Table, context: Context): number {
  const truth = truthColumn(table, context);
  const id = likeliestId(table, truth);
  return id === truth ? +(id === 0) : id;
}

function likeliestId(table: Table, truth: number | undefined): number {
  const { names, hasHeader, sample, label } = table;
  const corner = names.findIndex(isProfileCorner);
  if (corner >= 0) return corner;
  if (label !== undefined && !isCounting(columnOf(sample, label))) return label;
  if (!hasHeader || names.length < 3) return 0;
  const isUnique = (column: number) => areDistinct(columnOf(sample, column));
  const isName = (text: string) => ![isHash, isCallCode, isGap].some((is) => is(text));
  const holdsNames = (column: number) =>
    sample.every((row) => !hasNumber(row, column) && isName(row.text(column)));
  // R and pandas put a row index first.
  if (isIndexName(names[0]))
    return +(sample.every((row) => hasNumber(row, 0)) && (isIdName(names[1]) || holdsNames(1)));
  if (isIdName(names[0]) || (holdsNames(0) && isUnique(0))) return 0;
  const other = names.findIndex(
    (name, column) =>
      column !== truth &&
      (isIdName(name) || holdsNames(column)) &&
      !/^(cg)?ST/.test(name) &&
      isUnique(column),
  );
  const mayBeIds = isUnique(0) && !hasFractions(sample, 0) && other !== names.length - 1;
  return other < 0 || mayBeIds ? 0 : other;
}

/** Every column but those named as ids, types, places, dates and other notes are. */
export function lociByName({ names, hasHeader }: Table, id: number | undefined): number[] {
  const isNote = (name: string) =>
    hasHeader && (isIndexName(name) || name[0] === "#" || NOT_A_LOCUS.test(toWords(name)));
  const others = [...names.keys()].filter((column) => column !== id);
  const notes = new Set(others.filter((column) => isNote(names[column])));
  // Pangenome tools name genes "group_12". What most columns are called is what the loci are.
  const isCommon = (column: number) => /^(group|cluster)\D?\d+$/i.test(names[column]) && notes.size > 20;
  return others.filter((column) => !notes.has(column) || isCommon(column));
}

/** How most alleles are written: as numbers or hashes, as in `adk(12)`, or as any other words. */
export function styleOf({ sample }: Table, loci: readonly number[]): "numbers" | "tagged" | "words" {
  const step = Math.ceil(loci.length / 100);
  const spread = loci.filter((_, at) => at % step === 0);
  const cells = sample.slice(0, 20).flatMap((row) => spread.map((column) => row.text(column)));
  const calls = cells.filter((cell) => isTagged(cell) || toAllele(cell, undefined) !== undefined);
  if (2 * calls.filter(isTagged).length > calls.length) return "tagged";
  return 2 * calls.filter(isNumbered).length > calls.length ? "numbers" : "words";
}

function isNumbered(cell: string): boolean {
  return /^(INF-)?[*~]?\d+([.,]0+|\?|([;/|]\d+)+)?$/.test(cell) || isHash(cell) || isCallCode(cell);
}

/** Among loci of one style, a column that is mostly in another is a note on the samples. */
function holdsAlleles(
  { sample }: Table,
  column: number,
  style: ReturnType<typeof styleOf>,
  { missing }: Context,
): boolean {
  if (style === "words") return true;
  let balance = 0;
  for (const row of sample) {
    if (style === "numbers" && Number.isInteger(row.plain(column))) balance++;
    else if ((style === "tagged" ? isTagged : isNumbered)(row.text(column))) balance++;
    else if (toAllele(row.text(column), missing) !== undefined) balance--;
    if (balance > sample.length / 2) return true;
  }
  return style === "tagged" ? balance > 0 : balance >= 0;
}
