import type { Evidence } from "@primlink/core";
import { CHOICES } from "../choices.js";
import { isAbsent } from "../grid/cell.js";
import { hasNumber } from "../grid/row.js";
import { holdsVector } from "../grid/vector.js";
import { quote } from "../phrases.js";
import type { Claim, Context } from "../reading.js";
import { hasFractions } from "../table/column-type.js";
import type { Table } from "../table/table.js";
import { measureAgreement } from "./agreement.js";
import { isCallCode, isHash, toAllele } from "./alleles.js";
import { namedAlike } from "./doubtful-loci.js";
import { idColumn, isProfileCorner, lociByName, styleOf } from "./loci.js";
import { FEWEST_LOCI } from "./may-hold-alleles.js";

/** The evidence that a table holds allele profiles. */
export function weighProfiles(table: Table, context: Context): Claim | undefined {
  const { names, sample } = table;
  const { takes, missing } = context;
  const claim = (strength: Evidence["strength"], reason: string): Claim => ({
    strength,
    reason,
    choices: [CHOICES.profiles],
  });
  if (context.similarity) return undefined;
  if (context.minCalled !== undefined) return claim("sure", "");
  const id = idColumn(table, context);
  const loci = namedAlike(table, lociByName(table, id));
  const fractional = loci.filter((column) => hasFractions(sample, column));
  if (2 * fractional.length >= loci.length || names.some((_, column) => holdsVector(sample[0], column)))
    return undefined;
  if (isProfileCorner(names[id]))
    return claim("sure", `The first column is named ${names[id]}, as in allele profiles.`);
  if (loci.length > 2 && styleOf(table, loci) === "tagged")
    return claim("sure", "The cells name loci with their alleles.");

  // A column of text may well hold "ASM". Only among alleles is it a code.
  const isCall = (word: string) => isHash(word) || isCallCode(word) || toAllele(word, missing) === undefined;
  const wordsIn = (column: number) =>
    sample.filter((row) => !hasNumber(row, column)).map((row) => row.text(column));
  const words = loci.map(wordsIn);
  const callsByLocus = words.filter((cells) => cells.every(isCall));
  const calls = callsByLocus.flat();
  const areHashed = loci.length > 1 && 2 * calls.filter(isHash).length > sample.length * loci.length;
  const isMostlyCalls = 2 * callsByLocus.length > loci.length;
  if (isMostlyCalls && (areHashed || calls.some(isCallCode)))
    return claim("sure", "The cells have the codes of an allele caller.");
  if (10 * fractional.length > loci.length || (takes ?? "tokens") !== "tokens" || context.standardize)
    return undefined;

  const numbered = loci.filter((_, at) => 2 * words[at].length <= sample.length);
  const { twins, variety } = measureAgreement(sample, numbered);
  // The corner as a spreadsheet or R may have changed it
  const isCorner = /^(file|#name|X\.Name)$/i.test(names[id]) && numbered.length > 2 && isMostlyCalls;
  const areNamedAsLoci = numbered.every((column) => /^.{1,4}$|\d|.[A-Z]/.test(names[column]));
  if (isCorner && areNamedAsLoci && twins >= 0.3)
    return claim("sure", `Under the corner ${quote(names[id])}, rows share most of their numbers.`);
  const hints = names.filter((name) => /^((cg)?ST(_id| \(.*)?|clonal_complex.*)$/.test(name));
  if (isCorner && loci.length >= FEWEST_LOCI) hints.push(names[id]);
  // Without a metric, such a word is a bad cell, whose message gives the same advice.
  if (takes && !missing)
    hints.push(...calls.filter((call) => !isAbsent(call) && !isHash(call) && call !== "N").slice(0, 1));
  if (isMostlyCalls && fractional.length === 0 && hints.length > 0)
    return claim(
      "likely",
      `Whole numbers with ${quote(hints[0])} may be allele profiles, in which 0, - and ? are missing calls.`,
    );
  if (isCorner && areNamedAsLoci && fractional.length === 0)
    return claim("possible", `Whole numbers under the corner ${quote(names[id])} may be allele profiles.`);
  if (numbered.length < FEWEST_LOCI || twins < 0.3 || variety < 0.5) return undefined;
  // A few scores and ages agree by luck, and their names say what they are.
  if (numbered.length < 20 && numbered.filter((column) => /^[a-z.]{5,}$/i.test(names[column])).length > 1)
    return undefined;
  const hasGaps = words.some((cells) => cells.length > 0 && 2 * cells.length <= sample.length);
  const reason =
    "Many rows have just the same whole numbers as another in most columns, as allele profiles do.";
  return claim(hasGaps && !takes ? "likely" : "possible", reason);
}
