import { fileError, usageError } from "../terminal/report.js";
import { stat } from "./stat.js";

/** The inputs that were given. It throws unless each is there, and at most one is standard input. */
export function listInputs(...given: readonly (string | undefined)[]): string[] {
  const paths = given.filter((path) => path !== undefined);
  if (paths.filter((path) => path === "-").length > 1) {
    throw usageError('Only one input can be "-", since standard input can be read only once.');
  }
  for (const path of paths) sizeOf(path);
  return paths;
}

/** What messages call an input. */
export function nameOf(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** The length in bytes, unless the input is a pipe or a terminal. */
export function sizeOf(path: string): number | undefined {
  try {
    const stats = stat(path === "-" ? 0 : path);
    return stats.isFile() ? Number(stats.size) : undefined;
  } catch (error) {
    throw fileError("read", nameOf(path), error);
  }
}
