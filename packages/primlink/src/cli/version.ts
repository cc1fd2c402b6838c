import { readFileSync } from "node:fs";

/** The version of this package. The built command line lies two folders below the manifest, as this file does. */
export function version(): string {
  return JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")).version;
}
