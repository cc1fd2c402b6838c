import { least, min } from "d3-array";
import type { Bench, Suite } from "../bench.js";
import { dimensions, figure, megabytes, TIMING, timing } from "../format.js";
import { LIMITS, MOST_ROWS, type Peer } from "../peers.js";
import { Standing } from "../standing.js";
import { trial } from "../trial.js";
import type { ClusterJob } from "../trials/cluster.js";
import { WORKLOADS, type Workload } from "../workloads.js";

/** Below this every peer is quick, and all of them run. */
const FEWEST_FOR_HEAT = 3000;

const { blocks3, blocks64, fingerprints, ...main } = WORKLOADS;

/** The main table. */
export const workloads = besidePeers(
  "workloads",
  "From an array in memory to the finished tree. Only the fastest peer on a fifth of the rows runs on all, unless --peers names them. Two do not cluster, and show a limit: ckdtree finds each point's nearest neighbour once, and blas each pair's dot product in float32.",
  main,
);

/** Manhattan and Jaccard, at sizes that fastcluster can finish. */
export const metrics = besidePeers("metrics", "Manhattan distance on blocks, and Jaccard on fingerprints.", {
  blocks3: { ...blocks3, rows: 50_000 },
  blocks64,
  fingerprints: { ...fingerprints, rows: 4000 },
});

const dense = { minSamples: 10, minSize: 15, peers: ["scikit-learn", "hdbscan", "fast_hdbscan"] } as const;

/** The whole of HDBSCAN*, beside the libraries that people use for it. */
export const hdbscan = besidePeers(
  "hdbscan",
  "From an array in memory to the clusters, with minSamples 10 and a minimum size of 15. fast_hdbscan's compiling is not timed.",
  {
    plane: { ...main.plane, ...dense },
    "plane-small": { ...main.plane, ...dense, rows: 50_000 },
    space5: { ...main.space5, ...dense },
    mid16: { ...main.mid16, ...dense, rows: 20_000 },
    embeddings: { ...main.embeddings, ...dense, rows: 10_000, peers: ["scikit-learn"] },
  },
);

const manhattan = {
  kind: "gaussian",
  rows: 20_000,
  columns: 8,
  metric: "manhattan as a function",
  peers: ["fastcluster"],
} as const;

/** What Prim's algorithm adds to the cost of a user's function. */
export const callback = besidePeers(
  "callback",
  "Manhattan distance as a JavaScript function. The bare loop only calls it on every pair.",
  { arrays: { ...manhattan, form: "arrays" }, "typed-arrays": { ...manhattan, form: "typed arrays" } },
);

/** An input that ml-hclust can finish. */
export const small = besidePeers("small", "A small table, beside the other JavaScript library.", {
  small: {
    kind: "gaussian",
    rows: 2000,
    columns: 8,
    metric: "euclidean",
    peers: ["ml-hclust", "fastcluster"],
  },
});

function besidePeers(name: string, description: string, cases: Record<string, Workload>): Suite {
  return {
    name,
    description,
    cases: Object.keys(cases),
    headings: [
      "Workload",
      "Shape",
      "Program",
      ...TIMING,
      "Time ÷ primlink's",
      "Peak memory",
      "Sum of heights",
    ],
    peers: (wants) => Object.entries(cases).flatMap(([title, { peers }]) => (wants(title) ? peers : [])),
    async *rows(bench) {
      for (const [title, workload] of Object.entries(cases)) {
        if (bench.wants(title)) yield* measure(bench, title, workload);
      }
    },
  };
}

async function* measure(bench: Bench, title: string, workload: Workload): AsyncGenerator<string[]> {
  const { metric, form, minSamples, minSize } = workload;
  const file = await bench.generate(workload);
  const job = { file, metric, form, minSamples, minSize, threads: bench.settings.threads };
  const able = bench.peers.filter(
    ({ name }) => workload.peers.includes(name) && file.rows <= MOST_ROWS[name],
  );
  const peers =
    bench.settings.peers || file.rows < FEWEST_FOR_HEAT
      ? able
      : await dropSlower(bench, title, workload, job, able);
  const standings = await bench.race(title, {
    primlink: bench.primlink(job),
    ...(form && { "bare loop": trial("bare-loop", { file, form }) }),
    ...Object.fromEntries(peers.map(({ name, command }) => [name, command(job)])),
  });
  for (const standing of standings) {
    const { engine, sums } = standing.findings;
    yield [
      ...(standing === standings[0] ? [title, dimensions(file)] : ["", ""]),
      engine ? `${standing.name} (${engine})` : standing.name,
      ...timing(standing),
      figure(standing.seconds / standings[0].seconds, "×"),
      megabytes(standing.peakBytes),
      sums?.heights?.toPrecision(12) ?? "",
    ];
  }
}

/** Keeps the limits, and the peer that is fastest on a fifth of the rows. */
async function dropSlower(
  bench: Bench,
  title: string,
  workload: Workload,
  job: ClusterJob,
  peers: readonly Peer[],
): Promise<readonly Peer[]> {
  const rivals = peers.filter(({ name }) => !LIMITS.includes(name));
  if (rivals.length < 2) return peers;
  const file = await bench.generate({ ...workload, rows: workload.rows / 5 });
  const heats: Standing[] = [];
  for (const { name, command } of rivals) {
    const limit = min(heats, ({ seconds }) => seconds) ?? bench.settings.limit;
    heats.push(new Standing(name));
    await bench.time(`${title}, a fifth`, heats[heats.length - 1], command({ ...job, file }), limit);
  }
  const winner = least(heats, ({ seconds }) => seconds)?.name;
  return peers.filter(({ name }) => name === winner || LIMITS.includes(name));
}
