import { range } from "d3-array";
import { randomInt, randomLcg } from "d3-random";

const LOCI = 600;
const LINEAGES = 3;
const SPORADIC_CASES = 70;
const OUTBREAKS = [34, 22, 17, 12, 9, 6, 4];

/** Synthetic allele profiles in chewBBACA's form: each isolate is an earlier one with some new alleles. */
export function writeProfiles(): string {
  const random = randomLcg(3);
  const between = (least: number, most: number) => randomInt.source(random)(least, most + 1)();
  const anyOf = (profiles: number[][]) => profiles[between(0, profiles.length - 1)];
  const newest = range(LOCI).fill(1);
  const mutate = (profile: number[], changes: number) => {
    const mutant = [...profile];
    for (const locus of range(changes).map(() => between(0, LOCI - 1))) mutant[locus] = ++newest[locus];
    return mutant;
  };

  const ancestor = [...newest];
  const sporadic = range(LINEAGES).map(() => mutate(ancestor, 300));
  while (sporadic.length < SPORADIC_CASES) sporadic.push(mutate(anyOf(sporadic), between(12, 90)));
  const outbreaks = OUTBREAKS.map((size) => {
    const cases = [mutate(anyOf(sporadic), between(20, 60))];
    while (cases.length < size) cases.push(mutate(anyOf(cases), between(0, 5)));
    return cases;
  });

  const rows = [...outbreaks.flat(), ...sporadic].map((profile, index) => [
    `isolate_${String(index + 1).padStart(3, "0")}`,
    ...profile.map((allele) => (random() < 0.005 ? "LNF" : allele)),
  ]);
  const header = ["FILE", ...range(LOCI).map((locus) => `locus_${locus + 1}`)];
  return [header, ...rows].map((cells) => `${cells.join("\t")}\n`).join("");
}
