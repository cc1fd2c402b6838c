import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bullmq } from "@primlink/engine-bullmq";
import { seededRandom } from "@primlink/testing";
import { cluster } from "primlink";
import { expect, onTestFinished } from "vitest";
import { streets } from "./metrics.js";
import { eventually, makeFolder } from "./processes.js";

/** The points make 10 blocks, and so 55 jobs. */
export const BLOCK_SIZE = 30;
export const ALL_JOBS = Array.from({ length: 55 }, (_, job) => job);

/** Points on a small grid, so with many ties and duplicates. */
export function makePoints(seed = 1) {
  const random = seededRandom(seed);
  return Array.from({ length: 300 }, () => [Math.floor(60 * random()), Math.floor(60 * random())]);
}

/** Starts a run in this process. It is cancelled with the test at the latest. */
export function startRun({ url }, settings = {}) {
  const { items = makePoints(), metric = streets(), labels, minSamples, maxHeight, ...options } = settings;
  const wanted = { metric, minSamples, maxHeight };
  const controller = new AbortController();
  const run = { progress: [], cancel: (reason) => controller.abort(reason) };
  const engine = bullmq({ url, blockSize: BLOCK_SIZE, ...options });
  const onProgress = (progress) => run.progress.push(progress);
  run.tree = cluster(items, { ...wanted, labels, engine, onProgress, signal: controller.signal });
  const ended = run.tree.catch(() => {});
  onTestFinished(() => {
    controller.abort();
    return ended;
  });
  run.says = (note) => eventually(() => expect(run.progress.at(-1).note).toBe(note));
  run.expectLocalHeights = async () => {
    const [{ heights, cores }, local] = await Promise.all([run.tree, cluster(items, wanted)]);
    expect([heights.toSorted(), cores]).toEqual([local.heights.toSorted(), local.cores]);
  };
  return run;
}

/** A gate at which a worker with its `env` stops, in the middle of a job, after finishing some others. */
export function makeGate(jobsBefore) {
  const folder = makeFolder();
  return {
    env: { GATE: folder, JOBS_BEFORE_GATE: String(jobsBefore) },
    reached: () => eventually(() => expect(existsSync(join(folder, "reached"))).toBe(true)),
    open: () => writeFileSync(join(folder, "open"), ""),
  };
}

/** The jobs that some workers have finished, in order, repeats included. */
export const finishedBy = (...workers) =>
  workers.flatMap((worker) => worker.finished()).sort((a, b) => a - b);
