import { expect, test } from "vitest";
import { Garbage } from "../src/pool/garbage.js";

const MEGABYTES = 2 ** 20;

/** How many tasks of a size end, with `atOnce` of them always running, before their garbage is too much. */
function tasksUntilTooMuch(bytes, atOnce) {
  const garbage = new Garbage();
  for (let task = 0; task < atOnce; task++) garbage.take(task, bytes);
  for (let task = 0; ; task++) {
    garbage.drop(task);
    if (garbage.isTooMuch) return task + 1;
    garbage.take(task + atOnce, bytes);
  }
}

test("a worker is replaced after 512 MB of tasks, or 64 small ones", () => {
  expect(tasksUntilTooMuch(128 * MEGABYTES, 1)).toBe(4);
  expect(tasksUntilTooMuch(MEGABYTES, 1)).toBe(64);
});

test("one that is never idle outlasts a crowd of tasks, but not for good", () => {
  expect(tasksUntilTooMuch(128 * MEGABYTES, 20)).toBe(24);
  expect(tasksUntilTooMuch(MEGABYTES, 20)).toBe(64);
});
