/** What a file can hold, as `kind` names it. */
export const INPUT_KINDS = ["table", "matrix", "edges", "profiles", "fasta", "lines"] as const;

/** What a file holds. Whether it is stored as text, JSON or Parquet is a separate matter, which its bytes tell. */
export type InputKind = (typeof INPUT_KINDS)[number];

/** What each kind of file is called, and what its items are. */
export const NOUNS: Readonly<Record<InputKind, readonly [file: string, item: string]>> = {
  table: ["a table", "row"],
  matrix: ["a distance matrix", "item"],
  edges: ["an edge list", "item"],
  profiles: ["allele profiles", "sample"],
  fasta: ["sequences", "record"],
  lines: ["one string per line", "string"],
};

/** Tells one of these kinds from the name of a reader. */
export function isInputKind(name: string): name is InputKind {
  return Object.hasOwn(NOUNS, name);
}
