import type { Dataset } from "../data/kinds.js";
import type { TextName } from "../data/texts.js";
import type { METRICS, TEXT_METRICS } from "../metrics.js";

/** Items and their metric. */
export type Subject =
  | (Dataset & { readonly metric: keyof typeof METRICS })
  | { readonly name: TextName; readonly rows: number; readonly metric: keyof typeof TEXT_METRICS };

const tables = (kind: Dataset["kind"], metric: keyof typeof METRICS, ...shapes: [number, number][]) =>
  shapes.map(([rows, columns]): Subject => ({ kind, metric, rows, columns }));

const texts = (name: TextName, metric: keyof typeof TEXT_METRICS, ...sizes: number[]) =>
  sizes.map((rows): Subject => ({ name, metric, rows }));

/** The shapes lie on both sides of where one engine overtakes another, and take the best a second or so. */
export const SUBJECTS: Record<string, readonly Subject[]> = {
  points: [
    ...tables(
      "gaussian",
      "euclidean",
      [20_000, 2],
      [60_000, 5],
      [10_000, 8],
      [50_000, 8],
      [30_000, 12],
      [15_000, 32],
    ),
    ...tables("flat", "euclidean", [40_000, 16], [15_000, 128]),
    ...tables("embeddings", "cosine", [20_000, 12], [6000, 384]),
  ],
  codes: [
    ...tables("bits", "hamming", [20_000, 64]),
    ...tables("missing", "hamming with missing", [3000, 1000]),
    ...tables("fingerprints", "jaccard", [8000, 1024]),
  ],
  floors: [
    ...tables("gaussian", "manhattan", [30_000, 4], [20_000, 7], [12_000, 12]),
    ...tables("records", "records", [30_000, 4]),
    ...tables("records", "records with a function", [15_000, 4]),
    ...tables("records", "records with a weak floor", [3000, 4]),
    ...tables("gaussian", "the nearer of two halves", [20_000, 6]),
  ],
  missing: [
    ...tables("mixed", "gower", [5000, 7], [25_000, 7]),
    ...tables("gaussian", "points and a date, some missing", [32_000, 3], [12_000, 16]),
  ],
  costly: tables("flat", "manhattan, called costly", [1500, 1000]),
  text: [
    ...texts("words.txt", "levenshtein", 10_000),
    ...texts("words.txt", "jaroWinkler", 5000),
    ...texts("words.txt", "tfidf", 15_000),
    ...texts("amplicons.txt", "levenshtein", 800),
    ...texts("amplicons.txt", "shingles of 8 characters", 2000),
  ],
};
