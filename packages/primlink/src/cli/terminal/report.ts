import * as util from "node:util";
import { PrimlinkError } from "@primlink/core";
import { printable } from "../../text/printable.js";
import { redact } from "../../text/redact.js";
import { spellOptions } from "../../text/spell-options.js";

/** The codes that blame the command as typed, and not the data or the machine. */
const USAGE_CODES: unknown[] = ["BAD_OPTION", "BAD_CUT", "BAD_EXPRESSION", "ABOVE_CEILING"];

/** How the process can end, other than by a signal. */
export const EXIT_CODES = { success: 0, failure: 1, usage: 2 } as const;

/** Tells the user something on standard error, which keeps standard output for results. */
export function inform(message: string): void {
  process.stderr.write(`${printable(redact(spellOptions(message), process.argv), "\n")}\n`);
}

/** Tells the user of something that did not stop the run. */
export function warn(message: string): void {
  inform(`warning: ${message}`);
}

/** Prints an error, with its stack only under NODE_DEBUG=primlink, and returns the exit code that it earns. */
export function reportError(error: unknown): number {
  inform(`error: ${messageOf(error)}`);
  if (/\bprimlink\b/i.test(process.env.NODE_DEBUG ?? "")) inform(util.inspect(error));
  return USAGE_CODES.includes((error as PrimlinkError)?.code) ? EXIT_CODES.usage : EXIT_CODES.failure;
}

/** The message of anything that can be thrown. */
function messageOf(error: unknown): string {
  return String((error as Error | undefined)?.message ?? error);
}

/** An error in the command as typed. */
export function usageError(message: string): PrimlinkError {
  return new PrimlinkError("BAD_OPTION", message);
}

/** Puts a failed system call in plain words, as in "Cannot write a.svg: permission denied." Other errors pass. */
export function fileError(verb: "read" | "write", name: string, cause: unknown): unknown {
  const { errno, syscall } = (cause ?? {}) as NodeJS.ErrnoException;
  if (errno === undefined || syscall === undefined) return cause;
  // Bun and Deno may lack the map. Their messages hold the same words, as in "EACCES: permission denied, open".
  const message = messageOf(cause);
  const reason = util.getSystemErrorMap?.().get(errno)?.[1] ?? /^E\w+: ([^,]+)/.exec(message)?.[1] ?? message;
  return new PrimlinkError(`CANNOT_${verb.toUpperCase()}`, `Cannot ${verb} ${name}: ${reason}.`, { cause });
}
