import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import {
  ENGINE,
  eventually,
  METRICS,
  makeFolder,
  startBareWorker,
  startCommand,
  startWorker,
} from "./processes.js";
import { ALL_JOBS, BLOCK_SIZE, finishedBy, makeGate, makePoints } from "./runs.js";
import { expectClean, startRedis } from "./server.js";

/** The same clustering of one file, as a local command and as a distributed one. */
function prepareCommands({ url }, ...more) {
  const file = join(makeFolder(), "points.csv");
  writeFileSync(file, ["x,y", ...makePoints()].join("\n"));
  const args = [file, "--plugin", METRICS, "--metric", "streets", "--format", "linkage"];
  const engine = ["--plugin", ENGINE, "--engine", "bullmq", "--option", `block-size=${BLOCK_SIZE}`, ...more];
  const heightsOf = async (command) => {
    expect(await command.exited, command.stderr).toBe(0);
    return command.stdout.match(/[^,]+(?=,\d+$)/gm).map(Number);
  };
  return {
    coordinate: () => startCommand([...args, ...engine], { PRIMLINK_REDIS_URL: url }),
    async expectLocalHeights(command) {
      const [heights, local] = await Promise.all([command, startCommand(args)].map(heightsOf));
      expect(heights).toHaveLength(299);
      expect(heights).toEqual(local);
    },
  };
}

const isWaiting = (command) => eventually(() => expect(command.stderr).toContain("waiting for workers"));

test("a killed command resumes when it is run again, and no job is done twice", async () => {
  const redis = await startRedis();
  const { coordinate, expectLocalHeights } = prepareCommands(redis);
  const gate = makeGate(30);
  const worker = startWorker(redis, { env: gate.env });
  const killed = coordinate();
  await gate.reached();
  await killed.kill();
  gate.open();
  await expectLocalHeights(coordinate());
  await eventually(() => expect(finishedBy(worker)).toEqual(ALL_JOBS));
  await expectClean(redis);
});

test("a job that failed while no command was running does not fail the next", async () => {
  const redis = await startRedis();
  const { coordinate, expectLocalHeights } = prepareCommands(redis);
  const killed = coordinate();
  await isWaiting(killed);
  await killed.kill();
  const ignorant = startBareWorker(["--url", redis.url]);
  await eventually(async () => expect(await redis.client.zcard("primlink:jobs:failed")).toBe(16));
  await ignorant.kill();
  startWorker(redis);
  await expectLocalHeights(coordinate());
  await expectClean(redis);
});

test("with no workers the command says so, once, and Ctrl-C removes its keys", async () => {
  const redis = await startRedis();
  const command = prepareCommands(redis).coordinate();
  await isWaiting(command);
  expect(await redis.runKeys()).not.toEqual([]);
  await sleep(500);
  expect(await command.kill("SIGINT")).toBe("SIGINT");
  expect(command.stderr.match(/waiting for workers/g)).toHaveLength(1);
  await expectClean(redis);
});

test("a run's keys last while it lives and expire once it is abandoned; it then starts afresh", async () => {
  const redis = await startRedis();
  const { coordinate, expectLocalHeights } = prepareCommands(redis, "--option", "expiry=2");
  const gate = makeGate(10);
  const held = startWorker(redis, { lock: 1, env: gate.env });
  const abandoned = coordinate();
  await gate.reached();
  await held.kill();
  await sleep(3000);
  expect(await redis.client.keys("*:forests")).toHaveLength(1);
  await abandoned.kill();
  await eventually(async () => expect(await redis.runKeys()).toEqual([]));
  const command = coordinate();
  await isWaiting(command);
  startWorker(redis, { lock: 1 });
  await expectLocalHeights(command);
  await expectClean(redis);
});
