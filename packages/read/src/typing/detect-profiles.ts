import { ambiguous } from "../errors.js";
import { hasNumber, isAbsent } from "../grid/grid.js";
import { quote } from "../phrases.js";
import type { Context } from "../reading.js";
import { hasFractions } from "../table/column-type.js";
import type { Table } from "../table/table.js";
import { isCallCode, isHash, toAllele } from "./alleles.js";
import { idColumn, isProfileCorner, lociOf } from "./loci.js";

/** Whether a table holds allele profiles. It stops where it sees hints but no proof. */
export function isProfiles(table: Table, { takes, missing }: Context): boolean {
  const { names, sample, vectors } = table;
  const id = idColumn(table);
  const loci = lociOf(table, id);
  const fractional = loci.filter((column) => hasFractions(sample, column));
  if (vectors?.size || 2 * fractional.length >= loci.length) return false;
  if (isProfileCorner(names[id])) return true;

  // A column of text may well hold "ASM". Only among alleles is it a code.
  const isCall = (word: string) => isHash(word) || isCallCode(word) || toAllele(word, missing) === undefined;
  const wordsIn = (column: number) =>
    sample.filter((row) => !hasNumber(row, column)).map((row) => row.text(column));
  const callsByLocus = loci.map(wordsIn).filter((words) => words.every(isCall));
  if (2 * callsByLocus.length <= loci.length) return false;
  const calls = callsByLocus.flat();
  const areHashed = loci.length > 1 && 2 * calls.filter(isHash).length > sample.length * loci.length;
  if (areHashed || calls.some(isCallCode)) return true;
  if (fractional.length > 0 || (takes ?? "tokens") !== "tokens") return false;

  const hints = names.filter((name) => /^ST(_id)?$/.test(name));
  // The corner as a spreadsheet or R may have changed it, above at least the seven loci of classic MLST.
  if (loci.length >= 7 && /^(file|X\.Name)$/i.test(names[id])) hints.push(names[id]);
  // Without a metric, such a word is a bad cell, whose message gives the same advice.
  const word = takes && !missing ? calls.find((call) => !isAbsent(call) && !isHash(call)) : undefined;
  const hint = hints[0] ?? word;
  if (hint === undefined) return false;
  const advice =
    "Pass --input profiles, where 0, - and ? are missing alleles, or --input table, where they are values.";
  throw ambiguous(`Whole numbers with ${quote(hint)} may be allele profiles. ${advice}`);
}
