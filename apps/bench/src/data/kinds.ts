import {
  duplicates,
  islands,
  lattice,
  missing,
  nearTies,
  oneHot,
  outliers,
  scales,
  sorted,
} from "./awkward.js";
import type { Shape } from "./cells.js";
import { bushy, chain } from "./trees.js";
import { bits, embeddings, flat, gaussian, profiles, words } from "./typical.js";

/** Every kind of synthetic data. */
export const KINDS = {
  gaussian,
  flat,
  embeddings,
  profiles,
  bits,
  words,
  outliers,
  islands,
  lattice,
  duplicates,
  "one-hot": oneHot,
  "near-ties": nearTies,
  sorted,
  scales,
  missing,
  bushy,
  chain,
};

/** A kind of synthetic data. */
export type Kind = keyof typeof KINDS;

/** What to generate. */
export interface Dataset extends Shape {
  readonly kind: Kind;
}
