import { fileURLToPath } from "node:url";
import type { Command } from "./cold-process.js";

/** The modules of trials/. Each is imported only by the process that runs it. */
interface Trials {
  "bare-loop": typeof import("./trials/bare-loop.js");
  choose: typeof import("./trials/choose.js");
  cluster: typeof import("./trials/cluster.js");
  "command-line": typeof import("./trials/command-line.js");
  costly: typeof import("./trials/costly.js");
  generate: typeof import("./trials/generate.js");
  launch: typeof import("./trials/launch.js");
  "ml-hclust": typeof import("./trials/ml-hclust.js");
  "read-table": typeof import("./trials/read-table.js");
  "use-tree": typeof import("./trials/use-tree.js");
  "write-file": typeof import("./trials/write-file.js");
  "write-texts": typeof import("./trials/write-texts.js");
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
