import { createRequire } from "node:module";

/** The parts that are the same in every report. `page/build.js` makes them. */
export interface Page {
  readonly script: string;
  /** The script's digest, by which the report's policy lets it run, and nothing else. */
  readonly digest: string;
  readonly style: string;
  /** The world's coasts and borders, as JSON. */
  readonly atlas: string;
  readonly licences: string;
}

/** Reads the page from the disk, so that a run that writes no report never loads it. */
export function readPage(): Page {
  return createRequire(import.meta.url)("./page.json");
}
