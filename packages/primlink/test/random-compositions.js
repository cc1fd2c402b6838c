import {
  category,
  chebyshev,
  cosine,
  days,
  euclidean,
  field,
  fields,
  gower,
  hamming,
  haversine,
  jaccard,
  levenshtein,
  manhattan,
  maximum,
  minimum,
  ml,
  scale,
  transform,
  weightedSum,
} from "primlink";

/** Records full of ties, duplicates, missing values and far offsets. */
export function randomRecords(size, random) {
  const below = (limit) => Math.floor(limit * random());
  const orMissing = (value) => (random() < 0.05 ? null : value);
  const list = (length, make) => Array.from({ length }, make);
  const records = [];
  while (records.length < size) {
    const fresh = {
      x: below(40) / 10,
      y: 1e9 + below(30) / 7,
      z: (below(2) ? -1e12 : 1e12) + below(5),
      tiny: 1e-200 * below(50),
      place: [below(12) ? 50 + below(30) / 10 : 90, 179 + below(20) / 10],
      wide: list(24, (_, axis) => below(3) + +(axis === 0)),
      on: orMissing(new Date(864e5 * below(200))),
      at: new Date(36e5 * below(5000)).toISOString(),
      kind: orMissing("abcde"[below(5)]),
      girth: orMissing(below(50)),
      word: list(below(5), () => "abh"[below(3)]).join(""),
      loci: list(5, () => below(4)),
      flags: list(12, () => below(2)),
    };
    records.push(records.length > 0 && random() < 0.1 ? records[below(records.length)] : fresh);
  }
  return records;
}

const PARTS = [
  () => fields(["x", "y"], euclidean()),
  () => fields(["x", "y", "z"], manhattan()),
  () => fields(["y", "x"], chebyshev()),
  () => fields(["x", "y"], ml.minkowski({ p: 3 })),
  () => scale(1e199, field("tiny", euclidean())),
  () => scale(0.02, field("place", haversine())),
  () => scale(9, field("wide", cosine())),
  () => scale(0.2, field("wide", manhattan())),
  (pick) => scale(1 / 7, field("on", days({ ifMissing: pick(["near", "far"]) }))),
  () => field("at", days()),
  (pick) => field("kind", category({ ifMissing: pick(["own", "near", "far"]) })),
  () => field("word", levenshtein()),
  (pick) => field("loci", hamming({ missing: [0], share: pick([true, false]) })),
  () => field("flags", jaccard()),
  () => gower({ x: "numeric", girth: "numeric", on: "date", kind: "categorical" }),
  () => gower({ y: { type: "numeric", range: 2, weight: 3 }, z: "numeric", word: "categorical" }),
];

/** These are code, so a composition that has one stays on the calling thread. */
const FUNCTIONS = [
  () => field("kind", (a, b) => (a === b ? 0 : Infinity)),
  () => field("girth", (a, b) => ((a ?? 0) * (b ?? 0)) % 3),
];
const RISES = [
  Math.sqrt,
  Math.log1p,
  Math.ceil,
  (distance) => Math.min(distance, 1.5),
  (distance) => (distance > 2 ? Infinity : distance),
];

/** A sum, maximum or minimum of parts, which may be such compositions themselves. */
export function randomComposition(random, hasCode, depth = 2) {
  const pick = (choices) => choices[Math.floor(choices.length * random())];
  const part = () => {
    const isNested = depth > 1 && random() < 0.3;
    const metric = isNested
      ? randomComposition(random, hasCode, depth - 1)
      : pick(hasCode && random() < 0.2 ? FUNCTIONS : PARTS)(pick);
    return hasCode && random() < 0.2 ? transform(pick(RISES), metric) : metric;
  };
  const parts = Array.from({ length: pick([2, 2, 3]) }, part);
  const sum = () => weightedSum(parts.map((metric) => [pick([1, 0.1, 3, 1 / 3]), metric]));
  return pick([sum, sum, () => maximum(...parts), () => maximum(...parts), () => minimum(...parts)])();
}
