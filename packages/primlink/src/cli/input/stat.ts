import { type BigIntStats, fstatSync, statSync } from "node:fs";

/** The status of a path or a descriptor. */
export function stat(file: string | number): BigIntStats {
  // Not only for large inode numbers: after a plain stat of a pipe, Node 20's next `import` reads the stale
  // result and leaves symbolic links unresolved, which breaks packages that pnpm installed.
  return typeof file === "number" ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
}

/** The status of a path, or undefined if nothing is there. */
export function statIfThere(path: string): BigIntStats | undefined {
  return statSync(path, { bigint: true, throwIfNoEntry: false });
}

/** Differs whenever a file has been written or replaced. Undefined if it is not there. */
export function stampOf(file: string | number): string | undefined {
  try {
    const { ino, size, mtimeNs } = stat(file);
    return [ino, size, mtimeNs].join();
  } catch {
    return undefined;
  }
}
