import { isPrimlinkError } from "@primlink/core";
import { messageOf } from "../failure.js";
import { HELP, parseArguments } from "./arguments.js";
import { serve } from "./serve.js";

/** Runs `primlink-worker`, and returns its exit code: 0 once stopped, 1 if it cannot start, 2 for bad usage. */
export async function main(args: string[]): Promise<number> {
  const stop = new AbortController();
  for (const name of ["SIGINT", "SIGTERM"]) process.once(name, () => stop.abort());
  try {
    const settings = parseArguments(args);
    if (settings) await serve(settings, log, stop.signal);
    else process.stdout.write(HELP);
    return 0;
  } catch (error) {
    log(messageOf(error));
    return isPrimlinkError(error) && error.code === "BAD_OPTION" ? 2 : 1;
  }
}

/** A metric's error may quote an item, which must not be able to steer the terminal. */
function log(line: string): void {
  console.error(`primlink-worker: ${line.replace(/\p{Cc}/gu, " ")}`);
}
