import { join } from "node:path";
import { fileError, usageError } from "../terminal/report.js";
import { listParts } from "./folder.js";
import { stat } from "./stat.js";

/** The files of the inputs that were given. It throws unless each is there, and at most one is standard input. */
export function listInputs(...given: readonly (string | undefined)[]): string[] {
  const paths = given.filter((path) => path !== undefined);
  if (paths.filter((path) => path === "-").length > 1) {
    throw usageError('Only one input can be "-", since standard input can be read only once.');
  }
  return paths.flatMap((path) => partsOf(path)?.map((part) => join(path, part)) ?? path);
}

/** The paths within an input of the files that it is made of, if it is a folder. */
export function partsOf(path: string): string[] | undefined {
  try {
    return path !== "-" && stat(path).isDirectory() ? listParts(path) : undefined;
  } catch (error) {
    throw fileError("read", path, error);
  }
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
