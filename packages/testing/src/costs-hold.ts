import type { CostlyPart, Dissimilarity } from "@primlink/core";
import { fail, isClose } from "./check.js";
import { pairs } from "./pairs.js";

/** Within what the engine allows for rounding, and far less than any mistake. */
const TOLERANCE = 1e-6;
/** Limits as shares of a pair's distance. */
const SHARES = [0, 0.5, 0.999, 1, 2];

/** Fails if an engine that trusted a costly metric's claims could pass over a pair that it should have measured. */
export function assertCostsHold({ size, costly }: Dissimilarity): void {
  for (const part of costly?.parts ?? []) {
    const table = Array.from({ length: size }, () => new Float64Array(size));
    for (const [i, j] of pairs(size)) {
      const distance = part.recall(i, j, Infinity) ?? part.measure(i, j, Infinity);
      table[i][j] = table[j][i] = distance;
      const bound = part.atLeast?.(i, j) ?? 0;
      if (!isAtMost(bound, distance))
        fail(`atLeast is untrue: items ${i} and ${j} are at distance ${distance}, but it gives ${bound}.`);
      if (!part.request && distance < Infinity) assertLimitsHold(part, i, j, distance);
    }
    if (part.triangle) assertTrianglesHold(table);
  }
}

function assertLimitsHold({ measure }: CostlyPart, i: number, j: number, distance: number): void {
  for (const limit of SHARES.map((share) => share * distance)) {
    const found = measure(i, j, limit);
    if (distance > limit ? found > limit : found === distance) continue;
    fail(
      `The limit is misused: items ${i} and ${j} are at distance ${distance}, but at ${found} under a limit of ${limit}. Stop only once the distance is surely above the limit, and then return more than the limit.`,
    );
  }
}

function assertTrianglesHold(table: readonly Float64Array[]): void {
  for (const [i, j] of pairs(table.length)) {
    const third = table.findIndex((row) => !isAtMost(table[i][j], row[i] + row[j]));
    if (third < 0) continue;
    fail(
      `triangle is untrue: items ${i} and ${j} are at distance ${table[i][j]}, but at ${table[third][i]} and ${table[third][j]} from item ${third}.`,
    );
  }
}

function isAtMost(value: number, bound: number): boolean {
  return value <= bound || isClose(value, bound, TOLERANCE);
}
