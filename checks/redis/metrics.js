// A plugin of metrics that misbehave. The environment of a worker tells it when.
import { appendFileSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { defineMetric, definePlugin, toArray } from "@primlink/core";

const { GATE, JOBS_BEFORE_GATE, PAIR_LOG, CRASH_MARK, SCALE = 1 } = process.env;
const define = (name, metric) => defineMetric({ name, description: name, create: () => metric });
let jobs = 0;

/** The distance along streets between two points. It can block its thread, as a long synchronous metric does. */
export const streets = define("streets", {
  bind(items) {
    if (GATE && jobs++ === Number(JOBS_BEFORE_GATE)) waitAtGate();
    if (CRASH_MARK && !existsSync(CRASH_MARK)) {
      writeFileSync(CRASH_MARK, "");
      process.exit(7);
    }
    const rows = toArray(items);
    const distance = (i, j) =>
      SCALE * (Math.abs(rows[i][0] - rows[j][0]) + Math.abs(rows[i][1] - rows[j][1]));
    return { size: rows.length, distance };
  },
});

function waitAtGate() {
  writeFileSync(join(GATE, "reached"), "");
  while (!existsSync(join(GATE, "open"))) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
}

/** Writes down every pair that a worker measures. */
export const logged = define("logged", (a, b) => {
  if (PAIR_LOG) appendFileSync(PAIR_LOG, `${Math.min(a, b)} ${Math.max(a, b)}\n`);
  return Math.abs(a - b);
});

/** Numbers are infinitely far apart unless they leave the same remainder by 3. */
export const islands = define("islands", (a, b) => ((a - b) % 3 ? Infinity : Math.abs(a - b)));

/** Looks at all the items that it is given, so that a pair's distance differs from block to block. */
export const ranged = define("ranged", {
  bind(items) {
    const range = Math.max(...items) - Math.min(...items);
    return { size: items.length, distance: (i, j) => Math.abs(items[i] - items[j]) / range };
  },
});

/** Takes a fifth of a millisecond, in which it leaves the core to others. */
export const slow = define("slow", (a, b) => {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 0.2);
  return Math.abs(a - b);
});

const failingOnOnePair = (name, fail) =>
  define(name, (a, b) => (a * b === 23 * 37 ? fail() : Math.abs(a - b)));

export const negative = failingOnOnePair("negative", () => -1);
export const crashing = failingOnOnePair("crashing", () => process.exit(7));
export const throwing = failingOnOnePair("throwing", () => {
  throw new Error("no alignment found");
});

export default definePlugin({
  name: "trial-metrics",
  metrics: [streets, logged, islands, ranged, slow, negative, crashing, throwing],
});
