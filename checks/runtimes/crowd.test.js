import { availableParallelism } from "node:os";
import { expect, test } from "vitest";
import { reportOf } from "./hosts.js";

test.each(["sweep", "parallel"])(
  "twenty calls on %s share the workers, and a small one need not wait",
  async (engine) => {
    const { workers, trees, ends } = await reportOf([process.execPath, "crowd.js", engine]);
    expect(workers).toBeGreaterThan(0);
    expect(workers).toBeLessThanOrEqual(availableParallelism());
    expect(trees, "two inputs, and the small one").toBe(3);
    expect(ends.findIndex(({ call }) => call === 20)).toBeLessThan(10);
  },
);
