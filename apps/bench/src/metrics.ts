import { join } from "node:path";
import type { Matrix, MetricLike } from "primlink";
import { type Library, ROOT } from "./checkout.js";
import { createDraw } from "./data/draw.js";
import { type DataFile, load, loadRows } from "./data/file.js";
import { toDate } from "./data/records.js";
import { loadAs, manhattan, type RowForm } from "./manhattan.js";

type Setting = readonly [items: Matrix | readonly unknown[], metric: MetricLike<never>];
type SetUp = (library: Library, file: DataFile, form: RowForm) => Setting | Promise<Setting>;

const onRows =
  (name: "euclidean" | "cosine" | "hamming" | "manhattan" | "jaccard"): SetUp =>
  (library, file) => [load(file), (library[name] as () => MetricLike<never>)()];

/** Place / 10 + days / 7 + kind. */
function onRecords(
  { days, field, fields, haversine, weightedSum }: Library,
  file: DataFile,
  kind: MetricLike<never>,
): Setting {
  const records = loadRows(file).map(([lat, lon, day, kind]) => ({
    lat,
    lon,
    onset: toDate(day),
    kind: `k${kind}`,
  }));
  const terms = [
    [1 / 10, fields(["lat", "lon"], haversine())],
    [1 / 7, field("onset", days())],
    [1, kind],
  ] as const;
  return [records, weightedSum(terms)];
}

/** Euclidean distance + days / 14. A share of the dates are missing, and far from all. */
function withDates(
  { days, euclidean, field, weightedSum }: Library,
  file: DataFile,
  missing: number,
): Setting {
  const { uniform, below } = createDraw(1);
  const records = loadRows(file).map((x) => ({ x, on: uniform() < missing ? null : toDate(below(1095)) }));
  const terms = [
    [1, field("x", euclidean())],
    [1 / 14, field("on", days({ ifMissing: "far" }))],
  ] as const;
  return [records, weightedSum(terms)];
}

/** Each metric of the benchmark, with a table's rows as the items that a user would bring to it. */
export const METRICS = {
  euclidean: onRows("euclidean"),
  cosine: onRows("cosine"),
  hamming: onRows("hamming"),
  manhattan: onRows("manhattan"),
  jaccard: onRows("jaccard"),
  "hamming with missing": ({ hamming }, file) => [load(file), hamming({ missing: [0] })],
  "manhattan as a function": (_, file, form) => [loadAs(file, form), manhattan],
  records: (library, file) => onRecords(library, file, library.field("kind", library.category())),
  "records with a function": (library, file) =>
    onRecords(library, file, (a: { kind: string }, b: { kind: string }) => (a.kind === b.kind ? 0 : 1)),
  // No floor knows of the function, and it outweighs the rest.
  "records with a weak floor": (library, file) =>
    onRecords(library, file, (a: { kind: string }, b: { kind: string }) => (a.kind === b.kind ? 0 : 1000)),
  gower({ gower }, file) {
    const names = ["a", "b", "c", "d", "e", "f", "g"];
    const types = Object.fromEntries(
      names.map((name, at) => [name, at < 4 ? "numeric" : "categorical"] as const),
    );
    const records = loadRows(file).map((row) => Object.fromEntries(names.map((name, at) => [name, row[at]])));
    return [records, gower(types)];
  },
  "cosine and a date"({ cosine, days, field, weightedSum }, file) {
    // The rows are in no order, so these dates have nothing to do with the topics.
    const records = loadRows(file).map((vector, row) => ({ vector, date: toDate((611 * row) % 1095) }));
    const terms = [
      [1, field("vector", cosine())],
      [1 / 3650, field("date", days())],
    ] as const;
    return [records, weightedSum(terms)];
  },
  "points and a date": (library, file) => withDates(library, file, 0),
  "points and a date, some missing": (library, file) => withDates(library, file, 0.05),
  "the nearer of two halves"({ euclidean, field, minimum }, file) {
    const half = file.columns >> 1;
    const records = loadRows(file).map((row) => ({ a: row.subarray(0, half), b: row.subarray(half) }));
    return [records, minimum(field("a", euclidean()), field("b", euclidean()))];
  },
  "manhattan, called costly": ({ costly }, file) => [
    loadAs(file, "arrays"),
    costly({ distance: manhattan, triangle: true }),
  ],
  async "edit distance"(_, file) {
    const { loadPlugins } = await import("primlink/plugins");
    const plugins = await loadPlugins([join(ROOT, "examples/primlink-plugin-edit-distance")]);
    const editDistance = plugins.at(-1)?.metrics?.[0];
    if (!editDistance) throw new Error("The example plugin has no metric.");
    return [loadRows(file).map((codes) => String.fromCharCode(...codes)), editDistance()];
  },
} satisfies Record<string, SetUp>;

/** The same for lines of text. */
export const TEXT_METRICS = {
  levenshtein: ({ levenshtein }) => levenshtein(),
  jaroWinkler: ({ jaroWinkler }) => jaroWinkler(),
  tfidf: ({ tfidf }) => tfidf(),
  "shingles of 8 characters": ({ shingles }) => shingles({ characters: 8 }),
} satisfies Record<string, (library: Library) => MetricLike<string>>;
