import { checkDistance, type DescribeItem, isPrimlinkError, PrimlinkError, show } from "../errors.js";
import type { CostlyPart } from "./claim.js";

/** One call of a costly function, checked. Its errors name the pair. */
export function measurer<Item>(
  distance: ((a: Item, b: Item, limit: number) => number) | undefined,
  items: readonly Item[],
  describe: DescribeItem,
): CostlyPart["measure"] {
  return (i, j, limit) => {
    if (!distance) {
      const fault =
        "is measured asynchronously, and this step cannot wait for that. Only the engine by-bounds can, in cluster, hdbscan, grow and assign.";
      throw pairError("CANNOT_WAIT", "distance", fault, i, j, describe);
    }
    try {
      return checkDistance(distance(items[Math.min(i, j)], items[Math.max(i, j)], limit), i, j, describe);
    } catch (cause) {
      throw failure("distance", cause, i, j, describe);
    }
  };
}

/** The same for its bound. */
export function bounder<Item>(
  atLeast: (a: Item, b: Item) => number,
  items: readonly Item[],
  describe: DescribeItem,
): CostlyPart["atLeast"] {
  return (i, j) => {
    let bound: number;
    try {
      bound = atLeast(items[Math.min(i, j)], items[Math.max(i, j)]);
    } catch (cause) {
      throw failure("bound", cause, i, j, describe);
    }
    if (typeof bound === "number" && !Number.isNaN(bound)) return Math.max(bound, 0);
    throw pairError(
      "BAD_DISTANCE",
      "bound",
      `is ${show(bound)}. atLeast must return a number, at once.`,
      i,
      j,
      describe,
    );
  };
}

function failure(noun: string, cause: unknown, i: number, j: number, describe: DescribeItem): unknown {
  if (isPrimlinkError(cause)) return cause;
  return pairError(
    "METRIC_FAILED",
    noun,
    `failed: ${(cause as Error)?.message ?? cause}`,
    i,
    j,
    describe,
    cause,
  );
}

function pairError(
  code: string,
  noun: string,
  fault: string,
  i: number,
  j: number,
  describe: DescribeItem,
  cause?: unknown,
): PrimlinkError {
  const items = [Math.min(i, j), Math.max(i, j)];
  const message = `The ${noun} between ${describe(items[0])} and ${describe(items[1])} ${fault}`;
  return new PrimlinkError(code, message, { items, cause });
}
