import { spanningForest } from "@primlink/core";
import { Redis } from "ioredis";
import { cluster, cosine } from "primlink";
import { bullmq } from "../dist/index.js";
import { gaussianRows, randomTree } from "./workloads.js";

const ROWS = 10_000_000;
const COLUMNS = 768;
const ROW_BYTES = 4 * COLUMNS;
/** At this size the engine chooses its largest blocks, of 512 MiB. */
const BLOCKS = Math.ceil((ROWS * ROW_BYTES) / 2 ** 29);
const MACHINES = 100;
const TRIAL_BLOCK = 20_000;
const LINK_BYTES_PER_SECOND = 10e9 / 8;

const minutes = (seconds) => `${Math.round(seconds / 60)} min`;

/** Measures one job, Redis and one fold, and prints what follows for 10 million × 768 on 100 machines. */
export async function estimate(onFleet) {
  const items = gaussianRows(2 * TRIAL_BLOCK, COLUMNS);
  const trial = await onFleet(async (url) => {
    await cluster(items, { metric: cosine(), engine: bullmq({ url, blockSize: TRIAL_BLOCK }) });
  });
  const [betweenBlocks] = trial.jobSeconds;
  const reading = await onFleet(readPages);
  const redisRate = reading.bytes / reading.redisSeconds;
  const foldSeconds = timeFold();
  console.log(`
| Measured | |
|---|--:|
| A job between two blocks of 20,000 × 768 Gaussian rows, cosine, on one thread | ${betweenBlocks.toFixed(1)} s |
| Pages sent by Redis over loopback, per second of its CPU time | ${(redisRate / 1e9).toFixed(2)} GB |
| Folding two random trees of 10 million items | ${foldSeconds.toFixed(1)} s |`);

  const jobs = (BLOCKS * (BLOCKS + 1)) / 2;
  const threadSeconds = (betweenBlocks * (ROWS ** 2 / 2)) / TRIAL_BLOCK ** 2;
  // Each block is in as many jobs as there are blocks. Each time it is sent, and returns an edge per item.
  const bytes = BLOCKS * ROWS * ROW_BYTES;
  const sending = bytes / Math.min(redisRate, LINK_BYTES_PER_SECOND);
  console.log(`
| Estimated: ${BLOCKS} blocks, ${jobs.toLocaleString("en")} jobs | |
|---|--:|
| Computing, on 100 machines of 2 cores | ${minutes(threadSeconds / MACHINES / 2)} |
| Computing, on 100 machines of 16 cores | ${minutes(threadSeconds / MACHINES / 16)} |
| Redis sending ${(bytes / 1e12).toFixed(1)} TB, at the rate above or 10 Gbit/s if that is less | ${minutes(sending)} |
| The coordinator folding ${BLOCKS} times | ${minutes(BLOCKS * foldSeconds)} |
| Cores in all at which Redis becomes the limit | ${Math.round(threadSeconds / sending / 10) * 10} |`);
}

async function readPages(url) {
  const redis = new Redis(url);
  await redis.hset("pages", "0", Buffer.alloc(2 ** 22, 1));
  for (let count = 0; count < 500; count++) await redis.hgetBuffer("pages", "0");
  redis.disconnect();
}

function timeFold() {
  const trees = [randomTree(ROWS, 1), randomTree(ROWS, 2)];
  const began = performance.now();
  spanningForest(ROWS, trees);
  return (performance.now() - began) / 1000;
}
