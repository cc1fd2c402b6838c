import { fileURLToPath } from "node:url";
import type { Command } from "./cold-process.js";
import type { Outcome } from "./outcome.js";

/** Runs the part of a trial that counts. */
export type Time = <Result>(work: () => Result | Promise<Result>) => Promise<Result>;

/** What a trial reports, apart from its time and memory. */
export type Findings = Promise<Omit<Outcome, "seconds" | "peakBytes">>;

/** The modules of trials/. Each is imported only by the process that runs it. */
interface Trials {
  "bare-loop": typeof import("./trials/bare-loop.js");
  cluster: typeof import("./trials/cluster.js");
  generate: typeof import("./trials/generate.js");
  launch: typeof import("./trials/launch.js");
  "ml-hclust": typeof import("./trials/ml-hclust.js");
  "read-csv": typeof import("./trials/read-csv.js");
  "use-tree": typeof import("./trials/use-tree.js");
  "write-csv": typeof import("./trials/write-csv.js");
}

/** The command that runs one trial in a new Node process. */
export function trial<Name extends keyof Trials>(
  name: Name,
  job: Parameters<Trials[Name]["run"]>[0],
): Command {
  return [
    process.execPath,
    fileURLToPath(new URL("run-trial.js", import.meta.url)),
    name,
    JSON.stringify(job),
  ];
}
