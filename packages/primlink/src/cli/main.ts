import { run } from "./program.js";
import { reportError } from "./terminal/report.js";

/** Runs the command line as a process, and ends it. */
export async function main(args: readonly string[]): Promise<void> {
  // A failed write is dealt with where it is awaited. Unheard, it would also crash the process.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  process.on("uncaughtException", (error) => {
    // During long work `withStrayFailures` listens too, and knows which plugin to name.
    if (process.listenerCount("uncaughtException") === 1) exit(reportError(error));
  });
  exit(await run(args));
}

/** Exits once all is printed, even if a plugin has left a timer or a connection open. */
function exit(code: number): void {
  process.stdout.write("", () => process.stderr.write("", () => process.exit(code)));
}
