import type { Choice } from "@primlink/core";

/** The answers that several questions share. */
export const CHOICES = {
  table: { title: "A row of values per item", options: { kind: "table" } },
  matrix: { title: "A matrix of distances", options: { kind: "matrix" } },
  similarityMatrix: { title: "A matrix of similarities", options: { kind: "matrix", similarity: true } },
  profiles: { title: "Allele profiles", options: { kind: "profiles" } },
  similarities: { title: "Similarities", options: { similarity: true } },
  distances: { title: "Distances", options: { similarity: false } },
} as const satisfies Record<string, Choice>;

/** A choice for each of some columns, sheets or the like, which one option names. */
export function choicesOf(option: string, names: readonly string[]): Choice[] {
  const isList = option === "columns" || option === "exclude";
  return names.map((name) => ({ title: name, options: { [option]: isList ? [name] : name } }));
}
