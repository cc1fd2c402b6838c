import { execFileSync } from "node:child_process";
import { afterEach, expect, test, vi } from "vitest";
import { freshPool } from "./fresh-pool.js";

afterEach(() => vi.restoreAllMocks() && vi.unstubAllEnvs());

const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 5 });
const scriptOf = (body) =>
  `data:text/javascript,${encodeURIComponent(`export default async (brief, desk) => {${body}}`)}`;
const GREET = "desk.post(process.getBuiltinModule('node:worker_threads').threadId)";
const COUNT = "while (!desk.isOver) { Atomics.add(brief.counter, 0, 1); await desk.turn(); }";

/** A task that keeps what it hears. */
function makeTask(body, more) {
  const counter = new Int32Array(new SharedArrayBuffer(4));
  const task = {
    script: body && scriptOf(body),
    counter,
    messages: [],
    losses: [],
    brief: () => ({ counter }),
  };
  task.onMessage = (message) => task.messages.push(message);
  task.onLoss = (reason) => task.losses.push(reason);
  return Object.assign(task, more);
}

test("however many are asked for, there are no more workers than cores", async () => {
  const { enlist, countWorkers, workers } = await freshPool(2);
  expect([undefined, 1, 2, 3, 64].map(countWorkers)).toEqual([1, 0, 1, 2, 2]);
  const tasks = Array.from({ length: 20 }, () => makeTask(GREET));
  const holds = tasks.map((task) => enlist(task, 5));
  await eventually(() => expect(tasks.flatMap(({ messages }) => messages)).toHaveLength(40));
  expect(workers).toHaveLength(2);
  for (const hold of holds) hold.release();
});

test("a prepared worker serves the next task, or ends by itself", async () => {
  const { enlist, prepareWorker, workers } = await freshPool(4);
  prepareWorker(1);
  expect(workers).toHaveLength(0);
  prepareWorker(undefined);
  prepareWorker(4);
  await workers.haveExited();
  expect(workers).toHaveLength(1);

  prepareWorker(undefined);
  const task = makeTask(GREET);
  const hold = enlist(task, 1);
  await eventually(() => expect(task.messages).toHaveLength(1));
  expect(workers.countAlive()).toBe(1);
  hold.release();
});

test("tasks spread over the workers, and a later one finds a worker waiting", async () => {
  const { enlist, workers } = await freshPool(3);
  const tasks = [makeTask(GREET), makeTask(GREET), makeTask(GREET)];
  const [first, second] = [enlist(tasks[0], 1), enlist(tasks[1], 1)];
  await eventually(() => expect([...tasks[0].messages, ...tasks[1].messages]).toHaveLength(2));
  expect(tasks[0].messages).not.toEqual(tasks[1].messages);
  second.release();
  const third = enlist(tasks[2], 1);
  await eventually(() => expect(tasks[2].messages).toEqual(tasks[1].messages));
  first.release();
  third.release();
  await workers.haveExited();
});

test("tasks that never end take turns on one worker", async () => {
  const { enlist } = await freshPool(2);
  const tasks = [makeTask(COUNT), makeTask(COUNT), makeTask(COUNT)];
  const holds = tasks.map((task) => enlist(task, 1));
  for (let round = 0; round < 3; round++) {
    for (const { counter } of tasks) Atomics.store(counter, 0, 0);
    await eventually(() => expect(tasks.every(({ counter }) => Atomics.load(counter, 0) > 0)).toBe(true));
  }
  for (const hold of holds) hold.release();
});

test.each([
  ["is stuck in a task that was released", "desk.post(0); for (;;);", {}],
  ["has seen much memory", "desk.post(0)", { bytes: 2 ** 30 }],
])("a worker that %s is replaced", async (_, body, more) => {
  const { enlist, workers } = await freshPool(2);
  const [first, second] = [makeTask(body, more), makeTask(GREET)];
  const hold = enlist(first, 1);
  await eventually(() => expect(first.messages).toEqual([0]));
  hold.release();
  const next = enlist(second, 1);
  await eventually(() => expect(second.messages).toEqual([workers[1].threadId]));
  expect([workers.countAlive(), second.losses]).toEqual([1, []]);
  next.release();
});

test.each([
  ["throws", "throw new Error('Broken.\\nat here')", {}, "Broken"],
  ["ends its thread", "process.exit(3)", {}, "a worker exited with code 3"],
  ["has a brief that cannot be copied", GREET, { brief: () => ({ f() {} }) }, /could not be cloned/],
])("a task that %s is told, and the next one runs", async (_, body, more, reason) => {
  const { enlist } = await freshPool(2);
  const [first, second] = [makeTask(body, more), makeTask(GREET)];
  enlist(first, 1);
  await eventually(() => expect(first.losses).toEqual([expect.stringMatching(reason)]));
  const hold = enlist(second, 1);
  await eventually(() => expect(second.messages).toHaveLength(1));
  hold.release();
});

test("a script gets the environment, even where a worker was started without it", async () => {
  vi.stubEnv("NODE_OPTIONS", "--no-warnings");
  const { enlist, workers } = await freshPool(2);
  enlist(makeTask(undefined), 1).release();
  const task = makeTask("desk.post(process.env.NODE_OPTIONS)");
  const hold = enlist(task, 1);
  await eventually(() => expect(task.messages).toEqual(["--no-warnings"]));
  expect([workers.length, workers.countAlive()]).toEqual([2, 1]);
  hold.release();
});

test("a task keeps the process alive, and nothing does once it is released", () => {
  const program = `
    import { enlist } from "${new URL("../dist/index.js", import.meta.url)}";
    const script = ${JSON.stringify(scriptOf("desk.post('heard'); for (;;);"))};
    const onMessage = (message) => {
      hold.release();
      setTimeout(() => console.log("held"), 900).unref();
      console.log(message);
    };
    const hold = enlist({ script, brief: () => ({}), onMessage }, 1);`;
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", program], { encoding: "utf8" });
  expect(output).toBe("heard\n");
});
