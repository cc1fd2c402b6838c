import { accessSync, type BigIntStats, constants, lstatSync, readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";
import { PrimlinkError } from "@primlink/core";
import { stat, statIfThere } from "../input/stat.js";
import { fileError, usageError } from "../terminal/report.js";
import { clearLeftovers, type File } from "./drafts.js";

/** Where one output goes. `name` is what messages call it. */
export type Destination = { readonly name: string } & (
  | { readonly kind: "standard"; readonly stream: NodeJS.WriteStream }
  /** A device or a pipe, which must be written to and not replaced. */
  | { readonly kind: "device"; readonly path: string }
  | File
);

/** Finds where each output goes ("-" is standard output), and throws now if writing would fail or do harm. */
export function findDestinations(outputs: readonly string[], inputs: readonly string[]): Destination[] {
  const read = inputs.map((path) => stat(path === "-" ? 0 : path));
  const taken = new Set<string>();
  return outputs.map((name) => {
    try {
      const destination = findDestination(name, read);
      if (destination.kind !== "file") return destination;
      if (taken.has(destination.path)) throw usageError(`Two outputs would be written to ${name}.`);
      taken.add(destination.path);
      return destination;
    } catch (error) {
      throw fileError("write", name, error);
    }
  });
}

function findDestination(name: string, inputs: readonly BigIntStats[]): Destination {
  const stats = name === "-" ? stat(1) : statIfThere(name);
  const is = (other: BigIntStats) => stats?.dev === other.dev && stats.ino === other.ino;
  const title = name === "-" ? "standard output" : name;
  if (stats?.isFile() && inputs.some(is)) {
    throw usageError(`Will not write to ${title}, which is also an input. Choose another file.`);
  }
  // /dev/stdout may stand for a file that the shell holds open, or for a socket that cannot be opened again.
  if (name === "-" || is(stat(1))) return { name: title, kind: "standard", stream: process.stdout };
  if (is(stat(2))) return { name, kind: "standard", stream: process.stderr };
  if (stats?.isDirectory() || /(^|[/\\])$/.test(name)) {
    throw new PrimlinkError(
      "CANNOT_WRITE",
      `Cannot write "${name}": give the name of a file, not of a folder.`,
    );
  }
  if (stats) accessSync(name, constants.W_OK);
  if (stats && (!stats.isFile() || name.startsWith("/dev/fd/"))) return { name, kind: "device", path: name };
  const path = followLinks(name);
  accessSync(dirname(path), constants.W_OK);
  clearLeftovers(dirname(path));
  return { name, kind: "file", path, mode: stats && Number(stats.mode) };
}

/** Like `realpath`, but the file at the end need not exist yet. A loop of links has already failed `stat`. */
function followLinks(name: string): string {
  for (let path = name; ; ) {
    const folder = realpathSync.native(dirname(path));
    if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return join(folder, basename(path));
    const target = readlinkSync(path);
    path = isAbsolute(target) ? target : `${folder}/${target}`;
  }
}
