import { range } from "d3-array";
import { randomInt, randomLcg } from "d3-random";

const LOCI = 600;
const LINEAGES = 3;
const SPORADIC_CASES = 70;
const OUTBREAKS = [34, 22, 17, 12, 9, 6, 4];
const REGIONS = ["north", "east", "south", "west", "islands"];
const FOODS = ["cheese", "smoked fish", "salad"];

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
    while (cases.length < size) cases.push(mutate(anyOf(cases), Math.max(0, between(-3, 5))));
    return cases;
  });

  const rows = [...outbreaks.flat(), ...sporadic].map((profile, index) => [
    labelOf(index),
    ...profile.map((allele) => (random() < 0.005 ? "LNF" : allele)),
  ]);
  const header = ["FILE", ...range(LOCI).map((locus) => `locus_${locus + 1}`)];
  return [header, ...rows].map((cells) => `${cells.join("\t")}\n`).join("");
}

/** Where and when those isolates were taken, as CSV. Each outbreak has a season, a source and a usual region. */
export function writeCases(): string {
  const random = randomLcg(5);
  const anyOf = (values: string[]) => values[Math.floor(random() * values.length)];
  const rows = [...OUTBREAKS, ...range(SPORADIC_CASES).fill(1)].flatMap((size) => {
    const [region, food, firstDay] = [anyOf(REGIONS), anyOf(FOODS), 900 * random()];
    return range(size).map(() => {
      const date = new Date(Date.UTC(2022, 0, 1 + firstDay + 90 * (random() + random()))).toISOString();
      const source = random() < 0.7 ? "patient" : food;
      return [random() < 0.7 ? region : anyOf(REGIONS), source, date.slice(0, random() < 0.04 ? 4 : 10)];
    });
  });
  return ["isolate,region,source,date", ...rows.map((cells, index) => [labelOf(index), ...cells]), ""].join(
    "\n",
  );
}

function labelOf(index: number): string {
  return `isolate_${String(index + 1).padStart(3, "0")}`;
}
