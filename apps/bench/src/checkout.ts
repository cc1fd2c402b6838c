import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

/** All that primlink exports today. An older checkout has only some of it. */
export type Library = typeof import("primlink");

/** The root of this checkout. */
export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** The library of a built checkout. */
export function importLibrary(root = ROOT): Promise<Library> {
  return import(pathToFileURL(join(root, "packages/primlink/dist/index.js")).href);
}

/** The command line of a built checkout. */
export function programOf(root = ROOT): string {
  return join(root, "packages/primlink/bin/primlink.js");
}
