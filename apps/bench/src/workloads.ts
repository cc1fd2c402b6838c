import type { Dataset } from "./data/kinds.js";
import type { RowForm } from "./manhattan.js";
import type { PeerName } from "./peers.js";
import type { ClusterJob } from "./trials/cluster.js";

/** A dataset, its metric, and the peers that have that metric. */
export interface Workload extends Dataset {
  readonly metric: ClusterJob["metric"];
  readonly peers: readonly PeerName[];
  /** For a callback. */
  readonly form?: RowForm;
  /** For HDBSCAN*. */
  readonly minSamples?: number;
  readonly minSize?: number;
}

const peers: readonly PeerName[] = ["genieclust", "fastcluster", "scipy", "blas+scipy"];
const inFewDimensions: readonly PeerName[] = ["ckdtree", "mlpack", ...peers];
const points = { kind: "gaussian", metric: "euclidean", peers } as const;
const blocks = { kind: "gaussian", metric: "manhattan", peers: ["fastcluster"] } as const;

/** The jobs that people bring. */
export const WORKLOADS = {
  plane: { ...points, rows: 1_000_000, columns: 2, peers: inFewDimensions },
  space5: { ...points, rows: 250_000, columns: 5, peers: inFewDimensions },
  mid16: { ...points, rows: 50_000, columns: 16, peers: ["mlpack", ...peers] },
  dense128: { ...points, rows: 20_000, columns: 128 },
  embeddings: { kind: "embeddings", rows: 20_000, columns: 384, metric: "cosine", peers: ["blas", ...peers] },
  profiles: {
    kind: "profiles",
    rows: 5000,
    columns: 3000,
    metric: "hamming",
    peers: ["fastcluster", "scipy"],
  },
  bits: { kind: "bits", rows: 20_000, columns: 256, metric: "hamming", peers },
  blocks3: { ...blocks, rows: 500_000, columns: 3 },
  blocks64: { ...blocks, rows: 20_000, columns: 64 },
  fingerprints: {
    kind: "fingerprints",
    rows: 20_000,
    columns: 1024,
    metric: "jaccard",
    peers: ["fastcluster"],
  },
} satisfies Record<string, Workload>;

/** Cases with a place, a date and a kind. No peer has their metric. */
export const RECORDS = { kind: "records", rows: 200_000, columns: 4, metric: "records" } as const;
