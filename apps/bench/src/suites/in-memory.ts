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
const space4: Job = { ...space5, rows: records.rows, columns: 4 };
const mixed: Job = { kind: "mixed", rows: 100_000, columns: 7, metric: "gower" };
const nearTies: Job = { kind: "near-ties", rows: 2000, columns: 2000, metric: "euclidean" };

/** Whole trees, each faster than in the last release by some factor. */
export const whole = withTargets("whole", "Whole trees, beside the last release.", {
  plane: faster(1.3, plane),
  space5: faster(1.2, space5),
  mid16: faster(1.4, mid16),
  dense128: faster(1.2, dense128),
  embeddings: faster(1.25, embeddings),
  profiles: faster(2, profiles),
  bits: faster(1.3, bits),
  "near-ties": besidePrim(1, nearTies),
});

/** Compositions and further metrics, each beside a built-in metric of the last release. */
export const composed = withTargets(
  "composed",
  "Records are measured by place / 10 + days / 7 + kind, with their dates as text. Under the weak floor, a function puts unlike kinds 1,000 apart. Gower's 4 numbers and 3 categories have 5% missing, and its time for every pair is 400 times that of a twentieth of the rows.",
  {
    records: within(4, records, "release, Euclidean on as many × 4", space4),
    "records-function": within(8, { ...records, metric: "records with a function" }, "the same", space4),
    "records-large": within(15, { ...records, rows: 2_000_000 }, "a tenth of them", records, {
      isRelease: false,
    }),
    "weak-floor": besidePrim(1.3, weakFloor),
    gower: within(1 / 20, mixed, "release, every pair", { ...mixed, rows: 5000 }, { extrapolation: 400 }),
    "embeddings-dated": within(
      5,
      { ...embeddings, metric: "cosine and a date" },
      "release, cosine",
      embeddings,
    ),
    blocks3: within(1.5, blocks3, "release, Euclidean", { ...blocks3, metric: "euclidean" }),
    blocks64: within(3, blocks64, "release, Euclidean", { ...blocks64, metric: "euclidean" }),
    fingerprints: within(1.5, fingerprints, "release, Hamming", { ...fingerprints, metric: "hamming" }),
  },
);

/** What cores add to a tree. */
export const density = withTargets(
  "density",
  "The tree with minSamples 10, beside the last release's plain tree.",
  {
    plane: withCores(1.8, plane),
    space5: withCores(1.8, space5),
    embeddings: withCores(2.2, embeddings),
    dense128: withCores(2.2, dense128),
    profiles: withCores(2.2, profiles),
  },
);

/** What a ceiling saves. */
export const ceiling = withTargets(
  "ceiling",
  "Embeddings up to a height of 0.05 and profiles up to 15, beside the last release's whole tree.",
  {
    embeddings: faster(5, { ...embeddings, rows: 80_000, maxHeight: 0.05 }),
    profiles: faster(5, { ...profiles, rows: 25_000, maxHeight: 15 }),
  },
);

function faster(factor: number, job: Job): TargetCase {
  return within(1 / factor, job, "release", job, { isSameJob: true });
}

function besidePrim(time: number, job: Job): TargetCase {
  return within(time, job, "prim", { ...job, engine: "prim" }, { isRelease: false, isSameJob: true });
}

function withCores(time: number, job: Job): TargetCase {
  return within(time, { ...job, minSamples: 10 }, "release, plain", job);
}

function within(
  time: number,
  job: Job,
  against: string,
  other: Job,
  { isRelease = true, ...rest }: Partial<Match> & { isRelease?: boolean } = {},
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
