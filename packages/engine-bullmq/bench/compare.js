// Prints the figures of docs/distributed.md. Needs redis-server on PATH, a built workspace and two idle cores.
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { cluster, euclidean } from "primlink";
import { bullmq } from "../dist/index.js";
import { estimate } from "./estimate.js";
import { startFleet } from "./fleet.js";
import { gaussianRows, sequences } from "./workloads.js";

const ROUNDS = Number(process.argv[2] ?? 3);
const PLUGIN = new URL("../../../examples/primlink-plugin-edit-distance/src/index.js", import.meta.url);

const { editDistance } = await import(PLUGIN);
const onFleet = await startFleet(fileURLToPath(PLUGIN));
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function time(items, options) {
  const began = performance.now();
  const { heights } = await cluster(items, options);
  return { seconds: (performance.now() - began) / 1000, heights: heights.toSorted() };
}

async function compare(name, items, metric) {
  const local = [];
  const spread = [];
  for (let round = 0; round < ROUNDS; round++) {
    local.push(await time(items, { metric, threads: 2 }));
    spread.push(await onFleet((url) => time(items, { metric, engine: bullmq({ url }) })));
  }
  const isEqual = spread.every(({ heights }) => isDeepStrictEqual(heights, local[0].heights));
  const [here, there] = [local, spread].map((runs) => median(runs.map(({ seconds }) => seconds)));
  const { jobSeconds, bytes } = spread.find(({ seconds }) => seconds === there);
  const cells = [
    name,
    `${here.toFixed(1)} s`,
    `${there.toFixed(1)} s`,
    (there / here).toFixed(2),
    isEqual ? "equal" : "DIFFERENT",
    jobSeconds.length,
    `${median(jobSeconds.filter(Number.isFinite)).toFixed(2)} s`,
    `${Math.round(bytes / jobSeconds.length / 1000).toLocaleString("en")} kB`,
  ];
  console.log(`| ${cells.join(" | ")} |`);
  return isEqual;
}

console.log(
  `${cpus().length} cores of ${cpus()[0].model}, Node ${process.versions.node}; medians of ${ROUNDS}\n`,
);
console.log(
  "| Synthetic workload | Local, 2 threads | 2 workers | Ratio | Heights | Jobs | Median job | Sent per job |",
);
console.log("|---|--:|--:|--:|---|--:|--:|--:|");
const agreements = [
  await compare("100,000 × 128 Gaussian, Euclidean", gaussianRows(100_000, 128), euclidean()),
  await compare("2,000 sequences of 30, edit distance", sequences(2000, 30), editDistance()),
];
await estimate(onFleet);
process.exit(agreements.every(Boolean) ? 0 : 1);
