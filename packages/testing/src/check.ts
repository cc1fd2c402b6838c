import { isPrimlinkError, PrimlinkError } from "@primlink/core";

/** One test of a suite. Hand it to any test runner: `test(name, run)`. */
export interface Check {
  readonly name: string;
  /** Rejects, with a message that gives the case, if the plugin is at fault. */
  readonly run: () => Promise<void>;
}

/** Turns claims about a subject, each with the code that tests it, into checks. */
export function toChecks(subject: string, claims: Record<string, () => unknown>): Check[] {
  return Object.entries(claims).map(([claim, test]) => ({
    name: `${subject} ${claim}`,
    run: async () => void (await test()),
  }));
}

export function fail(message: string, cause?: unknown): never {
  throw new PrimlinkError("NOT_CONFORMING", message, cause === undefined ? {} : { cause });
}

/** Runs a step that the plugin may turn down, if it does so with an error of its own that says why. */
export async function allowRefusal(step: () => unknown): Promise<void> {
  try {
    await step();
  } catch (error) {
    if (!isPrimlinkError(error) || error.code === "NOT_CONFORMING") throw error;
  }
}

/** Runs a step, and says which case it was on if it fails. */
export async function onCase(name: string, step: () => unknown): Promise<void> {
  try {
    await step();
  } catch (error) {
    fail(`On ${name}: ${(error as Error)?.message ?? error}`, error);
  }
}

/** Whether two distances differ by no more than rounding. */
export function isClose(a: number, b: number, tolerance = 1e-12): boolean {
  return a === b || Math.abs(a - b) <= tolerance * Math.min(a, b);
}

export const describe = (item: number): string => `item ${item}`;
