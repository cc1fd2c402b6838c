import { spanningForest } from "@primlink/core";
import { seededRandom } from "@primlink/testing";
import { max } from "d3-array";
import type { Redis } from "ioredis";
import type { Suite } from "../bench.js";
import { onFleet } from "../fleet.js";
import { figure } from "../format.js";

const ROWS = 10_000_000;
const COLUMNS = 768;
const ROW_BYTES = 4 * COLUMNS;
/** At this size the engine chooses its largest blocks, of 512 MiB. */
const BLOCKS = Math.ceil((ROWS * ROW_BYTES) / 2 ** 29);
const MACHINES = 100;
const LINK_BYTES_PER_SECOND = 10e9 / 8;

/** What follows from one job, Redis and one fold for a run that is too large to make. */
export const fleetEstimate: Suite = {
  name: "fleet-estimate",
  description:
    "10 million × 768 under cosine on 100 machines. A job is scaled by its pairs, and threads are taken to scale perfectly.",
  cases: ["estimate"],
  headings: ["Quantity", "Basis", "Value"],
  async *rows(bench) {
    const file = await bench.generate({ kind: "gaussian", rows: 40_000, columns: COLUMNS });
    const blockSize = Math.ceil(file.rows / 2);
    const { jobSeconds } = await onFleet(1, (url) =>
      bench.prepare(bench.primlink({ file, metric: "cosine", bullmq: { url, blockSize } })),
    );
    const betweenBlocks = max(jobSeconds) as number;
    const { bytes, redisSeconds } = await onFleet(0, (_, redis) => readPages(redis));
    const foldSeconds = timeFold(Math.ceil(ROWS * bench.settings.scale)) / bench.settings.scale;
    yield [
      `A job between two blocks of ${figure(blockSize)}, on one thread`,
      "measured",
      figure(betweenBlocks, " s"),
    ];
    yield [
      "Pages sent by Redis per second of its processor time",
      "measured",
      figure(bytes / redisSeconds / 1e9, " GB"),
    ];
    yield ["Folding two random trees", "measured", figure(foldSeconds, " s")];

    const computing = (betweenBlocks * (ROWS ** 2 / 2)) / blockSize ** 2;
    // Each block is in as many jobs as there are blocks. Each time it is sent, and returns an edge per item.
    const sent = BLOCKS * ROWS * ROW_BYTES;
    const sending = sent / Math.min(bytes / redisSeconds, LINK_BYTES_PER_SECOND);
    const inMinutes = (what: string, seconds: number) => [what, "estimated", figure(seconds / 60, " min")];
    yield inMinutes("Computing, with 2 cores a machine", computing / MACHINES / 2);
    yield inMinutes("Computing, with 16 cores a machine", computing / MACHINES / 16);
    yield inMinutes(`Redis sending ${figure(sent / 1e12, " TB")}, at 10 Gbit/s at most`, sending);
    yield inMinutes(`The coordinator folding ${BLOCKS} times`, BLOCKS * foldSeconds);
    yield ["Cores in all at which Redis becomes the limit", "estimated", figure(computing / sending)];
  },
};

async function readPages(redis: Redis): Promise<void> {
  await redis.hset("pages", "0", Buffer.alloc(2 ** 22, 1));
  for (let count = 0; count < 500; count++) await redis.hgetBuffer("pages", "0");
}

/** Random spanning trees are as costly to fold as the forests of shuffled items. */
function timeFold(size: number): number {
  const random = seededRandom(1);
  const trees = [1, 2].map(() => {
    const to = new Int32Array(size - 1).map((_, e) => e + 1);
    return {
      from: to.map((item) => Math.floor(item * random())),
      to,
      heights: new Float64Array(size - 1).map(random),
    };
  });
  const began = performance.now();
  spanningForest(size, trees);
  return (performance.now() - began) / 1000;
}
