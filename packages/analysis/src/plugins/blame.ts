import { isPrimlinkError, PrimlinkError } from "@primlink/core";
import { NOUNS, type Part, titleOf } from "./part.js";

/** An error from code that the user plugged in, reworded to name the plugin. Any other is left as it is. */
export function blame(error: unknown, ...parts: readonly (Part | undefined)[]): unknown {
  const suspects = parts.flatMap((part) =>
    part?.specifier ? `the ${part.definition.name} ${NOUNS[part.kind]} of the plugin ${titleOf(part)}` : [],
  );
  if (suspects.length === 0 || error instanceof BlamedError) return error;
  const code = isPrimlinkError(error) ? error.code : "PLUGIN_FAILED";
  const reason = (error as Error | undefined)?.message ?? error;
  return new BlamedError(code, `In ${suspects.join(" or ")}: ${reason}`, { cause: error });
}

/** Runs code that belongs to a part, and names its plugin if that throws. */
export function blaming<Result>(part: Part, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw blame(error, part);
  }
}

class BlamedError extends PrimlinkError {}
