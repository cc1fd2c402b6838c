import { distance, similarity } from "ml-distance";
import type { Entry, Measure } from "./entry.js";
import { lorentzian, matusita, minkowski } from "./stable-forms.js";

type Traits = Omit<Entry, "measure" | "domain" | "description">;

function entry(measure: Measure, domain: Entry["domain"], description: string, traits?: Traits): Entry {
  return { measure, domain, description, ...traits };
}

/** It is declared for plain arrays, but only indexes them. */
const squaredEuclidean = distance.squaredEuclidean as unknown as Measure;

const square = (gap: number) => gap * gap;

/** Each function, as read from the source of ml-distance 5. Sums run over the columns of the rows a and b. */
export const CATALOGUE = {
  additiveSymmetric: entry(distance.additiveSymmetric, "nonNegative", "Σ (a − b)² (a + b) / ab"),
  avg: entry(distance.avg, "real", "(Σ |a − b| + max |a − b|) / 2", {
    norms: (norm) => ({ op: "divide", divisor: 2, of: { op: "sum", of: [norm(Infinity), norm(1)] } }),
  }),
  bhattacharyya: entry(distance.bhattacharyya, "distributions", "−ln Σ √ab"),
  canberra: entry(distance.canberra, "nonNegative", "Σ |a − b| / (a + b)"),
  chebyshev: entry(distance.chebyshev, "real", "max |a − b|", { norms: (norm) => norm(Infinity) }),
  clark: entry(distance.clark, "nonNegative", "√Σ ((a − b) / (a + b))²"),
  czekanowski: entry(distance.czekanowski, "nonNegative", "1 − 2 Σ min(a, b) / Σ (a + b)"),
  dice: entry(distance.dice, "real", "Σ (a − b)² / Σ (a² + b²)"),
  divergence: entry(distance.divergence, "nonNegative", "2 Σ (a − b)² / (a + b)²"),
  euclidean: entry((a, b) => minkowski(a, b, 2), "real", "√Σ (a − b)²", {
    points: { coordinate: Number, heightAt: Number },
  }),
  gower: entry(distance.gower, "real", "The mean of |a − b|", {
    norms: (norm, _, columns) => ({ op: "divide", divisor: columns, of: norm(1) }),
  }),
  hellinger: entry((a, b) => Math.SQRT2 * matusita(a, b), "distributions", "2 √(1 − Σ √ab)", {
    points: { coordinate: Math.sqrt, heightAt: (gap) => Math.SQRT2 * gap },
  }),
  intersection: entry(distance.intersection, "distributions", "1 − Σ min(a, b)"),
  jaccard: entry(distance.jaccard, "real", "1 − Σ ab / Σ (a² + b² − ab)", {
    onSets: (both, either) => 1 - both / either,
  }),
  jeffreys: entry(distance.jeffreys, "nonNegative", "Σ (a − b) ln(a / b)"),
  jensenDifference: entry(
    distance.jensenDifference,
    "nonNegative",
    "Σ ((a ln a + b ln b) / 2 − m ln m), where m = (a + b) / 2",
    { logs: "both" },
  ),
  jensenShannon: entry(
    distance.jensenShannon,
    "nonNegative",
    "Σ (a ln(a / m) + b ln(b / m)) / 2, where m = (a + b) / 2",
    { logs: "both" },
  ),
  kulczynski: entry(distance.kulczynski, "nonNegative", "Σ |a − b| / Σ min(a, b)"),
  kumarJohnson: entry(distance.kumarJohnson, "nonNegative", "Σ (a² − b²)² / 2(ab)^1.5"),
  lorentzian: entry(lorentzian, "real", "Σ ln(1 + |a − b|)"),
  manhattan: entry(distance.manhattan, "real", "Σ |a − b|", { norms: (norm) => norm(1) }),
  matusita: entry(matusita, "distributions", "√(2 − 2 Σ √ab)", {
    points: { coordinate: Math.sqrt, heightAt: Number },
  }),
  minkowski: entry(minkowski, "real", "(Σ |a − b|^p)^(1/p)", { hasOrder: true, norms: (norm, p) => norm(p) }),
  motyka: entry(distance.motyka, "nonNegative", "1 − Σ min(a, b) / Σ (a + b)"),
  probabilisticSymmetric: entry(distance.probabilisticSymmetric, "nonNegative", "2 Σ (a − b)² / (a + b)"),
  soergel: entry(distance.soergel, "nonNegative", "Σ |a − b| / Σ max(a, b)", {
    onSets: (both, either) => (either - both) / either,
  }),
  sorensen: entry(distance.sorensen, "nonNegative", "Σ |a − b| / Σ (a + b)"),
  squared: entry(distance.squared, "nonNegative", "Σ (a − b)² / (a + b)"),
  squaredChord: entry(distance.squaredChord, "nonNegative", "Σ (√a − √b)²", {
    points: { coordinate: Math.sqrt, heightAt: square },
  }),
  squaredEuclidean: entry(squaredEuclidean, "real", "Σ (a − b)²", {
    points: { coordinate: Number, heightAt: square },
  }),
  taneja: entry(distance.taneja, "nonNegative", "Σ m ln(m / √ab), where m = (a + b) / 2"),
  tanimoto: entry((a, b) => distance.tanimoto(a, b), "nonNegative", "Σ |a − b| / Σ max(a, b)", {
    onSets: (both, either) => (either - both) / either,
  }),
  topsoe: entry(distance.topsoe, "nonNegative", "Σ (a ln(a / m) + b ln(b / m)), where m = (a + b) / 2", {
    logs: "both",
  }),
  waveHedges: entry(distance.waveHedges, "nonNegative", "Σ (1 − min(a, b) / max(a, b))"),

  kdivergence: entry(distance.kdivergence, "distributions", "Σ a ln(2a / (a + b))", {
    kind: "asymmetric",
    logs: "first",
  }),
  kullbackLeibler: entry(distance.kullbackLeibler, "distributions", "Σ a ln(a / b)", {
    kind: "asymmetric",
    logs: "first",
  }),
  neyman: entry(distance.neyman, "nonNegative", "Σ (a − b)² / a", { kind: "asymmetric" }),
  pearson: entry(distance.pearson, "nonNegative", "Σ (a − b)² / b", { kind: "asymmetric" }),

  cosine: entry(similarity.cosine, "nonZero", "Σ ab / √(Σ a² Σ b²)", { kind: "similarity" }),
  fidelity: entry(distance.fidelity, "distributions", "Σ √ab", { kind: "similarity" }),
  harmonicMean: entry(distance.harmonicMean, "distributions", "2 Σ ab / (a + b)", { kind: "similarity" }),
  innerProduct: entry(distance.innerProduct, "real", "Σ ab", { kind: "similarity" }),
  kumarHassebrook: entry(similarity.kumarHassebrook, "real", "Σ ab / Σ (a² + b² − ab)", {
    kind: "similarity",
  }),
  pearsonSimilarity: entry(similarity.pearson, "varying", "Pearson's correlation", { kind: "similarity" }),
  ruzicka: entry(similarity.ruzicka, "nonNegative", "Σ min(a, b) / Σ max(a, b)", { kind: "similarity" }),
};
