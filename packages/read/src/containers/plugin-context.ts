import { isPrimlinkError, PrimlinkError, type ReadContext } from "@primlink/core";
import { badFile } from "../errors.js";
import { checkShape, checkUnpacked } from "../limits.js";
import { printable } from "../phrases.js";
import { ask, questionOf } from "../question.js";
import type { Context } from "../reading.js";
import { warn } from "../remarks.js";
import { chooseSheet } from "./sheets.js";

/** What a plugin's reader is given. */
export function toReadContext(context: Context): ReadContext {
  return {
    signal: context.signal,
    sheet: context.sheet,
    isVerbatim: context.isVerbatim,
    chooseSheet: (names, noun = "sheet") => chooseSheet(names, noun, context),
    ask,
    warn: (message) => warn(context, "READER_WARNING", printable(message)),
    checkUnpacked: (packed, unpacked) =>
      checkUnpacked("The file", "save it uncompressed, or as CSV or .npy", packed, unpacked),
    checkShape,
  };
}

/** A library's error in reading a file, as one of ours. */
export function blameFile(reader: string, error: unknown, { signal }: Context): unknown {
  if (isPrimlinkError(error) || signal?.aborted) return error;
  const reason = printable(String((error as Error | undefined)?.message ?? error).slice(0, 200)).replace(
    /\.$/,
    "",
  );
  return badFile(
    `The file cannot be read as ${reader}: ${reason}. It may be damaged, so copy or save it again.`,
    error,
  );
}

/** A reading that fails has no warnings to show, yet what its container warned of is the likeliest cause. */
export function explainByWarnings(error: unknown, { remarks }: Context): unknown {
  const warnings = remarks.filter(({ code }) => code === "READER_WARNING").map(({ text }) => text);
  if (warnings.length === 0 || !isPrimlinkError(error) || questionOf(error)) return error;
  const found = error.code === "NO_ITEMS" ? "There is nothing to cluster." : error.message;
  return new PrimlinkError(error.code, [found, ...warnings].join(" "), error);
}
