import type { Bench } from "../bench.js";
import type { Dataset } from "../data/kinds.js";
import type { ClusterJob } from "../trials/cluster.js";
import { RECORDS, WORKLOADS } from "../workloads.js";
import { type Match, type TargetCase, withTargets } from "./targets.js";

type Job = Dataset & Pick<ClusterJob, "metric" | "minSamples" | "maxHeight" | "engine">;

const { plane, space5, mid16, dense128, embeddings, profiles, bits, blocks3, blocks64, fingerprints } =
  WORKLOADS;
const records: Job = RECORDS;
const weakFloor: Job = { ...records, rows: 10_000, metric: "records with a weak floor" };
const mixed: Job = { kind: "mixed", rows: 100_000, columns: 7, metric: "gower" };
const nearTies: Job = { kind: "near-ties", rows: 2000, columns: 2000, metric: "euclidean" };
const smallPlane: Job = { ...plane, rows: 20_000, minSamples: 500 };
const mid32: Job = { ...mid16, rows: 8000, columns: 32 };
const dated: Job = { ...plane, rows: 32_000, metric: "points and a date" };

/** A job that is meant to be as fast as before may lose this much, which is the noise. */
const LEVEL = 1 / 1.1;

/** Whole trees, each as fast as in the last release, or faster by some factor. */
export const whole = withTargets("whole", "Whole trees, beside the last release.", {
  plane: faster(1.25, plane),
  space5: faster(1.25, space5),
  mid16: faster(LEVEL, mid16),
  dense128: faster(LEVEL, dense128),
  embeddings: faster(LEVEL, embeddings),
  profiles: faster(LEVEL, profiles),
  bits: faster(LEVEL, bits),
  "near-ties": besidePrim(1, nearTies),
});

/** Compositions and further metrics. */
export const composed = withTargets(
  "composed",
  "Records are measured by place / 10 + days / 7 + kind, with their dates as text. Under the weak floor, a function puts unlike kinds 1,000 apart. Gower's 4 numbers and 3 categories have 5% missing.",
  {
    records: faster(1.6, records),
    "records-function": faster(LEVEL, { ...records, metric: "records with a function" }),
    "records-large": within(15, { ...records, rows: 2_000_000 }, "a tenth of them", records),
    "weak-floor": besidePrim(1.3, weakFloor),
    gower: faster(1.5, mixed),
    "missing-dates": within(
      3,
      { ...dated, metric: "points and a date, some missing" },
      "none missing",
      dated,
    ),
    "embeddings-dated": faster(LEVEL, { ...embeddings, metric: "cosine and a date" }),
    blocks3: faster(LEVEL, blocks3),
    blocks64: faster(LEVEL, blocks64),
    fingerprints: faster(LEVEL, fingerprints),
  },
);

/** What cores add to a tree. */
export const density = withTargets(
  "density",
  "The tree with minSamples 10, but for small-plane with 500 and mid32 with 400.",
  {
    plane: faster(LEVEL, { ...plane, minSamples: 10 }),
    space5: faster(LEVEL, { ...space5, minSamples: 10 }),
    embeddings: faster(1.25, { ...embeddings, minSamples: 10 }),
    dense128: faster(LEVEL, { ...dense128, minSamples: 10 }),
    profiles: faster(LEVEL, { ...profiles, minSamples: 10 }),
    "small-plane": within(
      1.5,
      smallPlane,
      "kdtree",
      { ...smallPlane, engine: "kdtree" },
      { isSameJob: true },
    ),
    mid32: within(4, { ...mid32, minSamples: 400 }, "minSamples 15", { ...mid32, minSamples: 15 }),
  },
);

/** What a ceiling saves. */
export const ceiling = withTargets("ceiling", "Embeddings up to a height of 0.05, and profiles up to 15.", {
  embeddings: faster(LEVEL, { ...embeddings, rows: 80_000, maxHeight: 0.05 }),
  profiles: faster(LEVEL, { ...profiles, rows: 25_000, maxHeight: 15 }),
});

function faster(factor: number, job: Job): TargetCase {
  return within(1 / factor, job, "release", job, { isRelease: true, isSameJob: true });
}

function besidePrim(time: number, job: Job): TargetCase {
  return within(time, job, "prim", { ...job, engine: "prim" }, { isSameJob: true });
}

function within(
  time: number,
  job: Job,
  against: string,
  other: Job,
  { isRelease = false, ...rest }: Partial<Match> & { isRelease?: boolean } = {},
): TargetCase {
  const prepare = async (bench: Bench): Promise<Match> => {
    const file = await bench.generate(job);
    const release = isRelease ? bench.settings.release : undefined;
    const canRun = release || !isRelease;
    return {
      shape: file,
      job: bench.primlink({ ...job, file }),
      against,
      other: canRun ? bench.primlink({ ...other, file: await bench.generate(other), release }) : undefined,
      isSameJob: false,
      ...rest,
    };
  };
  return [{ time }, prepare];
}
