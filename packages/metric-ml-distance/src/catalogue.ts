import { distance, similarity } from "ml-distance";
import type { Entry, Measure } from "./entry.js";
import { lorentzian, matusita, minkowski } from "./stable-forms.js";

type Traits = Omit<Entry, "measure" | "domain" | "description">;

function entry(measure: Measure, domain: Entry["domain"], description: string, traits?: Traits): Entry {
  return { measure, domain, description, ...traits };
}

/** It is declared for plain arrays, but only indexes them. */
const squaredEuclidean = distance.squaredEuclidean as unknown as Measure;

/** Each function, as read from the source of ml-distance 5. Sums run over the columns of the rows a and b. */
export const CATALOGUE = {
  additiveSymmetric: entry(distance.additiveSymmetric, "nonNegative", "Σ (a − b)² (a + b) / ab", {
    degree: 1,
  }),
  avg: entry(distance.avg, "real", "(Σ |a − b| + max |a − b|) / 2"),
  bhattacharyya: entry(distance.bhattacharyya, "distributions", "−ln Σ √ab"),
  canberra: entry(distance.canberra, "nonNegative", "Σ |a − b| / (a + b)", { degree: 0 }),
  chebyshev: entry(distance.chebyshev, "real", "max |a − b|"),
  clark: entry(distance.clark, "nonNegative", "√Σ ((a − b) / (a + b))²", { degree: 0 }),
  czekanowski: entry(distance.czekanowski, "nonNegative", "1 − 2 Σ min(a, b) / Σ (a + b)", { degree: 0 }),
  dice: entry(distance.dice, "real", "Σ (a − b)² / Σ (a² + b²)", { degree: 0 }),
  divergence: entry(distance.divergence, "nonNegative", "2 Σ (a − b)² / (a + b)²", { degree: 0 }),
  euclidean: entry((a, b) => minkowski(a, b, 2), "real", "√Σ (a − b)²", { coordinate: (value) => value }),
  gower: entry(distance.gower, "real", "The mean of |a − b|"),
  hellinger: entry((a, b) => Math.SQRT2 * matusita(a, b), "distributions", "2 √(1 − Σ √ab)", {
    coordinate: Math.sqrt,
  }),
  intersection: entry(distance.intersection, "distributions", "1 − Σ min(a, b)"),
  jaccard: entry(distance.jaccard, "real", "1 − Σ ab / Σ (a² + b² − ab)", { degree: 0 }),
  jeffreys: entry(distance.jeffreys, "nonNegative", "Σ (a − b) ln(a / b)", { degree: 1 }),
  jensenDifference: entry(
    distance.jensenDifference,
    "nonNegative",
    "Σ ((a ln a + b ln b) / 2 − m ln m), where m = (a + b) / 2",
    { degree: 1, logs: "both" },
  ),
  jensenShannon: entry(
    distance.jensenShannon,
    "nonNegative",
    "Σ (a ln(a / m) + b ln(b / m)) / 2, where m = (a + b) / 2",
    { degree: 1, logs: "both" },
  ),
  kulczynski: entry(distance.kulczynski, "nonNegative", "Σ |a − b| / Σ min(a, b)", { degree: 0 }),
  kumarJohnson: entry(distance.kumarJohnson, "nonNegative", "Σ (a² − b²)² / 2(ab)^1.5", { degree: 1 }),
  lorentzian: entry(lorentzian, "real", "Σ ln(1 + |a − b|)"),
  manhattan: entry(distance.manhattan, "real", "Σ |a − b|"),
  matusita: entry(matusita, "distributions", "√(2 − 2 Σ √ab)", { coordinate: Math.sqrt }),
  minkowski: entry(minkowski, "real", "(Σ |a − b|^p)^(1/p)", { hasOrder: true }),
  motyka: entry(distance.motyka, "nonNegative", "1 − Σ min(a, b) / Σ (a + b)", { degree: 0 }),
  probabilisticSymmetric: entry(distance.probabilisticSymmetric, "nonNegative", "2 Σ (a − b)² / (a + b)", {
    degree: 1,
  }),
  soergel: entry(distance.soergel, "nonNegative", "Σ |a − b| / Σ max(a, b)", { degree: 0 }),
  sorensen: entry(distance.sorensen, "nonNegative", "Σ |a − b| / Σ (a + b)", { degree: 0 }),
  squared: entry(distance.squared, "nonNegative", "Σ (a − b)² / (a + b)", { degree: 1 }),
  squaredChord: entry(distance.squaredChord, "nonNegative", "Σ (√a − √b)²", { coordinate: Math.sqrt }),
  squaredEuclidean: entry(squaredEuclidean, "real", "Σ (a − b)²", { coordinate: (value) => value }),
  taneja: entry(distance.taneja, "nonNegative", "Σ m ln(m / √ab), where m = (a + b) / 2", { degree: 1 }),
  tanimoto: entry((a, b) => distance.tanimoto(a, b), "nonNegative", "Σ |a − b| / Σ max(a, b)", { degree: 0 }),
  topsoe: entry(distance.topsoe, "nonNegative", "Σ (a ln(a / m) + b ln(b / m)), where m = (a + b) / 2", {
    degree: 1,
    logs: "both",
  }),
  waveHedges: entry(distance.waveHedges, "nonNegative", "Σ (1 − min(a, b) / max(a, b))", { degree: 0 }),

  kdivergence: entry(distance.kdivergence, "distributions", "Σ a ln(2a / (a + b))", {
    kind: "asymmetric",
    logs: "first",
  }),
  kullbackLeibler: entry(distance.kullbackLeibler, "distributions", "Σ a ln(a / b)", {
    kind: "asymmetric",
    logs: "first",
  }),
  neyman: entry(distance.neyman, "nonNegative", "Σ (a − b)² / a", { kind: "asymmetric", degree: 1 }),
  pearson: entry(distance.pearson, "nonNegative", "Σ (a − b)² / b", { kind: "asymmetric", degree: 1 }),

  cosine: entry(similarity.cosine, "nonZero", "Σ ab / √(Σ a² Σ b²)", { kind: "similarity", degree: 0 }),
  fidelity: entry(distance.fidelity, "distributions", "Σ √ab", { kind: "similarity" }),
  harmonicMean: entry(distance.harmonicMean, "distributions", "2 Σ ab / (a + b)", { kind: "similarity" }),
  innerProduct: entry(distance.innerProduct, "real", "Σ ab", { kind: "similarity" }),
  kumarHassebrook: entry(similarity.kumarHassebrook, "real", "Σ ab / Σ (a² + b² − ab)", {
    kind: "similarity",
    degree: 0,
  }),
  pearsonSimilarity: entry(similarity.pearson, "varying", "Pearson's correlation", {
    kind: "similarity",
    degree: 0,
  }),
  ruzicka: entry(similarity.ruzicka, "nonNegative", "Σ min(a, b) / Σ max(a, b)", {
    kind: "similarity",
    degree: 0,
  }),
};
