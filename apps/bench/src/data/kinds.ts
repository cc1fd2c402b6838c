import { duplicates, islands, lattice, nearTies, oneHot, outliers, scales, sorted } from "./awkward.js";
import type { Shape } from "./cells.js";
import { genomes, profiles, profilesMissing } from "./genetic.js";
import { mixed, records } from "./records.js";
import { bushy, chain } from "./trees.js";
import { bits, embeddings, fingerprints, flat, gaussian, words } from "./typical.js";

/** Every kind of synthetic data. */
export const KINDS = {
  gaussian,
  flat,
  embeddings,
  profiles,
  alleles: profilesMissing(0.01),
  genomes,
  bits,
  fingerprints,
  records,
  mixed,
  words,
  outliers,
  islands,
  lattice,
  duplicates,
  "one-hot": oneHot,
  "near-ties": nearTies,
  sorted,
  scales,
  missing: profilesMissing(0.05),
  bushy,
  chain,
};

/** A kind of synthetic data. */
export type Kind = keyof typeof KINDS;

/** What to generate. */
export interface Dataset extends Shape {
  readonly kind: Kind;
}
